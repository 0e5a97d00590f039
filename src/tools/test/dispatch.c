#include "tools/test/dispatch.h"

#include "base/memory.h"
#include "eval/diagnostic.h"
#include "os/directory.h"
#include "os/file.h"
#include "os/stream.h"
#include "os/temporary.h"
#include "tools/test/worker.h"

// A test's folder. The runner's files lie beside "work", so that the test finds that empty.
typedef struct {
    TestCase *test;
    Temporary *folder;
    Value *work, *tmp, *output, *verdict;
} Bench;

static Value *path_in(const Temporary *folder, const char *name)
{
    Buffer path = STACK_BUFFER;
    buffer_printf(&path, "%s/%s", temporary_path(folder), name);
    return value_from_buffer(&path);
}

// The path has no links in it, so it is the same however a test asks for it.
static OsError set_up_bench(Bench *bench, const Environment *environment)
{
    Buffer root = STACK_BUFFER;
    OsError error = os_real_path(os_temporary_root(environment).bytes, &root);
    error = error ? error : os_temporary_directory(buffer_text(&root), &bench->folder);
    buffer_free(&root);
    if (error)
        return error;
    bench->work = path_in(bench->folder, "work");
    bench->tmp = path_in(bench->folder, "tmp");
    bench->output = path_in(bench->folder, "output");
    bench->verdict = path_in(bench->folder, "verdict");
    error = os_make_directories(value_text(bench->work));
    return error ? error : os_make_directories(value_text(bench->tmp));
}

static void clear_bench(Interp *interp, Bench *bench)
{
    OsError error = temporary_remove(bench->folder);
    if (error)
        report_bare(interp, SEVERITY_WARNING, "cannot remove the temporary folder of %s: %s",
                    QUOTE(bench->test->name), os_error_text(error));
    value_release(bench->work);
    value_release(bench->tmp);
    value_release(bench->output);
    value_release(bench->verdict);
    *bench = (Bench){0};
}

static void push_option(Values *command, const char *option, Value *value)
{
    values_push_text(command, text_of(option));
    values_push(command, value_retain(value));
}

static Values worker_command(const Dispatcher *dispatcher, const Bench *bench)
{
    Values command = {0};
    values_push(&command, value_retain(dispatcher->interp->program));
    values_push_text(&command, TEXT("test"));
    values_push_all(&command, dispatcher->worker_options);
    push_option(&command, WORKER_OPTION, bench->verdict);
    push_option(&command, WORKER_BASE_OPTION, dispatcher->interp->directory);
    if (dispatcher->surveys)
        values_push_text(&command, TEXT(WORKER_SURVEY_OPTION));
    if (bench->test->function)
        push_option(&command, WORKER_FUNCTION_OPTION, bench->test->function);
    values_push(&command, value_retain(bench->test->path));
    return command;
}

static OsError start_worker(const Dispatcher *dispatcher, Bench *bench)
{
    Environment environment = environment_copy(&dispatcher->interp->environment);
    environment_set(&environment, TEXT("PWD"), value_text(bench->work));
    environment_set(&environment, TEXT("TMPDIR"), value_text(bench->tmp));
    Values command = worker_command(dispatcher, bench);
    OsError error = job_start(dispatcher->pool,
                              &(JobOrder){values_args(&command), &environment, bench->work->bytes,
                                          bench->output->bytes, dispatcher->timeout, bench});
    values_free(&command);
    environment_free(&environment);
    return error;
}

static Status start_test(const Dispatcher *dispatcher, Bench *bench)
{
    Interp *interp = dispatcher->interp;
    OsError error = set_up_bench(bench, &interp->environment);
    if (error)
        return report_bare(interp, SEVERITY_FATAL,
                           "cannot make a folder for a test in %s: %s" HINT
                           "set TMPDIR to a folder with room that you may write to",
                           QUOTE_TEXT(os_temporary_root(&interp->environment)),
                           os_error_text(error));
    error = start_worker(dispatcher, bench);
    if (error)
        return report_bare(interp, SEVERITY_FATAL, "cannot start a process for %s: %s",
                           QUOTE(bench->test->name), os_error_text(error));
    return STATUS_OK;
}

