// cmake_parse_arguments(): sorting a function's arguments by the keywords among them.
#include "base/list.h"
#include "base/memory.h"
#include "commands/builtins.h"
#include "eval/diagnostic.h"
#include "eval/function.h"
#include "eval/variables.h"

// A keyword that the script declared, and what has been found for it.
typedef struct {
    Text name;
    KeywordKind kind;
    bool is_duplicate;
    bool is_present;
    bool lacks_value; // At least once.
    Value *value;     // Null until it has one.
} Declared;

typedef struct {
    Interp *interp;
    Text prefix;
    bool reads_argv; // The PARSE_ARGV signature, which keeps each argument in one piece.
    Declared *keywords;
    size_t count;
    Declared *current; // The keyword that takes the next value, or null.
    bool current_is_empty;
    Declared unparsed;
    Buffer variable; // Room for <prefix>_<keyword>.
} Parse;

static Declared *find_declared(const Parse *parse, Text word)
{
    for (size_t i = 0; i < parse->count; i++)
        if (text_equal(parse->keywords[i].name, word))
            return &parse->keywords[i];
    return NULL;
}

static void declare(Parse *parse, const ListView *names, KeywordKind kind)
{
    for (size_t i = 0; i < names->count; i++) {
        bool is_duplicate = find_declared(parse, names->items[i]);
        parse->keywords[parse->count++] = (Declared){names->items[i], kind, is_duplicate};
        if (is_duplicate)
            report(parse->interp, SEVERITY_WARNING, names->list,
                   "the keyword %s is declared more than once" HINT
                   "keep it in just one of the three lists; only its first mention counts",
                   QUOTE_TEXT(names->items[i]));
    }
}

// Valid until the next call.
static Text variable_for(Parse *parse, Text suffix)
{
    parse->variable.length = parse->prefix.length + 1;
    buffer_append(&parse->variable, suffix);
    return buffer_text(&parse->variable);
}

// Under PARSE_ARGV, a semicolon in a value is escaped so that the value stays one list element.
static void add_to_list(const Parse *parse, Declared *list, Value *word)
{
    Value *element = value_retain(word);
    if (parse->reads_argv && value_has(word, TRAIT_SEMICOLON)) {
        Buffer escaped = STACK_BUFFER;
        buffer_append_replacing(&escaped, value_text(word), TEXT(";"), TEXT("\\;"));
        value_replace(&element, value_from_buffer(&escaped));
    }
    if (!list->value) {
        list->value = element;
        return;
    }
    list->value = value_append(value_append(list->value, TEXT(";")), value_text(element));
    value_release(element);
}

static void end_keyword(Parse *parse)
{
    if (parse->current && parse->current_is_empty)
        parse->current->lacks_value = true;
    parse->current = NULL;
}

static void consume(Parse *parse, Value *word)
{
    Declared *keyword = find_declared(parse, value_text(word));
    Declared *owner = keyword ? keyword : parse->current ? parse->current : &parse->unparsed;
    OBSERVE(parse->interp, EVENT_KEYWORD, .name = variable_for(parse, owner->name), .value = word,
            .truth = keyword != NULL);
    if (keyword) {
        end_keyword(parse);
        keyword->is_present = true;
        parse->current = keyword->kind == KEYWORD_FLAG ? NULL : keyword;
    } else if (owner->kind == KEYWORD_VALUE) {
        value_replace(&owner->value, value_retain(word));
        parse->current = NULL;
    } else {
        add_to_list(parse, owner, word);
    }
    parse->current_is_empty = keyword != NULL;
}

// CMP0174 decides whether a one-value keyword with an empty value, or none, defines its variable.
static void settle_empty_value(Parse *parse, Declared *keyword)
{
    PolicyState state = parse->reads_argv ? policy_state(parse->interp, 174) : POLICY_OLD;
    value_replace(&keyword->value, state == POLICY_NEW ? value_retain(parse->interp->empty) : NULL);
    if (state == POLICY_UNSET)
        warn_policy(parse->interp, 174, NULL,
                    "%s has an empty value or none, so %s is left undefined instead of empty",
                    QUOTE_TEXT(keyword->name), QUOTE_TEXT(variable_for(parse, keyword->name)));
}

