// cmk_expect_error() and cmk_capture(): calling a command and taking what comes out of it.
#include "base/memory.h"
#include "eval/diagnostic_layout.h"
#include "eval/provenance.h"
#include "eval/run.h"
#include "eval/variables.h"
#include "formats/regex.h"
#include "tools/test/commands.h"

// Checks "CALL <command>" at `at`. A misspelt name must not pass for the error that was expected.
static Status check_call(Interp *interp, Args args, size_t at)
{
    if (!args_is(args, at, "CALL"))
        return fail_usage(interp, args.items[at], "CALL must come here, not %s",
                          QUOTE(args.items[at]));
    Value *name = args.items[at + 1];
    if (!command_exists(interp, value_text(name)))
        return fail(interp, name,
                    "there is no command named %s" HINT
                    "check the spelling, and include() the file that defines it",
                    QUOTE(name));
    return STATUS_OK;
}

// Calls the command whose name is at `at`. Its arguments are passed on as written, so that it sees
// which are quoted, unless they came in one list with the name.
static Status call_rest(Interp *interp, Args args, size_t at)
{
    Node *node = interp->frame->node;
    size_t *ends = memory_zeroed(node->argument_count, sizeof *ends);
    bool is_known = provenance_find_ends(interp, ends);
    uint32_t first = 0;
    while (first < node->argument_count && ends[first] <= at + 1)
        first++;
    bool is_alone = is_known && first > 0 && ends[first - 1] == at + 1;
    free(ends);
    return is_alone ? call_command_unexpanded(interp, args_text(args, at), node->arguments + first,
                                              node->argument_count - first)
                    : call_command(interp, args_text(args, at), args_from(args, at + 1));
}

typedef struct {
    Regex *regex;
    bool is_met;
    Value *first;   // The message of the first error; null until there is one.
    Buffer reports; // All errors as they would have been printed.
} Expectation;

static void offer_error(Expectation *expectation, Text message)
{
    Value *copy = value_new(message);
    expectation->is_met |= regex_matches(expectation->regex, value_text(copy));
    if (!expectation->first)
        expectation->first = value_retain(copy);
    value_release(copy);
}

static bool take_error(void *context, Interp *interp, const Diagnostic *diagnostic)
{
    if (diagnostic->severity > SEVERITY_ERROR && !diagnostic->is_promoted)
        return false;
    Expectation *expectation = context;
    Text rest = diagnostic->message;
    offer_error(expectation, diagnostic->is_user_text ? rest : text_cut(&rest, HINT[0]));
    diagnostic_layout(interp, diagnostic, &expectation->reports);
    return true;
}

// Ending the script with a status other than zero is a way to fail, too.
static Status take_exit(Interp *interp, Expectation *expectation)
{
    Buffer message = STACK_BUFFER;
    buffer_printf(&message, "exit status %d", interp->exit_code);
    offer_error(expectation, buffer_text(&message));
    buffer_free(&message);
    interp->exit_code = 0;
    return STATUS_OK;
}

// Errors go to the expectation, and leave no mark on the interpreter.
static Status call_expecting(Interp *interp, Args args, Expectation *expectation)
{
    DiagnosticFilter outer = interp->filter;
    bool had_failed = interp->failed;
    interp->filter = (DiagnosticFilter){take_error, expectation};
    Status status = call_rest(interp, args, 3);
    interp->filter = outer;
    interp->failed = had_failed;
    interp->halted = false;
    if (status == STATUS_EXIT && interp->exit_code != 0)
        return take_exit(interp, expectation);
    return status == STATUS_ERROR ? STATUS_OK : status;
}

static Status fail_unmet(Interp *interp, Args args, const Expectation *expectation)
{
    if (!expectation->first)
        return fail(interp, args.items[3],
                    "expected an error that matches %s, but %s() raised none", QUOTE(args.items[1]),
                    args.items[3]->bytes);
    if (output_write(interp, STREAM_ERR, buffer_text(&expectation->reports)) != STATUS_OK)
        return STATUS_ERROR;
    return fail(interp, args.items[1], "expected an error that matches %s, but the error was %s",
                QUOTE(args.items[1]), QUOTE(expectation->first));
}

Status test_expect_error(Interp *interp, Args args)
{
    if (!args_is(args, 0, "MATCHES"))
        return fail_usage(interp, args.items[0], "MATCHES must come first, not %s",
                          QUOTE(args.items[0]));
    if (check_call(interp, args, 2) != STATUS_OK)
        return STATUS_ERROR;
    RegexError error;
    Expectation expectation = {regex_compile(args_text(args, 1), &error)};
    if (!expectation.regex)
        return fail(interp, args.items[1],
                    "%s is not a regular expression: %s" HINT
                    "put a special character in brackets, as in [(], to match it as it is",
                    QUOTE(args.items[1]), error.reason);
    Status status = call_expecting(interp, args, &expectation);
    if (!expectation.is_met && (expectation.first || !test_skip_reason(interp)))
        status = fail_unmet(interp, args, &expectation);
    regex_free(expectation.regex);
    value_release(expectation.first);
    buffer_free(&expectation.reports);
    return status;
}

static void keep_output(void *context, Stream stream, Text text)
{
    (void)stream;
    buffer_append(context, text);
}

Status test_capture(Interp *interp, Args args)
{
    if (check_call(interp, args, 1) != STATUS_OK)
        return STATUS_ERROR;
    OutputSink outer = interp->sink;
    bool colour = interp->settings.colour;
    bool had_failed = interp->failed;
    Buffer output = {0};
    interp->sink = (OutputSink){keep_output, &output};
    interp->settings.colour = interp->failed = false;
    Status status = call_rest(interp, args, 2);
    interp->sink = outer;
    interp->settings.colour = colour;
    // After an error, the output is what explains the failure of the test.
    if (interp->failed && output_write(interp, STREAM_ERR, buffer_text(&output)) != STATUS_OK)
        status = STATUS_ERROR;
    interp->failed |= had_failed;
    variable_set_buffer(interp, args.items[0], &output);
    return status;
}
