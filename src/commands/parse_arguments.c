// cmake_parse_arguments(): sorting a function's arguments by the keywords among them.
#include "base/list.h"
#include "base/memory.h"
#include "commands/builtins.h"
#include "commands/signature.h"
#include "eval/diagnostic.h"
#include "eval/function.h"
#include "eval/variables.h"

// The result of one keyword so far.
typedef struct {
    bool is_present;
    bool lacks_value; // At least once.
    Value *value;     // Null until it has one.
} Found;

typedef struct {
    Interp *interp;
    const Signature *signature;
    bool reads_argv; // The PARSE_ARGV form, which keeps each argument in one piece.
    Found *found;    // One for each of the signature's keywords.
} Parse;

static bool needs_escaping(const Parse *parse, Value *word)
{
    return parse->reads_argv && value_has(word, TRAIT_SEMICOLON);
}

// Under PARSE_ARGV, a semicolon in a value is escaped so that the value stays one list element.
static void add_to_list(const Parse *parse, Found *list, Args words)
{
    if (!list->value && words.count == 1 && !needs_escaping(parse, words.items[0])) {
        list->value = value_retain(words.items[0]);
        return;
    }
    Buffer text = STACK_BUFFER;
    for (size_t i = 0; i < words.count; i++) {
        if (i > 0 || list->value)
            buffer_append_byte(&text, ';');
        if (needs_escaping(parse, words.items[i]))
            buffer_append_replacing(&text, args_text(words, i), TEXT(";"), TEXT("\\;"));
        else
            buffer_append(&text, args_text(words, i));
    }
    list->value =
        list->value ? value_append(list->value, buffer_text(&text)) : value_from_buffer(&text);
    buffer_free(&text);
}

static COLD void announce(const Parse *parse, size_t owner, Args words, bool are_keywords)
{
    for (size_t i = 0; i < words.count; i++)
        OBSERVE(parse->interp, EVENT_KEYWORD,
                .name = parse->signature->keywords[owner].variable->name, .value = words.items[i],
                .truth = are_keywords);
}

// Shares out the words that lie between the keyword `owner` and the next one. What it does not take
// is unparsed.
static inline void assign(Parse *parse, size_t owner, Args words)
{
    KeywordKind kind = parse->signature->keywords[owner].kind;
    Found *found = &parse->found[owner];
    size_t taken = kind == KEYWORD_LIST ? words.count : kind == KEYWORD_VALUE && words.count > 0;
    if (UNLIKELY(parse->interp->observers)) {
        announce(parse, owner, args_between(words, 0, taken), false);
        announce(parse, SIGNATURE_UNPARSED, args_from(words, taken), false);
    }
    found->is_present = true;
    if (taken == 0)
        found->lacks_value |= kind != KEYWORD_FLAG;
    else if (kind == KEYWORD_VALUE)
        value_replace(&found->value, value_retain(words.items[0]));
    else
        add_to_list(parse, found, words);
    if (taken < words.count)
        add_to_list(parse, &parse->found[SIGNATURE_UNPARSED], args_from(words, taken));
}

static void assign_all(Parse *parse, Args words)
{
    size_t owner = SIGNATURE_UNPARSED;
    size_t start = 0;
    for (size_t i = 0; i < words.count; i++) {
        size_t keyword = signature_find(parse->signature, args_text(words, i));
        if (keyword == NOT_FOUND)
            continue;
        assign(parse, owner, args_between(words, start, i));
        if (UNLIKELY(parse->interp->observers))
            announce(parse, keyword, args_between(words, i, i + 1), true);
        owner = keyword;
        start = i + 1;
    }
    assign(parse, owner, args_from(words, start));
}

// CMP0174 decides whether a one-value keyword with an empty value, or none, defines its variable.
static Value *settle_empty_value(const Parse *parse, const Declared *keyword)
{
    PolicyState state = parse->reads_argv ? policy_state(parse->interp, 174) : POLICY_OLD;
    if (state == POLICY_UNSET)
        warn_policy(parse->interp, 174, NULL,
                    "%s has an empty value or none, so %s is left undefined instead of empty",
                    QUOTE_TEXT(keyword->name), QUOTE_TEXT(keyword->variable->name));
    return state == POLICY_NEW ? value_retain(parse->interp->empty) : NULL;
}

// Hands the keyword's value to its variable.
static inline void publish(Parse *parse, size_t index)
{
    const Declared *keyword = &parse->signature->keywords[index];
    Found *found = &parse->found[index];
    if (keyword->kind == KEYWORD_FLAG)
        found->value = value_retain(parse->signature->truths[found->is_present]);
    else if (keyword->kind == KEYWORD_VALUE && found->is_present &&
             value_text_or_empty(found->value).length == 0)
        value_replace(&found->value, settle_empty_value(parse, keyword));
    // Most keywords are absent from most calls, and unsetting what is unset changes nothing.
    if (found->value || keyword->variable->value || parse->interp->is_watched)
        symbol_write(parse->interp, keyword->variable, found->value);
}

