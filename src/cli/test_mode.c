// The command line of `cmk test`, and of the workers that it starts.
#include "base/memory.h"
#include "base/number.h"
#include "cli/console.h"
#include "cli/modes.h"
#include "cli/options.h"
#include "eval/diagnostic.h"
#include "tools/report_file.h"
#include "tools/session.h"
#include "tools/test/commands.h"
#include "tools/test/runner.h"
#include "tools/test/worker.h"

enum {
    DEFINE,
    FILTER,
    LIST,
    JOBS,
    LONG_JOBS,
    TIMEOUT,
    SHOW_OUTPUT,
    STRICT,
    JUNIT,
    COVERAGE,
    FAIL_UNDER,
    HELP,
    SHORT_HELP,
    WORKER,
    WORKER_BASE,
    WORKER_FUNCTION,
    WORKER_SURVEY,
};

static const Option options[] = {
    [DEFINE] = {"-D", OPTION_VALUE, "<name>[:<type>]=<value>", "set a cache variable in each test"},
    [FILTER] = {"--filter", OPTION_VALUE, "<regex>",
                "only tests whose name matches; may be repeated"},
    [LIST] = {"--list", .summary = "name the tests instead of running them"},
    [JOBS] = {"-j", OPTION_VALUE, "<count>", "run so many at once; by default, one a processor"},
    [LONG_JOBS] = {"--jobs", OPTION_VALUE, "<count>"},
    [TIMEOUT] = {"--timeout", OPTION_VALUE, "<seconds>", "end and fail a test that takes longer"},
    [SHOW_OUTPUT] = {"--show-output", .summary = "show what passing tests printed, too"},
    [STRICT] = {"--strict", .summary = "fail on likely mistakes, such as an unset variable"},
    [JUNIT] = {"--junit", OPTION_VALUE, "<file>", "write the results as JUnit XML"},
    [COVERAGE] = {"--coverage", OPTION_VALUE, "<file>", "write what ran as LCOV, with a summary"},
    [FAIL_UNDER] = {"--fail-under", OPTION_VALUE, "<percent>", "fail if fewer of the lines ran"},
    [HELP] = {"--help", .summary = "show this text"},
    [SHORT_HELP] = {"-h"},
    [WORKER] = {WORKER_OPTION, OPTION_VALUE, "<file>"},
    [WORKER_BASE] = {WORKER_BASE_OPTION, OPTION_VALUE, "<folder>"},
    [WORKER_FUNCTION] = {WORKER_FUNCTION_OPTION, OPTION_VALUE, "<name>"},
    [WORKER_SURVEY] = {WORKER_SURVEY_OPTION},
    {0},
};

typedef struct {
    Interp *interp;
    TestOptions run;
    WorkerOrder worker;
    bool wants_help;
} Request;

static int print_help(void)
{
    Buffer text = {0};
    buffer_append_string(
        &text, "Usage: cmk test [<option>...] [<folder> | <file> | <file>::<function>]...\n\n"
               "Finds test_*.cmake, *_test.cmake and *.test.cmake, by default below the working\n"
               "directory. Each function named test_* is a test; a file with none is one itself.\n"
               "Each test runs in its own process, in an empty temporary folder.\n\nOptions:\n");
    options_describe(options, &text);
    buffer_append_string(&text, "\nCommands in tests:\n");
    for (const CommandSpec *command = test_commands; command->name; command++)
        buffer_printf(&text, "  %s\n      %s\n", command->usage, command->summary);
    buffer_append_string(&text, "\nThe exit status is 0 if a test passed and none failed, 2 for a "
                                "mistake in the command\nline, and otherwise 1.\n");
    return console_print(&text);
}

static Status take_jobs(Request *request, Text count)
{
    int64_t jobs;
    if (!integer_parse(count, &jobs) || jobs < 1)
        return report_bare(request->interp, SEVERITY_FATAL,
                           "-j needs a count of at least 1, not %s" HINT
                           "leave it out to run one test for each processor",
                           QUOTE_TEXT(count));
    request->run.jobs = (size_t)jobs;
    return STATUS_OK;
}

