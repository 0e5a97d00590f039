// list(TRANSFORM): an action applied to the elements that a selector picks.
#include "base/memory.h"
#include "commands/keywords.h"
#include "commands/list.h"
#include "commands/replacer.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "formats/genex.h"

typedef enum {
    ACTION_APPEND,
    ACTION_PREPEND,
    ACTION_TOLOWER,
    ACTION_TOUPPER,
    ACTION_STRIP,
    ACTION_GENEX_STRIP,
    ACTION_REPLACE,
} Action;

typedef enum { OPTION_AT, OPTION_FOR, OPTION_REGEX, OPTION_OUTPUT_VARIABLE } Option;

// clang-format off
#define ACTIONS \
    {"APPEND", KEYWORD_VALUE}, {"PREPEND", KEYWORD_VALUE}, {"TOLOWER"}, {"TOUPPER"}, {"STRIP"}, \
    {"GENEX_STRIP"}, {"REPLACE", KEYWORD_LIST}
#define OPTIONS \
    {"AT", KEYWORD_LIST}, {"FOR", KEYWORD_LIST}, {"REGEX", KEYWORD_VALUE}, \
    {"OUTPUT_VARIABLE", KEYWORD_VALUE}
// clang-format on

static const Keyword actions[] = {ACTIONS, {0}};
static const Keyword options[] = {OPTIONS, {0}};
static const size_t operand_counts[] = {
    [ACTION_APPEND] = 1, [ACTION_PREPEND] = 1, [ACTION_REPLACE] = 2};

// The arguments, understood. All borrowed.
typedef struct {
    Value *name;
    Action action;
    Args operands;
    Clause selector; // Its word is null if every element is to change.
    Value *output;
} Transform;

// In the order in which they are to change. AT may name one twice.
typedef struct {
    size_t *items;
    size_t count, capacity;
} Positions;

static int64_t integer_of(Value *word)
{
    int64_t number;
    return value_as_integer(word, &number) ? number : 0;
}

static size_t count_integers(Args args)
{
    size_t count = 0;
    for (int64_t number; count < args.count && value_as_integer(args.items[count], &number);)
        count++;
    return count;
}

// How many of the arguments that follow an option belong to it. A value may look like a keyword.
static size_t count_values(Option option, Args following)
{
    if (option != OPTION_AT && option != OPTION_FOR)
        return following.count > 0;
    size_t count = count_integers(following);
    return option == OPTION_FOR && count > 3 ? 3 : count;
}

static Status check_clause(Interp *interp, const Clause *clause)
{
    size_t count = clause->values.count;
    if (clause->id == OPTION_AT && count == 0)
        return fail_usage(interp, clause->word, "AT needs at least one index after it");
    if (clause->id == OPTION_FOR && count < 2)
        return fail_usage(interp, clause->word, "FOR needs a first and a last index after it");
    if (clause->id == OPTION_FOR && count == 3 && integer_of(clause->values.items[2]) <= 0)
        return fail(interp, clause->values.items[2],
                    "the step of FOR must be positive" HINT
                    "give the lower index first, and a step of 1 or more");
    if (count == 0)
        return fail_usage(interp, clause->word, "%s needs a value after it", clause->word->bytes);
    return STATUS_OK;
}

static Status parse_options(Interp *interp, Args rest, Transform *transform)
{
    while (rest.count > 0) {
        Clause clause = {.word = rest.items[0]};
        if (keyword_choose(interp, options, clause.word, "keyword", &clause.id) != STATUS_OK)
            return STATUS_ERROR;
        size_t end = 1 + count_values((Option)clause.id, args_from(rest, 1));
        clause.values = args_between(rest, 1, end);
        rest = args_from(rest, end);
        if (check_clause(interp, &clause) != STATUS_OK)
            return STATUS_ERROR;
        if (clause.id == OPTION_OUTPUT_VARIABLE)
            transform->output = clause.values.items[0];
        else if (!transform->selector.word)
            transform->selector = clause;
        else
            return fail(interp, clause.word,
                        "the elements are already selected by %s" HINT
                        "use only one of AT, FOR and REGEX",
                        transform->selector.word->bytes);
    }
    return STATUS_OK;
}

