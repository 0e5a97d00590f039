#include "tools/test/case.h"

#include "base/memory.h"
#include "formats/path.h"

TestCase test_case_new(Value *path, Text base, Value *function)
{
    Buffer name = {0};
    if (path_is_within(value_text(path), base))
        path_relative(&name, base, value_text(path));
    else
        buffer_append(&name, value_text(path));
    Value *file = value_new(buffer_text(&name));
    if (function)
        buffer_printf(&name, "::%s", function->bytes);
    return (TestCase){value_retain(path), file, value_retain_if_any(function),
                      value_from_buffer(&name)};
}

void test_case_free(TestCase *test)
{
    value_release(test->path);
    value_release(test->file);
    value_release(test->function);
    value_release(test->name);
    value_release(test->output);
    verdict_free(&test->verdict);
    *test = (TestCase){0};
}

void test_cases_free(TestCases *tests)
{
    for (size_t i = 0; i < tests->count; i++)
        test_case_free(&tests->items[i]);
    free(tests->items);
}

Tally test_cases_tally(const TestCase tests[], size_t count)
{
    Tally tally = {0};
    for (size_t i = 0; i < count; i++) {
        tally.counts[tests[i].verdict.outcome]++;
        tally.seconds += tests[i].seconds;
    }
    return tally;
}