static Status take_timeout(Request *request, Text seconds)
{
    char *end;
    request->run.timeout = strtod(seconds.bytes, &end);
    if (seconds.length > 0 && !*end && request->run.timeout >= 0)
        return STATUS_OK;
    return report_bare(request->interp, SEVERITY_FATAL,
                       "--timeout needs a number of seconds, not %s" HINT
                       "write 30 or 0.5, for example, or 0 for no limit",
                       QUOTE_TEXT(seconds));
}

// The runner carries out a definition too, so that a malformed one is reported only once.
static Status take_definition(Request *request, Text definition)
{
    values_push_text(&request->run.worker_options, TEXT("-D"));
    values_push_text(&request->run.worker_options, definition);
    return session_define(request->interp, definition);
}

static void take_plain_option(Request *request, Word option)
{
    request->run.only_lists |= option.id == LIST;
    request->run.shows_all_output |= option.id == SHOW_OUTPUT;
    request->wants_help |= option.id == HELP || option.id == SHORT_HELP;
    request->worker.is_strict |= option.id == STRICT;
    request->worker.surveys |= option.id == WORKER_SURVEY;
    if (option.id == STRICT)
        values_push_text(&request->run.worker_options, option.word);
    else if (option.id == FILTER)
        values_push_text(&request->run.filters, option.value);
    else if (option.id == WORKER)
        request->worker.verdict_path = option.value.bytes;
    else if (option.id == WORKER_BASE)
        request->worker.base_directory = option.value.bytes;
    else if (option.id == WORKER_FUNCTION)
        request->worker.function = option.value.bytes;
}

static Status take_option(Request *request, Word option)
{
    switch (option.id) {
    case DEFINE:
        return take_definition(request, option.value);
    case JOBS:
    case LONG_JOBS:
        return take_jobs(request, option.value);
    case TIMEOUT:
        return take_timeout(request, option.value);
    case JUNIT:
        request->run.junit_path = option.value.bytes;
        return report_file_check(request->interp, options[JUNIT].name, option.value.bytes);
    case COVERAGE:
        return coverage_choose_path(request->interp, &request->run.coverage, option.value.bytes);
    case FAIL_UNDER:
        return coverage_choose_minimum(request->interp, &request->run.coverage, option.value.bytes);
    default:
        take_plain_option(request, option);
        return STATUS_OK;
    }
}

static Status read_request(Request *request, Args args)
{
    OptionReader reader = {(const Option *const[]){options, NULL}, args};
    Status status = STATUS_OK;
    for (Word word; status == STATUS_OK && (word = option_next(&reader)).kind != WORD_END;) {
        if (word.kind == WORD_PLAIN)
            values_push_text(&request->run.paths, word.word);
        else if (word.kind == WORD_OPTION)
            status = take_option(request, word);
        else
            status = option_fail(request->interp, &reader, word, "cmk test");
    }
    return status;
}

static int carry_out(Request *request)
{
    if (request->wants_help)
        return print_help();
    if (!request->worker.verdict_path || request->run.paths.count != 1)
        return (int)run_tests(request->interp, &request->run);
    request->worker.file = value_text(request->run.paths.items[0]);
    return worker_run(request->interp, &request->worker) == STATUS_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}

static int test_main(const char *argv0, Args args)
{
    Request request = {session_create(argv0)};
    int status = read_request(&request, args) == STATUS_OK ? carry_out(&request) : TESTS_NOT_BEGUN;
    values_free(&request.run.paths);
    values_free(&request.run.filters);
    values_free(&request.run.worker_options);
    interp_destroy(request.interp);
    return status;
}

const Mode test_mode = {"test", "[<option>...] [<path>...]", "run tests; see cmk test --help",
                        test_main};
