#include "unit.h"

#include <sys/wait.h>
#include <unistd.h>

#include "os/process.h"
#include "os/signals.h"

static Values shell(const char *line)
{
    Values words = {0};
    values_push_text(&words, TEXT("sh"));
    values_push_text(&words, TEXT("-c"));
    values_push_text(&words, text_of(line));
    return words;
}

// Runs a line of shell as the one program of the pipeline.
static OsError run(const char *line, Pipeline pipeline, ProcessResult *result)
{
    Values words = shell(line);
    Args command = values_args(&words);
    pipeline.commands = &command;
    pipeline.count = 1;
    OsError error = os_run_pipeline(&pipeline, result);
    values_free(&words);
    return error;
}

static int lowest_free_descriptor(void)
{
    int descriptor = dup(STDERR_FILENO);
    close(descriptor);
    return descriptor;
}

TEST(capture_sees_the_given_environment)
{
    Environment environment = {0};
    environment_set(&environment, TEXT("WORD"), TEXT("given"));
    Values words = shell("cat; printf %s $WORD; echo dropped >&2; exit 4");
    Buffer output = {0};
    ProcessResult result = os_run_and_capture(&environment, values_args(&words), &output, NULL);
    buffer_append_byte(&output, ' ');
    process_describe(result, &output);
    assert_text(buffer_text(&output), "given exited with status 4");
    buffer_free(&output);
    values_free(&words);
    environment_free(&environment);
}

TEST(large_input_passes_through_or_may_be_left_unread)
{
    Buffer input = {0};
    Buffer output = {0};
    buffer_append_repeated(&input, 'x', 3000000);
    Pipeline pipeline = {.input = {CHANNEL_MEMORY, .text = buffer_text(&input)},
                         .output = {CHANNEL_MEMORY, .buffer = &output}};
    ProcessResult result;
    assert_int_equal(run("cat", pipeline, &result), 0);
    assert_true(text_equal(buffer_text(&input), buffer_text(&output)));
    assert_int_equal(run("true", pipeline, &result), 0);
    assert_true(process_succeeded(result));
    pipeline.input.text = TEXT("");
    assert_int_equal(run("cat", pipeline, &result), 0);
    assert_int_equal(output.length, input.length);
    buffer_free(&input);
    buffer_free(&output);
}

static bool refuse(void *context, Text piece)
{
    (void)context;
    (void)piece;
    return false;
}

TEST(a_run_cut_short_leaves_no_child_or_descriptor)
{
    int before = lowest_free_descriptor();
    ProcessResult result;
    Pipeline refusing = {.output = {CHANNEL_CALLBACK, .receive = refuse}, .errors = {CHANNEL_NULL}};
    assert_int_equal(run("exec yes", refusing, &result), ECANCELED);
    assert_int_equal(run("exec sleep 60", (Pipeline){.timeout = 0.05}, &result), ETIMEDOUT);
    assert_int_equal(result.end, PROCESS_SIGNALLED);
    assert_int_equal(waitpid(-1, NULL, WNOHANG), -1);
    assert_int_equal(lowest_free_descriptor(), before);
}

TEST(a_caught_interrupt_ends_only_the_program)
{
    static volatile sig_atomic_t interrupted;
    os_catch_interrupts(&interrupted);
    ProcessResult result;
    assert_int_equal(run("kill -INT $PPID; exec sleep 60", (Pipeline){0}, &result), 0);
    os_catch_interrupts(NULL);
    assert_true(interrupted);
    assert_int_equal(result.end, PROCESS_SIGNALLED);
}

TEST(replacing_the_process_returns_only_on_failure)
{
    Values words = shell("exit 5");
    Environment environment = {0};
    environment_set(&environment, TEXT("PATH"), TEXT("/nowhere"));
    assert_int_equal(os_replace_process(&environment, values_args(&words)), ENOENT);
    pid_t child = fork();
    if (child == 0)
        _exit(os_replace_process(NULL, values_args(&words)));
    int status;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_int_equal(WEXITSTATUS(status), 5);
    environment_free(&environment);
    values_free(&words);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(capture_sees_the_given_environment),
        cmocka_unit_test(large_input_passes_through_or_may_be_left_unread),
        cmocka_unit_test(a_run_cut_short_leaves_no_child_or_descriptor),
        cmocka_unit_test(a_caught_interrupt_ends_only_the_program),
        cmocka_unit_test(replacing_the_process_returns_only_on_failure),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
