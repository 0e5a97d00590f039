#include "tools/test/selection.h"

#include "base/memory.h"
#include "base/spelling.h"
#include "eval/diagnostic.h"
#include "formats/regex.h"
#include "tools/test/discovery.h"

typedef struct {
    Interp *interp;
    Selection *selection;
    struct {
        Regex **items;
        size_t count, capacity;
    } filters;
} Selector;

static Status compile_filters(Selector *selector, Args patterns)
{
    for (size_t i = 0; i < patterns.count; i++) {
        RegexError error;
        Regex *regex = regex_compile(args_text(patterns, i), &error);
        if (!regex)
            return report_bare(selector->interp, SEVERITY_FATAL,
                               "the filter %s is not a regular expression: %s" HINT
                               "a part of a test's name will do; write .* for any text",
                               QUOTE(patterns.items[i]), error.reason);
        ARRAY_PUSH(&selector->filters, regex);
    }
    return STATUS_OK;
}

static bool passes_filters(const Selector *selector, const TestCase *test)
{
    for (size_t i = 0; i < selector->filters.count; i++) {
        Regex *filter = selector->filters.items[i];
        if (regex_matches(filter, value_text(test->name)) ||
            (test->function && regex_matches(filter, value_text(test->function))))
            return true;
    }
    return selector->filters.count == 0;
}

static void offer_test(Selector *selector, Value *path, Value *function)
{
    TestCase test = test_case_new(path, value_text(selector->interp->directory), function);
    if (passes_filters(selector, &test)) {
        ARRAY_PUSH(&selector->selection->tests, test);
    } else {
        selector->selection->left_out++;
        test_case_free(&test);
    }
}

static bool has_name(const Values *names, const Value *name)
{
    for (size_t i = 0; i < names->count; i++)
        if (text_equal_ignoring_case(value_text(names->items[i]), value_text(name)))
            return true;
    return false;
}

static Status fail_unknown_test(Interp *interp, const TestCase *survey, const Value *name)
{
    const Values *functions = &survey->verdict.functions;
    Speller speller = speller_for(value_text(name));
    for (size_t i = 0; i < functions->count; i++)
        speller_offer(&speller, value_text(functions->items[i]));
    if (speller.best.length > 0)
        return report_bare(interp, SEVERITY_FATAL, "%s defines no test %s" HINT "did you mean %s?",
                           QUOTE(survey->file), QUOTE(name), QUOTE_TEXT(speller.best));
    return report_bare(interp, SEVERITY_FATAL,
                       "%s defines no test %s" HINT "cmk test --list names the tests",
                       QUOTE(survey->file), QUOTE(name));
}

static Status select_from_file(Selector *selector, const TestFile *file, TestCase *survey)
{
    if (survey->verdict.outcome != TEST_PASSED) {
        ARRAY_PUSH(&selector->selection->tests, *survey);
        *survey = (TestCase){0};
        return STATUS_OK;
    }
    const Values *functions = &survey->verdict.functions;
    for (size_t i = 0; i < file->chosen.count; i++)
        if (!has_name(functions, file->chosen.items[i]))
            return fail_unknown_test(selector->interp, survey, file->chosen.items[i]);
    for (size_t i = 0; i < functions->count; i++)
        if (file->is_whole || has_name(&file->chosen, functions->items[i]))
            offer_test(selector, file->path, functions->items[i]);
    if (functions->count == 0)
        offer_test(selector, file->path, NULL);
    return STATUS_OK;
}

// Adds a survey for each file, in the same order.
static Status survey_files(Dispatcher dispatcher, const TestFiles *files, TestCases *surveys)
{
    for (size_t i = 0; i < files->count; i++) {
        Value *path = files->items[i].path;
        TestCase survey = test_case_new(path, value_text(dispatcher.interp->directory), NULL);
        if (!may_define_tests(dispatcher.interp, path))
            survey.verdict.outcome = TEST_PASSED;
        ARRAY_PUSH(surveys, survey);
    }
    dispatcher.surveys = true;
    dispatcher.announce = NULL;
    return dispatch_tests(&dispatcher, surveys);
}

Status select_tests(const Dispatcher *dispatcher, Args paths, Args filters, Selection *selection)
{
    Selector selector = {dispatcher->interp, selection};
    TestFiles files = {0};
    TestCases surveys = {0};
    Status status = compile_filters(&selector, filters);
    if (status == STATUS_OK)
        status = test_files_find(dispatcher->interp, paths, &files);
    if (status == STATUS_OK)
        status = survey_files(*dispatcher, &files, &surveys);
    for (size_t i = 0; i < surveys.count && status == STATUS_OK; i++)
        status = select_from_file(&selector, &files.items[i], &surveys.items[i]);
    test_cases_free(&surveys);
    test_files_free(&files);
    for (size_t i = 0; i < selector.filters.count; i++)
        regex_free(selector.filters.items[i]);
    free(selector.filters.items);
    return status;
}
