// A function that sets the variable which its caller named, and then ends with the value unused.
#include "tools/check/checker.h"
#include "tools/check/form.h"
#include "tools/check/known.h"

typedef struct {
    Checker *checker;
    Text parameter;
    bool is_named_as_output;
    size_t uses; // Calls so far that may have read or exported the variable.
    bool is_flagged;
} Output;

static bool is_exporting(const Call *call)
{
    return call_find(call, "PARENT_SCOPE") != NOT_FOUND || call_find(call, "CACHE") != NOT_FOUND;
}

static bool names_output(const Output *output, const Call *call, size_t index)
{
    return index < call->count &&
           text_equal(argument_variable(&call->arguments[index]), output->parameter);
}

// Whether the call stores something in ${parameter} for this scope only.
static bool writes_locally(const Output *output, const Call *call)
{
    if (!call->spec || call->node->kind != NODE_COMMAND || is_exporting(call))
        return false;
    if (call_is(call, "set")) { // A last argument such as ${scope} may be PARENT_SCOPE.
        bool may_export =
            call->count > 2 && has_any_part(argument_variable(&call->arguments[call->count - 1]),
                                            WORDS("scope", "cache", "argn"));
        return names_output(output, call, 0) && !may_export;
    }
    if (call_is_sub(call, "list", "APPEND") || call_is_sub(call, "string", "APPEND"))
        return names_output(output, call, 0);
    size_t keyword = call_find(call, "OUTPUT_VARIABLE");
    if (keyword != NOT_FOUND)
        return names_output(output, call, keyword + 1);
    return !is_build_command(call->command) && !call_is(call, "site_name") &&
           names_output(output, call, form_of(call).output);
}

// Other code sees a function's variables without being handed them.
static bool may_read_unseen(const Call *call)
{
    return !call->command || is_build_command(call->command) ||
           is_among(text_of(call->spec->name), WORDS("include", "configure_file", "CONFIGURE",
                                                     "CALL", "EVAL", "find_package"));
}

// `pending` is the write whose value is still unused, or null. Returns the same for after the call.
static const Node *follow_call(Output *output, const Call *call, const Node *pending)
{
    bool mentions = call_mentions(call, output->parameter);
    if (mentions && writes_locally(output, call))
        return call->node;
    bool uses = mentions ? !call_is(call, "message") || !output->is_named_as_output
                         : !output->is_named_as_output && may_read_unseen(call);
    uses |= call_is(call, "return") && call->count > 0;
    output->uses += uses;
    return uses ? NULL : pending;
}

static void flag_lost(Output *output, const Node *write)
{
    if (!write || output->is_flagged)
        return;
    output->is_flagged = true;
    Text name = output->parameter;
    checker_flag(output->checker, RULE_MISSING_PARENT_SCOPE, write, node_name_span(write),
                 "this sets the variable named by %.*s inside the function only" HINT "%s%.*s%s",
                 TEXT_ARGS(name),
                 call_is(call_of(write), "set")
                     ? "add PARENT_SCOPE, or end with return(PROPAGATE ${"
                     : "hand it to the caller with set(... PARENT_SCOPE) or return(PROPAGATE ${",
                 TEXT_ARGS(name), "})");
}

static const Node *follow_block(Output *output, const Node *block, const Node *pending);

static const Node *follow_sequence(Output *output, const Node *first)
{
    const Node *pending = NULL;
    for (const Node *node = first; node; node = node->next) {
        pending = follow_call(output, call_of(node), pending);
        if (call_is(call_of(node), "return")) {
            flag_lost(output, pending);
            return NULL;
        }
        if (node->kind != NODE_COMMAND && !is_definition(node))
            pending = follow_block(output, node, pending);
    }
    return pending;
}

// A use on any branch counts, and so does one that the next round of a loop would reach.
static const Node *follow_block(Output *output, const Node *block, const Node *pending)
{
    size_t uses_before = output->uses;
    const Node *inner = NULL;
    for (const Node *clause = block; clause->kind != NODE_END; clause = clause->clause) {
        if (clause->kind == NODE_ELSEIF || clause->kind == NODE_WHILE || clause->kind == NODE_BLOCK)
            follow_call(output, call_of(clause), NULL);
        const Node *left = follow_sequence(output, clause->body);
        inner = inner ? inner : left;
    }
    if (output->uses == uses_before)
        return inner ? inner : pending;
    return block->kind == NODE_IF ? inner : NULL;
}

typedef struct {
    Checker *checker;
    const Node *function;
    Table checked; // Names.
} Survey;

static bool is_output_name(Text name)
{
    return has_any_part(name, WORDS("out", "res", "ret"));
}

static void check_output(Survey *survey, Text name)
{
    Output output = {survey->checker, name, is_output_name(name)};
    if (name.length > 0 && checker_add_name(survey->checker, &survey->checked, name))
        flag_lost(&output, follow_sequence(&output, survey->function->body));
}

// A name can also arrive as ${ARGV1}, or through cmake_parse_arguments() as ${arg_OUTPUT}.
static void check_indirect_output(const Call *call, void *context)
{
    Survey *survey = context;
    if (!call_is(call, "set") || call->count == 0)
        return;
    Text name = argument_variable(&call->arguments[0]);
    const Variable *variable = table_find(&survey->checker->variables, name);
    if (!(variable && variable->may_be_set) &&
        (text_starts_with(name, TEXT("ARGV")) || is_output_name(name)))
        check_output(survey, name);
}

void check_outputs(Checker *checker, const Node *function)
{
    Survey survey = {checker, function};
    for (size_t i = 1; i < function->argument_count; i++)
        check_output(&survey, argument_word(&function->arguments[i]));
    calls_visit(function, check_indirect_output, &survey);
    table_free(&survey.checked);
}
