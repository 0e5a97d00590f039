#include "tools/test/report.h"

#include "base/quote.h"
#include "formats/style.h"
#include "os/stream.h"
#include "tools/session.h"

// Writes the buffer and frees it.
static Status print(Interp *interp, Buffer *text)
{
    Status status = output_write(interp, STREAM_OUT, buffer_text(text));
    buffer_free(text);
    return status;
}

static void append_coloured(Buffer *out, const Interp *interp, TestOutcome outcome,
                            const char *text)
{
    static const char *const styles[] = {
        [TEST_PASSED] = STYLE_GREEN, [TEST_FAILED] = STYLE_RED, [TEST_SKIPPED] = STYLE_YELLOW};
    bool is_coloured = session_wants_colour(&interp->environment, OS_STDOUT);
    style_append(out, is_coloured ? styles[outcome] : NULL, text_of(text));
}

Status report_list(Interp *interp, const TestCases *tests)
{
    Buffer text = {0};
    for (size_t i = 0; i < tests->count; i++) {
        const TestCase *test = &tests->items[i];
        if (test->verdict.outcome == TEST_FAILED) // The exit status tells, even if this cannot.
            (void)output_write(interp, STREAM_ERR, value_text(test->output));
        buffer_printf(&text, "%s\n", test->name->bytes);
    }
    return print(interp, &text);
}

Status report_start(Interp *interp, const TestCases *tests)
{
    Buffer text = STACK_BUFFER;
    buffer_printf(&text, "running %zu test%s\n", tests->count, plural(tests->count));
    return print(interp, &text);
}

Status report_progress(Interp *interp, const TestCase *test)
{
    static const char *const words[] = {
        [TEST_PASSED] = "ok", [TEST_FAILED] = "FAILED", [TEST_SKIPPED] = "skipped"};
    TestOutcome outcome = test->verdict.outcome;
    Buffer line = STACK_BUFFER;
    buffer_printf(&line, "test %s ... ", test->name->bytes);
    append_coloured(&line, interp, outcome, words[outcome]);
    if (outcome == TEST_SKIPPED)
        buffer_printf(&line, " (%s)", test->verdict.reason->bytes);
    buffer_append_byte(&line, '\n');
    return print(interp, &line);
}

static Status report_output(Interp *interp, const TestCase *test)
{
    Text output = value_text(test->output);
    while (text_ends_with(output, TEXT("\n\n")))
        output.length--;
    Buffer text = {0};
    buffer_printf(&text, "\n---- %s ----\n", test->name->bytes);
    buffer_append(&text, output);
    return print(interp, &text);
}

Status report_details(Interp *interp, const TestCases *tests, bool shows_all_output)
{
    Buffer failures = {0};
    Status status = STATUS_OK;
    for (size_t i = 0; i < tests->count && status == STATUS_OK; i++) {
        const TestCase *test = &tests->items[i];
        bool has_failed = test->verdict.outcome == TEST_FAILED;
        if (has_failed || (shows_all_output && value_text_or_empty(test->output).length > 0))
            status = report_output(interp, test);
        if (has_failed)
            buffer_printf(&failures, "%s  %s\n    %s\n", failures.length > 0 ? "" : "\nfailures:\n",
                          test->name->bytes, test->verdict.reason->bytes);
    }
    return print(interp, &failures) == STATUS_OK ? status : STATUS_ERROR;
}

Status report_count(Interp *interp, const Selection *selection, double seconds)
{
    Tally tally = test_cases_tally(selection->tests.items, selection->tests.count);
    const size_t *counts = tally.counts;
    Buffer count = STACK_BUFFER;
    buffer_printf(&count, "%zu passed, %zu failed, %zu skipped", counts[TEST_PASSED],
                  counts[TEST_FAILED], counts[TEST_SKIPPED]);
    if (counts[TEST_PENDING] > 0)
        buffer_printf(&count, ", %zu not run", counts[TEST_PENDING]);
    if (selection->left_out > 0)
        buffer_printf(&count, ", %zu filtered out", selection->left_out);
    bool is_green = counts[TEST_PASSED] > 0 && counts[TEST_FAILED] + counts[TEST_PENDING] == 0;
    Buffer line = STACK_BUFFER;
    buffer_append_byte(&line, '\n');
    append_coloured(&line, interp, is_green ? TEST_PASSED : TEST_FAILED, buffer_string(&count));
    buffer_printf(&line, " in %.2f s\n", seconds);
    buffer_free(&count);
    return print(interp, &line);
}