static Value *list_keywords_lacking_values(const Parse *parse)
{
    Values names = {0};
    for (size_t i = SIGNATURE_DECLARED; i < parse->signature->count; i++)
        if (parse->found[i].lacks_value)
            values_push_text(&names, parse->signature->keywords[i].name);
    if (names.count == 0)
        return NULL;
    values_sort(&names);
    Value *list = args_join(values_args(&names), TEXT(";"));
    values_free(&names);
    return list;
}

// `declarations` are the prefix and the three lists of keywords.
static void parse_words(Interp *interp, Args declarations, Args words, bool reads_argv)
{
    Signature *signature = signature_open(interp, declarations);
    Found few[32];
    size_t count = signature->count;
    Found *found = count <= COUNT_OF(few) ? few : memory_resize(NULL, count, sizeof *found);
    memset(found, 0, count * sizeof *found);

    Parse parse = {interp, signature, reads_argv, found};
    assign_all(&parse, words);
    found[SIGNATURE_LACKING].value = list_keywords_lacking_values(&parse);
    for (size_t i = SIGNATURE_DECLARED; i < count; i++)
        publish(&parse, i);
    publish(&parse, SIGNATURE_UNPARSED);
    publish(&parse, SIGNATURE_LACKING);

    if (found != few)
        free(found);
    signature_close(signature);
}

// Collects ARGV<first> and those after it, as the variables stand now.
static Status read_argv(Interp *interp, Value *first, Values *words)
{
    int64_t start;
    int64_t count;
    if (!value_as_integer(first, &start) || start < 0)
        return fail_usage(interp, first, "PARSE_ARGV needs the number of arguments to skip, not %s",
                          QUOTE(first));
    Args given;
    if (call_arguments_untouched(interp, &given)) {
        values_push_all(
            words, args_from(given, (size_t)start < given.count ? (size_t)start : given.count));
        return STATUS_OK;
    }
    Value *argc = variable_get_named(interp, TEXT("ARGC"));
    if (!argc || !value_as_integer(argc, &count) || count < 0)
        return fail(interp, NULL,
                    "PARSE_ARGV reads a function's arguments, but ARGC is %s" HINT
                    "in a macro or outside a function, use the other form and pass ${ARGN}",
                    argc ? QUOTE(argc) : "not defined");
    for (int64_t i = start; i < count; i++) {
        // A script that sets ARGC itself could ask for billions of symbols.
        bool is_plausible = i <= (int64_t)interp->argv_symbols.count + 1000;
        Value *word = is_plausible ? symbol_read(interp, call_argument_symbol(interp, (size_t)i),
                                                 READ_BY_COMMAND)
                                   : NULL;
        if (!word)
            return fail(interp, NULL,
                        "ARGC is %lld, but ARGV%lld is not defined" HINT
                        "leave ARGC and ARGV<n> as the call set them",
                        (long long)count, (long long)i);
        values_push(words, value_retain(word));
    }
    return STATUS_OK;
}

static Status run_parse_arguments(Interp *interp, Args args)
{
    bool reads_argv = args_is(args, 0, "PARSE_ARGV");
    if (reads_argv && args.count != 2 + SIGNATURE_PARTS)
        return fail_usage(interp, NULL, "PARSE_ARGV takes 5 arguments after it, but got %zu",
                          args.count - 1);
    Value *storage[32];
    Values words = values_on_stack(storage, COUNT_OF(storage));
    Status status = reads_argv ? read_argv(interp, args.items[1], &words) : STATUS_OK;
    for (size_t i = SIGNATURE_PARTS; i < args.count && !reads_argv; i++)
        list_split(args.items[i], DROP_EMPTY, &words);
    if (status == STATUS_OK)
        parse_words(interp, args_from(args, reads_argv ? 2 : 0), values_args(&words), reads_argv);
    values_free(&words);
    return status;
}

const CommandSpec parse_arguments_commands[] = {
    {"cmake_parse_arguments",
     run_parse_arguments,
     {4, MANY},
     "cmake_parse_arguments(<prefix> <options> <one-value-keywords> <multi-value-keywords> "
     "<argument>...)\n"
     "cmake_parse_arguments(PARSE_ARGV <n> <prefix> <options> <one-value-keywords> "
     "<multi-value-keywords>)",
     "Sorts arguments into <prefix>_<keyword> variables by the keywords among them.",
     .keywords = KEYWORDS({"PARSE_ARGV", KEYWORD_VALUE, "3.7"})},
    {0},
};