// Of a flood of output, the start and the end are kept.
static OsError read_ends(const char *path, Buffer *out)
{
    const size_t end_size = (size_t)128 * 1024;
    FileInfo info;
    int descriptor;
    OsError error = os_file_info(path, KEEP_LINKS, &info);
    error = error ? error : os_open_for_reading(path, &descriptor);
    if (error)
        return error;
    error = os_read_up_to(descriptor, end_size, out);
    if (!error && info.size > 2 * end_size) {
        buffer_printf(out, "\n[%llu bytes left out]\n",
                      (unsigned long long)(info.size - 2 * end_size));
        error = os_seek(descriptor, info.size - end_size);
    }
    return os_close(descriptor, error ? error : os_read_up_to(descriptor, end_size, out));
}

// Appends why the worker's own verdict does not count, if that is so.
static void describe_mishap(Buffer *out, const Dispatcher *dispatcher, const JobEnd *end,
                            const Verdict *verdict)
{
    if (end->timed_out) {
        buffer_printf(out, "timed out after %g s", dispatcher->timeout);
    } else if (!process_succeeded(end->result) || verdict->outcome == TEST_PENDING) {
        buffer_append(out, TEXT("the process of the test "));
        process_describe(end->result, out);
    }
}

static void take_result(const Dispatcher *dispatcher, const JobEnd *end)
{
    const Bench *bench = end->tag;
    TestCase *test = bench->test;
    test->seconds = end->seconds;
    verdict_load(&test->verdict, bench->verdict->bytes);
    Buffer output = {0};
    OsError error = read_ends(bench->output->bytes, &output);
    if (output.length > 0 && !text_ends_with(buffer_text(&output), TEXT("\n")))
        buffer_append_byte(&output, '\n');
    if (error)
        buffer_printf(&output, "[cannot read the output: %s]\n", os_error_text(error));
    Buffer mishap = {0};
    describe_mishap(&mishap, dispatcher, end, &test->verdict);
    if (mishap.length > 0) {
        buffer_printf(&output, "%s\n", buffer_string(&mishap));
        verdict_free(&test->verdict);
        test->verdict = (Verdict){TEST_FAILED, value_from_buffer(&mishap)};
    }
    test->output = value_from_buffer(&output);
}

typedef struct {
    const Dispatcher *dispatcher;
    TestCases *tests;
    Bench *benches; // One for each test.
    size_t started, announced, running;
} Round;

static Status start_more(Round *round)
{
    while (round->started < round->tests->count && round->running < round->dispatcher->jobs) {
        Bench *bench = &round->benches[round->started];
        bench->test = &round->tests->items[round->started++];
        if (bench->test->verdict.outcome != TEST_PENDING)
            continue;
        if (start_test(round->dispatcher, bench) != STATUS_OK)
            return STATUS_ERROR;
        round->running++;
    }
    return STATUS_OK;
}

static Status finish_one(Round *round)
{
    const Dispatcher *dispatcher = round->dispatcher;
    JobEnd end;
    if (!job_wait(dispatcher->pool, &end))
        return report_bare(dispatcher->interp, SEVERITY_FATAL, "interrupted while %s was running",
                           QUOTE(round->tests->items[round->announced].name));
    take_result(dispatcher, &end);
    clear_bench(dispatcher->interp, end.tag);
    round->running--;
    return STATUS_OK;
}

static Status announce_ended(Round *round)
{
    const Dispatcher *dispatcher = round->dispatcher;
    for (; round->announced < round->tests->count; round->announced++) {
        const TestCase *test = &round->tests->items[round->announced];
        if (test->verdict.outcome == TEST_PENDING)
            break;
        if (dispatcher->announce && dispatcher->announce(dispatcher->interp, test) != STATUS_OK)
            return STATUS_ERROR;
    }
    return STATUS_OK;
}

Status dispatch_tests(const Dispatcher *dispatcher, TestCases *tests)
{
    Round round = {dispatcher, tests, memory_zeroed(tests->count, sizeof *round.benches)};
    Status status;
    while ((status = announce_ended(&round)) == STATUS_OK && round.announced < tests->count)
        if ((status = start_more(&round)) != STATUS_OK ||
            (status = finish_one(&round)) != STATUS_OK)
            break;
    job_pool_cancel(dispatcher->pool);
    for (size_t i = 0; i < round.started; i++)
        clear_bench(dispatcher->interp, &round.benches[i]);
    free(round.benches);
    return status;
}