// Hands the keyword's value to its variable.
static void publish(Parse *parse, Declared *keyword)
{
    if (keyword->kind == KEYWORD_FLAG)
        keyword->value = value_new(keyword->is_present ? TEXT("TRUE") : TEXT("FALSE"));
    else if (keyword->kind == KEYWORD_VALUE && keyword->is_present &&
             value_text_or_empty(keyword->value).length == 0)
        settle_empty_value(parse, keyword);
    Interp *interp = parse->interp;
    Text name = variable_for(parse, keyword->name);
    if (keyword->value || symbol_find(&interp->symbols, name) || interp->observers)
        variable_set_named(interp, name, keyword->value);
}

static void publish_all(Parse *parse)
{
    Values lacking = {0};
    for (KeywordKind kind = KEYWORD_FLAG; kind <= KEYWORD_LIST; kind++)
        for (size_t i = 0; i < parse->count; i++)
            if (parse->keywords[i].kind == kind)
                publish(parse, &parse->keywords[i]);
    for (size_t i = 0; i < parse->count; i++)
        if (parse->keywords[i].lacks_value)
            values_push_text(&lacking, parse->keywords[i].name);
    values_sort(&lacking);
    Declared missing = {TEXT("KEYWORDS_MISSING_VALUES"), KEYWORD_LIST,
                        .value =
                            lacking.count > 0 ? args_join(values_args(&lacking), TEXT(";")) : NULL};
    values_free(&lacking);
    publish(parse, &parse->unparsed);
    publish(parse, &missing);
}

// `declarations` are the prefix and the three lists of keywords.
static void parse_words(Interp *interp, Args declarations, Args words, bool reads_argv)
{
    ListView lists[3];
    size_t total = 0;
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        total += (lists[i] = list_view(declarations.items[i + 1], DROP_EMPTY)).count;
    Parse parse = {interp,
                   args_text(declarations, 0),
                   reads_argv,
                   memory_resize(NULL, total, sizeof(Declared)),
                   .unparsed = {TEXT("UNPARSED_ARGUMENTS"), KEYWORD_LIST},
                   .variable = STACK_BUFFER};
    buffer_append(&parse.variable, parse.prefix);
    buffer_append_byte(&parse.variable, '_');
    for (KeywordKind kind = KEYWORD_FLAG; kind <= KEYWORD_LIST; kind++)
        declare(&parse, &lists[kind], kind);

    for (size_t i = 0; i < words.count; i++)
        consume(&parse, words.items[i]);
    end_keyword(&parse);
    publish_all(&parse);

    buffer_free(&parse.variable);
    free(parse.keywords);
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        list_view_free(&lists[i]);
}

// Collects ARGV<first> and those after it, as the variables stand now.
static Status read_argv(Interp *interp, Value *first, Values *words)
{
    int64_t start;
    int64_t count;
    if (!value_as_integer(first, &start) || start < 0)
        return fail_usage(interp, first, "PARSE_ARGV needs the number of arguments to skip, not %s",
                          QUOTE(first));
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
    enum { DECLARATIONS = 4 };
    bool reads_argv = args_is(args, 0, "PARSE_ARGV");
    if (reads_argv && args.count != 2 + DECLARATIONS)
        return fail_usage(interp, NULL, "PARSE_ARGV takes 5 arguments after it, but got %zu",
                          args.count - 1);
    Value *storage[32];
    Values words = values_on_stack(storage, COUNT_OF(storage));
    Status status = reads_argv ? read_argv(interp, args.items[1], &words) : STATUS_OK;
    for (size_t i = DECLARATIONS; i < args.count && !reads_argv; i++)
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
