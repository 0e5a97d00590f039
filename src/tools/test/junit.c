#include "tools/test/junit.h"

#include "formats/xml.h"

static void append_totals(Buffer *out, size_t count, Tally tally)
{
    buffer_printf(out,
                  " tests=\"%zu\" failures=\"%zu\" errors=\"%zu\" skipped=\"%zu\" time=\"%.3f\">\n",
                  count, tally.counts[TEST_FAILED], tally.counts[TEST_PENDING],
                  tally.counts[TEST_SKIPPED], tally.seconds);
}

// `message` may be null.
static void append_detail(Buffer *out, const char *element, const Value *message, Text body)
{
    buffer_printf(out, "      <%s", element);
    if (message)
        xml_append_attribute(out, "message", value_text(message));
    buffer_append_byte(out, '>');
    xml_append_text(out, body);
    buffer_printf(out, "</%s>\n", element);
}

static void append_case(Buffer *out, const TestCase *test)
{
    buffer_append(out, TEXT("    <testcase"));
    xml_append_attribute(out, "name", value_text(test->function ? test->function : test->file));
    xml_append_attribute(out, "classname", value_text(test->file));
    xml_append_attribute(out, "file", value_text(test->file));
    buffer_printf(out, " time=\"%.3f\">\n", test->seconds);
    TestOutcome outcome = test->verdict.outcome;
    Text output = value_text_or_empty(test->output);
    if (outcome == TEST_PENDING)
        append_detail(out, "error", NULL, TEXT("the run ended before this test did"));
    if (outcome == TEST_SKIPPED)
        append_detail(out, "skipped", test->verdict.reason, TEXT(""));
    if (outcome == TEST_FAILED)
        append_detail(out, "failure", test->verdict.reason, output);
    else if (output.length > 0)
        append_detail(out, "system-out", NULL, output);
    buffer_append(out, TEXT("    </testcase>\n"));
}

static void append_suite(Buffer *out, const TestCase tests[], size_t count)
{
    buffer_append(out, TEXT("  <testsuite"));
    xml_append_attribute(out, "name", value_text(tests[0].file));
    append_totals(out, count, test_cases_tally(tests, count));
    for (size_t i = 0; i < count; i++)
        append_case(out, &tests[i]);
    buffer_append(out, TEXT("  </testsuite>\n"));
}

void junit_format(Buffer *out, const TestCases *tests, double seconds)
{
    Tally tally = test_cases_tally(tests->items, tests->count);
    tally.seconds = seconds;
    buffer_append(out,
                  TEXT("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"cmk\""));
    append_totals(out, tests->count, tally);
    for (size_t start = 0, end = 0; start < tests->count; start = end) {
        while (end < tests->count && tests->items[end].path == tests->items[start].path)
            end++;
        append_suite(out, &tests->items[start], end - start);
    }
    buffer_append(out, TEXT("</testsuites>\n"));
}
