#include "tools/test/runner.h"

#include "eval/diagnostic.h"
#include "os/clock.h"
#include "os/host.h"
#include "tools/report_file.h"
#include "tools/test/discovery.h"
#include "tools/test/junit.h"
#include "tools/test/report.h"

// A run that tested nothing must not look like a success.
static void check_that_tests_ran(Interp *interp, const Selection *selection, Tally tally)
{
    if (selection->tests.count > 0 && tally.counts[TEST_SKIPPED] == selection->tests.count)
        report_bare(interp, SEVERITY_ERROR, "no test ran, because all were skipped");
    else if (selection->tests.count == 0 && selection->left_out > 0)
        report_bare(interp, SEVERITY_ERROR,
                    "no test matches the filter" HINT "cmk test --list names the tests");
    else if (selection->tests.count == 0)
        report_bare(interp, SEVERITY_ERROR,
                    "no tests were found" HINT
                    "in a folder, only test_*.cmake, *_test.cmake and *.test.cmake count; a file "
                    "with another name must be given outright");
}

// Each step reports its own failure, and those after it still have their say.
static void run_selection(const Dispatcher *dispatcher, const TestOptions *options,
                          Selection *selection, int64_t start)
{
    Interp *interp = dispatcher->interp;
    CoverageOptions coverage = options->coverage;
    coverage.is_left_out = is_test_file_name;
    if (coverage_is_wanted(&coverage) && coverage_begin(interp) != STATUS_OK)
        return;
    if (report_start(interp, &selection->tests) == STATUS_OK)
        dispatch_tests(dispatcher, &selection->tests);
    double seconds = (double)(os_monotonic_nanoseconds() - start) / 1e9;
    if (options->junit_path) {
        Buffer xml = {0};
        junit_format(&xml, &selection->tests, seconds);
        report_file_write(interp, options->junit_path, buffer_text(&xml));
        buffer_free(&xml);
    }
    Status status = report_details(interp, &selection->tests, options->shows_all_output);
    if (coverage_is_wanted(&coverage))
        coverage_end(interp, &coverage, STREAM_OUT);
    if (status == STATUS_OK)
        report_count(interp, selection, seconds);
}

TestsExit run_tests(Interp *interp, const TestOptions *options)
{
    int64_t start = os_monotonic_nanoseconds();
    Dispatcher dispatcher = {interp,
                             job_pool_open(),
                             options->jobs > 0 ? options->jobs : os_logical_cores(),
                             options->timeout,
                             values_args(&options->worker_options),
                             .announce = report_progress};
    Selection selection = {0};
    TestsExit result = TESTS_NOT_BEGUN;
    if (select_tests(&dispatcher, values_args(&options->paths), values_args(&options->filters),
                     &selection) == STATUS_OK) {
        if (options->only_lists)
            report_list(interp, &selection.tests);
        else
            run_selection(&dispatcher, options, &selection, start);
        Tally tally = test_cases_tally(selection.tests.items, selection.tests.count);
        if (!options->only_lists || selection.tests.count == 0)
            check_that_tests_ran(interp, &selection, tally);
        result = interp->failed || tally.counts[TEST_FAILED] > 0 ? TESTS_FAILED : TESTS_PASSED;
    }
    test_cases_free(&selection.tests);
    job_pool_close(dispatcher.pool);
    return result;
}
