// Reading a variable that was never set, or an argument that was not given.
#include "base/ascii.h"
#include "base/number.h"
#include "base/quote.h"
#include "base/spelling.h"
#include "eval/cache.h"
#include "eval/variables.h"
#include "tools/strict/rules.h"

void foresee_unset(Interp *interp, Properties *foreseen, Text name)
{
    value_replace(properties_slot(foreseen, name), value_retain(interp->empty));
}

// The argument in which ${name} is spelt out, or NOT_FOUND. A name that was put together, as in
// ${map_${key}}, is a lookup that may well find nothing.
static size_t find_reference(const Frame *frame, Text name)
{
    for (size_t i = 0; i < frame->node->argument_count; i++)
        if (mentions(written_argument(frame, i), "${", name, "}"))
            return i;
    return NOT_FOUND;
}

// Whether the sides are "${x}" and "", or "x${x}" and "x".
static bool compares_with_nothing(const Frame *frame, size_t index, size_t other, Text name)
{
    if (other >= frame->node->argument_count)
        return false;
    Buffer reference = STACK_BUFFER;
    Buffer rest = STACK_BUFFER;
    buffer_printf(&reference, "${%.*s}", TEXT_ARGS(name));
    buffer_append_replacing(&rest, frame->node->arguments[index].text, buffer_text(&reference),
                            TEXT(""));
    Text against = frame->node->arguments[other].text;
    bool is_so = text_equal(buffer_text(&rest), against) || text_is(against, "^$");
    buffer_free(&reference);
    buffer_free(&rest);
    return is_so;
}

// Whether the condition asks if the variable has a value. All its arguments expand before any is
// tested, so a guard as in if(DEFINED x AND "${x}" ...) counts too.
static bool tests_for_value(const Frame *frame, size_t index, Text name)
{
    size_t other;
    if (find_word(frame, name) != NOT_FOUND)
        return true;
    if (comparison_beside(frame->node, index, &other))
        return compares_with_nothing(frame, index, other, name);
    return text_equal(lone_reference(frame->node->arguments[index].text), name);
}

typedef struct {
    Text name;
    bool is_assigned, is_appended_to;
} Uses;

static void note_use(Node *node, void *context)
{
    Uses *uses = context;
    if (node->argument_count < 2)
        return;
    Text first = node->arguments[0].text;
    Text second = node->arguments[1].text;
    if (text_is(first, "APPEND") || text_is(first, "PREPEND")) {
        uses->is_appended_to |= text_equal(second, uses->name);
    } else if (text_is(node->name->name, "set") && text_equal(first, uses->name)) {
        Text last = node->arguments[node->argument_count - 1].text;
        uses->is_assigned |= !text_is(last, "PARENT_SCOPE");
        uses->is_appended_to |= mentions(second, "${", uses->name, "}");
    }
}

// Like nodes_visit(), but what other functions do is their own affair.
static void find_uses(Node *first, Uses *uses)
{
    for (Node *node = first; node; node = node->next) {
        for (Node *clause = node; clause && node->kind != NODE_FUNCTION; clause = clause->clause) {
            note_use(clause, uses);
            find_uses(clause->body, uses);
        }
    }
}

// Whether the code around collects into the variable, which starts from nothing; or sets it on
// some branch only, to pass on as optional arguments.
static bool may_stay_empty(const Interp *interp, size_t index, Text name)
{
    const Frame *frame = enclosing_frame(interp);
    Uses uses = {name};
    find_uses(frame->kind == FRAME_FUNCTION ? frame->callable->node->body : frame->script->first,
              &uses);
    bool is_spread = text_equal(lone_reference(written_argument(interp->frame, index)), name);
    return uses.is_appended_to || (uses.is_assigned && is_spread);
}

static bool is_idiom(const Interp *interp, size_t index, Text name)
{
    const Frame *frame = interp->frame;
    if (is_condition(frame->node) && tests_for_value(frame, index, name))
        return true;
    if (text_is(frame->node->name->name, "set") && find_word(frame, name) == 0)
        return true;
    return may_stay_empty(interp, index, name);
}

// Most of CMake's own variables are settings that are rightly unset, or that only a project has.
// Those that count, such as CMAKE_MATCH_2, differ from their neighbours by one character.
static bool is_optional_setting(Text name, const Speller *speller)
{
    bool is_slip = speller->best.length > 0 && speller->distance <= 1 &&
                   !ascii_is_digit(name.bytes[name.length - 1]);
    return text_starts_with(name, TEXT("CMAKE_")) &&
           !text_starts_with(name, TEXT("CMAKE_CURRENT_")) && !is_slip;
}

