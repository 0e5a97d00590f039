// Whether a call fits its row: the command's name, its sub-command and its number of arguments.
#include "tools/check/checker.h"
#include "tools/check/form.h"
#include "tools/check/known.h"

static void check_name(Checker *checker, const Node *node)
{
    Text name = node->name->name;
    const char *meant = table_find(&checker->defined, name) ? NULL : known_command_near(name);
    if (meant)
        checker_flag(checker, RULE_UNKNOWN_COMMAND, node, node_name_span(node),
                     "%s is neither built in nor defined in this file" HINT "did you mean %s?",
                     QUOTE_TEXT(node->spelling), meant);
}

static void check_subcommand(Checker *checker, const Call *call, const char *name)
{
    const Node *node = call->node;
    if (call->count == 0) {
        checker_flag(checker, RULE_ARGUMENT_COUNT, node, node_name_span(node),
                     "%s needs a sub-command" HINT "cmk help %s lists them", name,
                     call->command->name);
        return;
    }
    Text word = call_word(call, 0);
    if (word.length == 0 || has_placeholder(word) || is_undocumented(call->spec, word))
        return;
    Text nearest = command_nearest(call->spec->subcommands, word);
    Span span = call->arguments[0].span;
    if (nearest.length > 0)
        checker_flag(checker, RULE_UNKNOWN_SUBCOMMAND, node, span,
                     "%s is not a sub-command of %s" HINT "did you mean %.*s?", QUOTE_TEXT(word),
                     name, TEXT_ARGS(nearest));
    else
        checker_flag(checker, RULE_UNKNOWN_SUBCOMMAND, node, span,
                     "%s is not a sub-command of %s" HINT "cmk help %s lists them",
                     QUOTE_TEXT(word), name, call->command->name);
}

// How many arguments the call may turn out to have.
static Arity possible_counts(const Call *call)
{
    Arity counts = {0, call->count};
    for (size_t i = 0; i < call->count; i++) {
        counts.least += argument_is_present(&call->arguments[i]);
        if (!argument_is_single(&call->arguments[i]))
            counts.most = MANY;
    }
    return counts;
}

static void check_count(Checker *checker, const Call *call, const char *name)
{
    Arity allowed = call->spec->arity;
    if (is_build_command(call->command))
        allowed.least = form_of(call).leading;
    Arity given = possible_counts(call);
    bool too_few = given.most < allowed.least;
    if (!too_few && given.least <= allowed.most)
        return;
    size_t limit = too_few ? allowed.least : allowed.most;
    const char *qualifier = too_few ? "at least " : "at most ";
    Text forms = text_of(call->spec->usage);
    Text form = text_cut(&forms, '\n');
    checker_flag(checker, RULE_ARGUMENT_COUNT, call->node, node_name_span(call->node),
                 "%s takes %s%zu argument%s, but gets %s%zu" HINT "%s form is %.*s", name,
                 allowed.least == allowed.most ? "" : qualifier, limit, plural(limit),
                 given.most == MANY ? "at least " : "", given.least,
                 forms.length > 0 ? "one" : "the", TEXT_ARGS(form));
}

// The row of set() cannot say that one of its forms needs more arguments than the others.
static void check_cache_entry(Checker *checker, const Call *call)
{
    size_t cache = call_find(call, "CACHE");
    if (cache == 0 || cache == NOT_FOUND || call->count - cache > 2 ||
        !argument_is_single(&call->arguments[call->count - 1]) ||
        text_is(call_word(call, call->count - 1), "PARENT_SCOPE"))
        return;
    checker_flag(checker, RULE_ARGUMENT_COUNT, call->node, call->arguments[cache].span,
                 "CACHE needs a type and a description after it" HINT
                 "the form is set(<variable> <value>... CACHE <type> <description> [FORCE])");
}

void check_signature(Checker *checker, const Call *call)
{
    if (!call->command) {
        check_name(checker, call->node);
        return;
    }
    Buffer name = STACK_BUFFER;
    call_describe(call, &name);
    if (call->spec->subcommands && !call->spec->run)
        check_subcommand(checker, call, buffer_string(&name));
    else
        check_count(checker, call, buffer_string(&name));
    buffer_free(&name);
    if (call_is(call, "set"))
        check_cache_entry(checker, call);
}