static Status parse_transform(Interp *interp, Args args, Transform *transform)
{
    size_t action;
    if (keyword_choose(interp, actions, args.items[1], "action", &action) != STATUS_OK)
        return STATUS_ERROR;
    size_t count = operand_counts[action];
    if (args.count < 2 + count)
        return fail_usage(interp, args.items[1], "%s needs %s after it", actions[action].name,
                          count == 1 ? "a value" : "a pattern and a replacement");
    transform->action = (Action)action;
    transform->operands.count = count;
    return parse_options(interp, args_from(args, 2 + count), transform);
}

static Status select_at(Interp *interp, ListBounds bounds, Args indexes, Positions *positions)
{
    for (size_t i = 0; i < indexes.count; i++) {
        Value *word = indexes.items[i];
        size_t position;
        if (list_locate(interp, bounds, word, integer_of(word), &position) != STATUS_OK)
            return STATUS_ERROR;
        ARRAY_PUSH(positions, position);
    }
    return STATUS_OK;
}

static Status select_range(Interp *interp, ListBounds bounds, Args range, Positions *positions)
{
    size_t ends[2];
    for (size_t i = 0; i < COUNT_OF(ends); i++)
        if (list_locate(interp, bounds, range.items[i], integer_of(range.items[i]), &ends[i]) !=
            STATUS_OK)
            return STATUS_ERROR;
    if (ends[0] > ends[1])
        return fail(interp, range.items[0],
                    "the range starts at element %zu, after its end at element %zu" HINT
                    "give the lower index first",
                    ends[0], ends[1]);
    uint64_t step = range.count > 2 ? (uint64_t)integer_of(range.items[2]) : 1;
    for (uint64_t position = ends[0]; position <= ends[1]; position += step)
        ARRAY_PUSH(positions, (size_t)position);
    return STATUS_OK;
}

static Status select_matching(Interp *interp, const ListView *view, Value *pattern,
                              Positions *positions)
{
    Regex *regex = regex_for(interp, pattern);
    if (!regex)
        return STATUS_ERROR;
    for (size_t position = 0; position < view->count; position++)
        if (regex_matches(regex, view->items[position]))
            ARRAY_PUSH(positions, position);
    return STATUS_OK;
}

static Status select_positions(Interp *interp, const Transform *transform, const ListView *view,
                               Positions *positions)
{
    ListBounds bounds = {transform->name, view->count};
    Args values = transform->selector.values;
    if (transform->selector.id == OPTION_AT)
        return select_at(interp, bounds, values, positions);
    if (transform->selector.id == OPTION_FOR)
        return select_range(interp, bounds, values, positions);
    return select_matching(interp, view, values.items[0], positions);
}

// Every action but REPLACE, which can fail and has a state.
static void apply_simple_action(const Transform *transform, Text element, Buffer *out)
{
    switch (transform->action) {
    case ACTION_APPEND:
        buffer_append(out, element);
        buffer_append(out, args_text(transform->operands, 0));
        break;
    case ACTION_PREPEND:
        buffer_append(out, args_text(transform->operands, 0));
        buffer_append(out, element);
        break;
    case ACTION_TOLOWER:
        buffer_append_lower(out, element);
        break;
    case ACTION_TOUPPER:
        buffer_append_upper(out, element);
        break;
    case ACTION_STRIP:
        buffer_append(out, text_trim(element));
        break;
    default:
        genex_strip(out, element);
    }
}

// `positions` is null for all of them.
static size_t selected_count(const ListView *view, const Positions *positions)
{
    return positions ? positions->count : view->count;
}

static Text *selected(const ListView *view, const Positions *positions, size_t i)
{
    return &view->items[positions ? positions->items[i] : i];
}