static void fail_unset(Interp *interp, size_t index, Text name)
{
    Values names = {0};
    variable_names(interp, &names);
    cache_names(interp, &names);
    Speller speller = speller_for(name);
    for (size_t i = 0; i < names.count; i++)
        speller_offer(&speller, value_text(names.items[i]));
    Buffer hint = STACK_BUFFER;
    if (speller.best.length > 0)
        buffer_printf(&hint, "did you mean %s?", QUOTE_TEXT(speller.best));
    else
        buffer_printf(&hint,
                      "give it a value first, even an empty one, or ask if(DEFINED %.*s);\n"
                      "what a function sets reaches its caller only with PARENT_SCOPE",
                      TEXT_ARGS(name));
    if (!is_optional_setting(name, &speller))
        strict_fail(interp, interp->frame->node->arguments[index].span,
                    "the variable %s is read, but was never set here" HINT "%s", QUOTE_TEXT(name),
                    buffer_string(&hint));
    buffer_free(&hint);
    values_free(&names);
}

static void check_unset(Interp *interp, const Event *read, Properties *foreseen)
{
    if (properties_get(foreseen, read->name))
        return;
    bool is_test = read->cause == READ_BY_CONDITION || read->cause == READ_BY_DEFINED;
    size_t index =
        read->cause == READ_BY_REFERENCE ? find_reference(interp->frame, read->name) : NOT_FOUND;
    if (is_test || (index != NOT_FOUND && is_idiom(interp, index, read->name)))
        foresee_unset(interp, foreseen, read->name);
    else if (index != NOT_FOUND)
        fail_unset(interp, index, read->name);
}

static bool is_set_by_script(const Interp *interp, Text name)
{
    const Symbol *symbol = symbol_find(&interp->symbols, name);
    return symbol && symbol->value && scope_owns(&interp->scopes, symbol);
}

// A bare ARGV<n> in a condition is a common way to ask for an optional argument, and is left alone
// until it finds that of an outer call.
static void check_argument(Interp *interp, const Event *read, const Frame *call, size_t number)
{
    const Frame *frame = interp->frame;
    size_t given = call->call_args.count;
    size_t index = find_reference(frame, read->name);
    if (index == NOT_FOUND && read->value && read->cause != READ_BY_REFERENCE)
        index = find_word(frame, read->name);
    bool is_guarded =
        is_condition(frame->node) && (find_word(frame, TEXT("ARGC")) != NOT_FOUND ||
                                      find_reference(frame, TEXT("ARGC")) != NOT_FOUND);
    if (number < given || index == NOT_FOUND || is_guarded || is_set_by_script(interp, read->name))
        return;
    strict_fail(
        interp, frame->node->arguments[index].span,
        "%.*s is read, but %s() was given %zu argument%s" HINT
        "past ARGC it is unset, or left over from an outer call; ask if(%s GREATER %zu) first",
        TEXT_ARGS(read->name), call->callable->name->bytes, given, plural(given),
        call->kind == FRAME_MACRO ? "${ARGC}" : "ARGC", number);
}

// The call to which ARGV<n> belongs, or null. A macro has only those that are spelt out in it.
static const Frame *owner_of_argument(const Interp *interp, const Event *read)
{
    const Frame *frame = enclosing_frame(interp);
    bool is_pasted = frame->kind == FRAME_MACRO && read->cause == READ_BY_REFERENCE;
    return is_pasted ? frame : frame_innermost(interp, FRAME_FUNCTION);
}

void check_read(Interp *interp, const Event *read, Properties *foreseen)
{
    // Once the arguments have expanded, references come from a template, which may have gaps.
    bool is_template = read->cause == READ_BY_REFERENCE && interp->frame->args.items;
    if (read->place != PLACE_SCOPE || is_template)
        return;
    int64_t number;
    const Frame *call;
    if (text_starts_with(read->name, TEXT("ARGV")) &&
        integer_parse_canonical(text_from(read->name, strlen("ARGV")), &number) && number >= 0 &&
        (call = owner_of_argument(interp, read)))
        check_argument(interp, read, call, (size_t)number);
    else if (!read->value)
        check_unset(interp, read, foreseen);
}
