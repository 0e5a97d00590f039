// Reads of <prefix>_<keyword> for a keyword that cmake_parse_arguments() was never told about.
#include "base/spelling.h"
#include "tools/check/checker.h"

enum { KEYWORD_LISTS = 3 };

// What a function or macro declares under one prefix.
typedef struct {
    Checker *checker;
    const Node *definition; // Whose keywords are being gathered.
    Text prefix;
    Table keywords;     // Of Text.
    bool is_incomplete; // Some of the keywords cannot be known without running it.

    Text list;                // The variable whose keywords are being gathered,
    bool is_list_set;         // and whether anything sets it.
    const Call *reading;      // The call whose reads are being checked,
    const Argument *argument; // and where in it.
} Declarations;

static void declare(Declarations *declarations, Text names)
{
    while (names.length > 0)
        checker_add_name(declarations->checker, &declarations->keywords, text_cut(&names, ';'));
}

static void declare_written(Declarations *declarations, const Argument *argument)
{
    declarations->is_incomplete |= text_contains_byte(argument->text, '$');
    declare(declarations, argument->text);
}

static void gather_list(const Call *call, void *context)
{
    Declarations *declarations = context;
    size_t at = 0;
    while (at < call->count && !text_equal(call_word(call, at), declarations->list))
        at++;
    if (at == call->count || call->uses[at] == USE_READ)
        return;
    declarations->is_list_set = true;
    declarations->is_incomplete |= at > 0 || !(call_is(call, "set") || call_is(call, "list"));
    for (size_t i = 1; i < call->count; i++)
        declare_written(declarations, &call->arguments[i]);
}

static void declare_argument(Declarations *declarations, const Argument *argument)
{
    declarations->list = argument_variable(argument);
    if (declarations->list.length == 0) {
        declare_written(declarations, argument);
        return;
    }
    declarations->is_list_set = false;
    calls_visit(declarations->definition, gather_list, declarations);
    declarations->is_incomplete |= !declarations->is_list_set;
}

// Where the call has its prefix, or NOT_FOUND if it is not a whole cmake_parse_arguments().
static size_t find_prefix(const Call *call)
{
    size_t at = text_is(call_word(call, 0), "PARSE_ARGV") ? 2 : 0;
    return call_is(call, "cmake_parse_arguments") && at + KEYWORD_LISTS < call->count ? at
                                                                                      : NOT_FOUND;
}

static void gather_keywords(const Call *call, void *context)
{
    Declarations *declarations = context;
    size_t at = find_prefix(call);
    if (at == NOT_FOUND)
        return;
    Text prefix = call_word(call, at);
    // Another prefix, such as arg_X beside arg, may account for the same names.
    if (!text_equal(prefix, declarations->prefix))
        declarations->is_incomplete |=
            prefix.length == 0 || text_starts_with(prefix, declarations->prefix);
    else
        for (size_t i = 1; i <= KEYWORD_LISTS && !declarations->is_incomplete; i++)
            declare_argument(declarations, &call->arguments[at + i]);
}

static Text nearest_declared(const Declarations *declarations, Text keyword)
{
    Speller speller = speller_for(keyword);
    size_t position = 0;
    for (const Text *name; (name = table_next(&declarations->keywords, &position));)
        speller_offer(&speller, *name);
    return speller.best;
}

// A prefix such as ZLIB is shared with settings from outside; one such as arg or _X is not.
static bool is_private_prefix(Text prefix)
{
    return prefix.length <= 2 || !is_keyword_like(prefix) || prefix.bytes[0] == '_' ||
           has_any_part(prefix, WORDS("arg", "param", "parse", "opt", "my"));
}

static void check_read(Text name, void *context)
{
    Declarations *declarations = context;
    Text prefix = declarations->prefix;
    if (name.length <= prefix.length + 1 || !text_starts_with(name, prefix) ||
        name.bytes[prefix.length] != '_')
        return;
    Text keyword = text_from(name, prefix.length + 1);
    const Variable *variable = table_find(&declarations->checker->variables, name);
    if (table_find(&declarations->keywords, keyword) || (variable && variable->may_be_set))
        return;
    Text nearest = nearest_declared(declarations, keyword);
    if (nearest.length == 0 && !(is_private_prefix(prefix) && is_keyword_like(keyword)))
        return;
    checker_flag(declarations->checker, RULE_UNDECLARED_KEYWORD, declarations->reading->node,
                 declarations->argument->span,
                 "cmake_parse_arguments() does not set %.*s, since it has no keyword %.*s" HINT
                 "%s%.*s%s",
                 TEXT_ARGS(name), TEXT_ARGS(keyword),
                 nearest.length > 0 ? "did you mean " : "add it to one of the three lists",
                 TEXT_ARGS(nearest), nearest.length > 0 ? "?" : "");
    declare(declarations, keyword); // Once is enough.
}

static void check_reads(const Call *call, void *context)
{
    Declarations *declarations = context;
    declarations->reading = call;
    for (size_t i = 0; i < call->count; i++) {
        declarations->argument = &call->arguments[i];
        if (call->uses[i] == USE_READ)
            check_read(call_word(call, i), declarations);
        argument_visit_references(&call->arguments[i], check_read, declarations);
    }
}

typedef struct {
    Checker *checker;
    const Node *definition;
    Table prefixes; // Those that have been checked.
} Survey;

static void check_prefix(const Call *call, void *context)
{
    Survey *survey = context;
    Text prefix = call_word(call, find_prefix(call));
    if (prefix.length == 0 || !checker_add_name(survey->checker, &survey->prefixes, prefix))
        return;
    Declarations declarations = {survey->checker, survey->definition, prefix};
    declare(&declarations, TEXT("UNPARSED_ARGUMENTS;KEYWORDS_MISSING_VALUES"));
    calls_visit(survey->definition, gather_keywords, &declarations);
    // A function also sees what its callers have parsed.
    const Caller *caller = checker_definition(survey->checker, survey->definition)->callers;
    for (; caller; caller = caller->next) {
        declarations.definition = caller->definition;
        calls_visit(caller->definition, gather_keywords, &declarations);
    }
    if (!declarations.is_incomplete)
        calls_visit(survey->definition, check_reads, &declarations);
    table_free(&declarations.keywords);
}

void check_parsed_arguments(Checker *checker, const Node *definition)
{
    Survey survey = {checker, definition};
    calls_visit(definition, check_prefix, &survey);
    table_free(&survey.prefixes);
}