static void change_elements(const Transform *transform, ListView *view, const Positions *positions)
{
    Buffer changed = STACK_BUFFER;
    for (size_t i = 0; i < selected_count(view, positions); i++) {
        Text *element = selected(view, positions, i);
        changed.length = 0;
        apply_simple_action(transform, *element, &changed);
        *element = arena_copy_text(&view->arena, buffer_text(&changed));
    }
    buffer_free(&changed);
}

// Unlike string(REGEX REPLACE), this leaves CMAKE_MATCH_<n> alone if nothing matches.
static Status replace_in_elements(Interp *interp, Args operands, ListView *view,
                                  const Positions *positions)
{
    Replacer replacer;
    Status status = replacer_start(interp, &replacer, operands.items[0], operands.items[1]);
    Buffer changed = STACK_BUFFER;
    for (size_t i = 0; i < selected_count(view, positions) && status == STATUS_OK; i++) {
        Text *element = selected(view, positions, i);
        size_t matches_before = replacer.trail.count;
        changed.length = 0;
        status = replacer_apply(interp, &replacer, *element, &changed);
        if (replacer.trail.count > matches_before)
            *element = arena_copy_text(&view->arena, buffer_text(&changed));
    }
    buffer_free(&changed);
    if (status == STATUS_OK && replacer.trail.count > 0) {
        Value *subject = value_new(replacer.trail.subject);
        match_trail_store(interp, &replacer.trail, subject);
        value_release(subject);
    }
    return status;
}

static Status transform_view(Interp *interp, const Transform *transform, ListView *view)
{
    Positions selection = {0};
    Positions *positions = transform->selector.word ? &selection : NULL;
    Status status = positions ? select_positions(interp, transform, view, positions) : STATUS_OK;
    if (status == STATUS_OK && transform->action == ACTION_REPLACE)
        status = replace_in_elements(interp, transform->operands, view, positions);
    else if (status == STATUS_OK)
        change_elements(transform, view, positions);
    free(selection.items);
    return status;
}

// An undefined list gives an empty result. Of the faults that remain, CMake then notices only a
// malformed pattern in the selector.
static Status transform_undefined(Interp *interp, const Transform *transform)
{
    const Clause *selector = &transform->selector;
    if (selector->id == OPTION_REGEX && !regex_for(interp, selector->values.items[0]))
        return STATUS_ERROR;
    variable_set_text(interp, transform->output, TEXT(""));
    return STATUS_OK;
}

static Status list_transform(Interp *interp, Args args)
{
    Transform transform = {
        .name = args.items[0], .operands = args_from(args, 2), .output = args.items[0]};
    if (parse_transform(interp, args, &transform) != STATUS_OK)
        return STATUS_ERROR;
    Value *list = variable_get(interp, transform.name);
    if (!list)
        return transform_undefined(interp, &transform);
    ListView view = list_view(list, KEEP_EMPTY);
    Status status = transform_view(interp, &transform, &view);
    if (status == STATUS_OK)
        list_store(interp, transform.output, &view);
    list_view_free(&view);
    return status;
}

const CommandSpec list_transform_subcommands[] = {
    {"TRANSFORM",
     list_transform,
     {2, MANY},
     "list(TRANSFORM <list> APPEND|PREPEND <value> [<selector>] [OUTPUT_VARIABLE <out-var>])\n"
     "list(TRANSFORM <list> TOLOWER|TOUPPER|STRIP|GENEX_STRIP [<selector>] [OUTPUT_VARIABLE "
     "<out-var>])\n"
     "list(TRANSFORM <list> REPLACE <regex> <replacement> [<selector>] [OUTPUT_VARIABLE "
     "<out-var>])\n"
     "list(TRANSFORM <list> <action> AT <index>... | FOR <first> <last> [<step>] | REGEX <regex>)",
     "Changes each element, or only those that a selector picks.",
     "3.12",
     KEYWORDS(ACTIONS, OPTIONS)},
    {0},
};
