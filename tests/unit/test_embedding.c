// The embedding interface, used as a host uses it.
#include <locale.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/buffer.h"
#include "cmk/cmk.h"
#include "os/stream.h"
#include "unit.h"

// Each test starts with this interpreter, whose output is kept.
static cmk_interp *host;
static Buffer printed[CMK_STDERR + 1];

static void keep(cmk_stream stream, cmk_text text, void *context)
{
    Buffer *buffers = context;
    assert_int_equal(text.bytes[text.length], '\0');
    buffer_append(&buffers[stream], (Text){text.bytes, text.length});
}

static int set_up(void **state)
{
    (void)state;
    host = cmk_new();
    return (int)cmk_set_output(host, keep, printed);
}

static int tear_down(void **state)
{
    (void)state;
    cmk_free(host);
    buffer_free(&printed[CMK_STDOUT]);
    buffer_free(&printed[CMK_STDERR]);
    return 0;
}

static cmk_status run_in(cmk_interp *cmk, const char *script)
{
    return cmk_run_text(cmk, "host.cmake", cmk_string(script));
}

#define assert_run(script, status) assert_int_equal(run_in(host, script), status)
#define assert_variable(name, expected) assert_string_equal(cmk_get(host, name).bytes, expected)
#define assert_complaint(part) assert_non_null(strstr(buffer_string(&printed[CMK_STDERR]), part))

TEST(variables_may_hold_nul_be_empty_or_be_undefined)
{
    assert_int_equal(cmk_set(host, "bytes", (cmk_text){"a\0b", 3}), CMK_OK);
    cmk_set(host, "empty", cmk_string(""));
    assert_run("string(LENGTH \"${bytes}\" length)\nset(copy \"${bytes}\")", CMK_OK);
    assert_variable("length", "3");
    assert_int_equal(cmk_get(host, "copy").length, 3);
    assert_memory_equal(cmk_get(host, "copy").bytes, "a\0b", 4);
    assert_variable("empty", "");
    assert_null(cmk_get(host, "never_set").bytes);
    cmk_set(host, "copy", cmk_get(host, "copy"));
    assert_int_equal(cmk_get(host, "copy").length, 3);
    cmk_set(host, "copy", cmk_string(NULL));
    assert_null(cmk_get(host, "copy").bytes);
    assert_variable("CMK_VERSION", cmk_version());
}

TEST(cache_definitions_act_like_the_d_option)
{
    cmk_set_cache(host, "FAST", cmk_string("ON"));
    cmk_set_cache(host, "CMAKE_COMMAND", cmk_string("/opt/cmk"));
    assert_run("option(FAST help OFF)\nset(seen $CACHE{FAST} ${CMAKE_COMMAND})", CMK_OK);
    assert_variable("seen", "ON;/opt/cmk");
    cmk_set_cache(host, "FAST", cmk_string(NULL));
    assert_null(cmk_get(host, "FAST").bytes);
}

TEST(definitions_and_policies_last_and_errors_unwind)
{
    assert_run("cmake_policy(SET CMP0140 NEW)\nset(x outer)\n"
               "function(f)\n set(x inner)\n cmake_policy(PUSH)\n cmake_policy(SET CMP0140 OLD)\n"
               " foreach(i 1 2)\n block()\n message(FATAL_ERROR stop)\n endblock()\n endforeach()\n"
               "endfunction()",
               CMK_OK);
    assert_run("f()", CMK_ERROR);
    assert_complaint("CMake Error at host.cmake:9 (message)");
    assert_run("if(", CMK_ERROR);
    assert_run("break()", CMK_ERROR);
    assert_run("cmake_policy(GET CMP0140 policy)", CMK_OK);
    assert_variable("policy", "NEW");
    assert_variable("x", "outer");
}

TEST(the_exit_code_is_that_of_the_last_run)
{
    assert_run("cmake_language(EXIT 7)", CMK_ERROR);
    assert_int_equal(cmk_exit_code(host), 7);
    assert_run("message(SEND_ERROR late)\nset(went_on yes)", CMK_ERROR);
    assert_int_equal(cmk_exit_code(host), 1);
    assert_variable("went_on", "yes");
    assert_run("cmake_language(EXIT 0)\nmessage(FATAL_ERROR unreached)", CMK_OK);
    assert_int_equal(cmk_exit_code(host), 0);
}

TEST(files_run_and_modules_are_bundled)
{
    char path[] = "/tmp/cmk-embedding-XXXXXX";
    int descriptor = mkstemp(path);
    Text script = TEXT("\xef\xbb\xbfinclude(CMakePrintHelpers)\r\nset(x \"a\r\nb\")");
    assert_int_equal(os_close(descriptor, os_write_all(descriptor, script)), 0);
    cmk_status status = cmk_run_file(host, path);
    unlink(path);
    assert_int_equal(status, CMK_OK);
    assert_variable("x", "a\nb");
    assert_variable("CMAKE_SCRIPT_MODE_FILE", path);
    assert_int_equal(cmk_run_file(host, path), CMK_ERROR);
    assert_complaint("cannot read the script");
}

TEST(output_of_scripts_and_their_programs_is_captured)
{
    assert_run("message(STATUS one)\nmessage(two)\n"
               "execute_process(COMMAND sh -c \"echo three; echo four >&2\")",
               CMK_OK);
    assert_text(buffer_text(&printed[CMK_STDOUT]), "-- one\nthree\n");
    assert_text(buffer_text(&printed[CMK_STDERR]), "two\nfour\n");
    assert_run("cmake_language(TRACE ON)", CMK_ERROR);
    assert_complaint("has no tracer");
}

// copy(<from-var> <to-var>)
static cmk_status copy(cmk_interp *cmk, size_t count, const cmk_text *args, void *context)
{
    (void)context;
    if (count == 0)
        return CMK_ERROR;
    if (count != 2)
        return cmk_fail(cmk, "100%s wrong");
    return cmk_set(cmk, args[1].bytes, cmk_get(cmk, args[0].bytes));
}

TEST(commands_work_in_the_scope_of_their_caller)
{
    assert_int_equal(cmk_add_command(host, "Copy", copy, NULL), CMK_OK);
    assert_run("function(f)\n set(names ARGV1 local)\n COPY(${names})\n"
               " set(result ${local} PARENT_SCOPE)\nendfunction()\nf(a b)",
               CMK_OK);
    assert_variable("result", "b");
    assert_null(cmk_get(host, "local").bytes);
}

TEST(commands_fail_with_or_without_a_message)
{
    cmk_add_command(host, "copy", copy, NULL);
    assert_run("\ncopy(a)\nset(went_on yes)", CMK_ERROR);
    assert_complaint("CMake Error at host.cmake:2 (copy):\n  100%s wrong\n");
    assert_null(cmk_get(host, "went_on").bytes);
    assert_run("copy()", CMK_ERROR);
    assert_complaint("gave no reason");
}

TEST(watchers_see_only_what_commands_set)
{
    cmk_add_command(host, "copy", copy, NULL);
    assert_run("function(note name access)\n message(STATUS ${access})\nendfunction()\n"
               "variable_watch(x note)",
               CMK_OK);
    cmk_set(host, "x", cmk_string("1"));
    assert_variable("x", "1");
    assert_run("copy(x x)", CMK_OK);
    assert_text(buffer_text(&printed[CMK_STDOUT]), "-- MODIFIED_ACCESS\n");
}

static cmk_status run_other(cmk_interp *cmk, size_t count, const cmk_text *args, void *other)
{
    assert_int_equal(count, 1);
    assert_int_equal(run_in(cmk, ""), CMK_MISUSE);
    return cmk_run_text(other, "other.cmake", args[0]);
}

static void meddle(cmk_stream stream, cmk_text text, void *status)
{
    (void)stream;
    *(cmk_status *)status = cmk_set(host, "x", text);
}

TEST(interpreters_share_nothing_and_may_nest)
{
    cmk_interp *other = cmk_new();
    cmk_add_command(host, "run_other", run_other, other);
    assert_run("set(ENV{CMK_MINE} 1)\nset(x mine)\nrun_other([[set(x \"<${x}$ENV{CMK_MINE}>\")]])",
               CMK_OK);
    assert_variable("x", "mine");
    assert_string_equal(cmk_get(other, "x").bytes, "<>");
    assert_null(getenv("CMK_MINE"));
    cmk_free(other);
}

TEST(misuse_is_refused)
{
    const char *const bad_names[] = {"IF", "return", "", "2nd", "two words", NULL};
    for (size_t i = 0; i < COUNT_OF(bad_names); i++)
        assert_int_equal(cmk_add_command(host, bad_names[i], copy, NULL), CMK_MISUSE);
    assert_int_equal(cmk_add_command(host, "nothing", NULL, NULL), CMK_MISUSE);
    assert_int_equal(cmk_fail(host, "outside a command"), CMK_MISUSE);
    assert_int_equal(cmk_run_file(host, NULL), CMK_MISUSE);
    assert_int_equal(cmk_allow_stack(host, CMK_LEAST_STACK - 1), CMK_MISUSE);
    assert_int_equal(cmk_allow_stack(host, SIZE_MAX), CMK_MISUSE);
    assert_int_equal(printed[CMK_STDERR].length, 0);

    cmk_status status = CMK_OK;
    cmk_set_output(host, meddle, &status);
    assert_run("message(hello)", CMK_OK);
    assert_int_equal(status, CMK_MISUSE);
}

TEST(a_null_interpreter_is_out_of_memory)
{
    assert_int_equal(run_in(NULL, ""), CMK_NO_MEMORY);
    assert_int_equal(cmk_set_output(NULL, NULL, NULL), CMK_NO_MEMORY);
    assert_null(cmk_get(NULL, "UNIX").bytes);
    assert_int_equal(cmk_exit_code(NULL), 1);
    cmk_interrupt(NULL);
    cmk_free(NULL);
}

typedef struct {
    cmk_interp *cmk;
    const char *script;
    cmk_status status;
    atomic_bool has_ended;
    pthread_t thread;
} Job;

static void *work(void *context)
{
    Job *job = context;
    cmk_allow_stack(job->cmk, CMK_LEAST_STACK);
    job->status = run_in(job->cmk, job->script);
    job->has_ended = true;
    return NULL;
}

static void start(Job *job)
{
    enum { THREAD_OVERHEAD = 32 * 1024 };
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, CMK_LEAST_STACK + THREAD_OVERHEAD);
    assert_int_equal(pthread_create(&job->thread, &attributes, work, job), 0);
    pthread_attr_destroy(&attributes);
}

static cmk_status finish(Job *job)
{
    pthread_join(job->thread, NULL);
    return job->status;
}

TEST(two_threads_run_at_once)
{
    const char *script = "set(sum 0)\nforeach(i RANGE 2000)\n"
                         " string(REGEX REPLACE \"^(.*)$\" \"[\\\\1, 0.5]\" json ${i})\n"
                         " string(JSON n GET \"${json}\" 0)\n string(SHA256 digest ${n})\n"
                         " string(RANDOM word)\n string(TIMESTAMP now)\n"
                         " math(EXPR sum \"${sum} + ${n} * ${factor}\")\nendforeach()\n"
                         "execute_process(COMMAND echo ${sum} OUTPUT_VARIABLE sum)";
    Job jobs[] = {{host, script}, {cmk_new(), script}};
    cmk_set(jobs[0].cmk, "factor", cmk_string("1"));
    cmk_set(jobs[1].cmk, "factor", cmk_string("2"));
    start(&jobs[0]);
    start(&jobs[1]);
    assert_int_equal(finish(&jobs[0]) | finish(&jobs[1]), CMK_OK);
    assert_variable("sum", "2001000\n");
    assert_string_equal(cmk_get(jobs[1].cmk, "sum").bytes, "4002000\n");
    cmk_free(jobs[1].cmk);
}

TEST(another_thread_can_interrupt)
{
    Job job = {host, "while(1)\nendwhile()"};
    for (start(&job); !job.has_ended; sched_yield())
        cmk_interrupt(host);
    assert_int_equal(finish(&job), CMK_INTERRUPTED);
    cmk_interrupt(host); // No run is under way, so this is forgotten.
    assert_run("foreach(i 1 2)\nendforeach()", CMK_OK);
    assert_run("unknown()", CMK_ERROR);
}

TEST(recursion_stays_within_a_small_stack)
{
    Job job = {host, "set(CMAKE_MAXIMUM_RECURSION_DEPTH 100000000)\n"
                     "function(f)\n f()\nendfunction()\nf()"};
    start(&job);
    assert_int_equal(finish(&job), CMK_ERROR);
    assert_complaint("stack");
}

static cmk_status note_locale(cmk_interp *cmk, size_t count, const cmk_text *args, void *locale)
{
    (void)cmk, (void)count, (void)args;
    *(locale_t *)locale = uselocale((locale_t)0);
    return CMK_OK;
}

// The numbers are put to the test only where the environment names a locale with a decimal comma.
TEST(the_locale_is_the_hosts_alone)
{
    locale_t in_command = (locale_t)0;
    cmk_add_command(host, "note_locale", note_locale, &in_command);
    (void)setlocale(LC_NUMERIC, "");
    assert_run("note_locale()\nif(1.25 LESS 1.5)\n string(JSON x GET [0.5] 0)\nendif()", CMK_OK);
    (void)setlocale(LC_NUMERIC, "C");
    assert_variable("x", "0.5");
    assert_true(in_command == LC_GLOBAL_LOCALE);
    assert_true(uselocale((locale_t)0) == LC_GLOBAL_LOCALE);
}

enum { MEMORY_CAP = 256 << 20 };

static cmk_status set_too_much(cmk_interp *cmk, size_t count, const cmk_text *args, void *returned)
{
    (void)count, (void)args;
    char *large = calloc(MEMORY_CAP / 2, 1);
    *(bool *)returned = cmk_set(cmk, "x", (cmk_text){large, MEMORY_CAP / 2}) == CMK_NO_MEMORY;
    free(large);
    return CMK_OK;
}

static bool survives_exhaustion(const char *script)
{
    cmk_interp *cmk = cmk_new();
    bool command_returned = false;
    cmk_add_command(cmk, "set_too_much", set_too_much, &command_returned);
    bool survives = run_in(cmk, script) == CMK_NO_MEMORY && run_in(cmk, "") == CMK_NO_MEMORY &&
                    !cmk_get(cmk, "UNIX").bytes && cmk_exit_code(cmk) == 1 &&
                    command_returned == (strstr(script, "set_too_much") != NULL);
    cmk_free(cmk);
    bool has_no_child = waitpid(-1, NULL, WNOHANG) < 0;
    return survives && has_no_child && run_in(host, "set(x 1)") == CMK_OK;
}

TEST(running_out_of_memory_spoils_only_that_interpreter)
{
#if defined(CMK_SANITIZED) || defined(__SANITIZE_THREAD__)
    skip(); // A sanitizer cannot work under a cap on memory.
#endif
    const char *const scripts[] = {
        "set(x a)\nfunction(f)\n string(APPEND x ${x})\n f()\nendfunction()\nf()",
        "execute_process(COMMAND cat /dev/zero OUTPUT_VARIABLE x)",
        "set_too_much()",
    };
    for (size_t i = 0; i < COUNT_OF(scripts); i++) {
        pid_t child = fork();
        if (child == 0) {
            bool is_capped = setrlimit(RLIMIT_AS, &(struct rlimit){MEMORY_CAP, MEMORY_CAP}) == 0;
            _exit(is_capped && survives_exhaustion(scripts[i]) ? 0 : 2);
        }
        int status;
        assert_int_equal(waitpid(child, &status, 0), child);
        assert_int_equal(status, 0);
    }
}

#define HOSTED(test) cmocka_unit_test_setup_teardown(test, set_up, tear_down)

int main(void)
{
    const struct CMUnitTest tests[] = {
        // First, while no thread has left address space in use.
        HOSTED(running_out_of_memory_spoils_only_that_interpreter),
        HOSTED(variables_may_hold_nul_be_empty_or_be_undefined),
        HOSTED(cache_definitions_act_like_the_d_option),
        HOSTED(definitions_and_policies_last_and_errors_unwind),
        HOSTED(the_exit_code_is_that_of_the_last_run),
        HOSTED(files_run_and_modules_are_bundled),
        HOSTED(output_of_scripts_and_their_programs_is_captured),
        HOSTED(commands_work_in_the_scope_of_their_caller),
        HOSTED(commands_fail_with_or_without_a_message),
        HOSTED(watchers_see_only_what_commands_set),
        HOSTED(interpreters_share_nothing_and_may_nest),
        HOSTED(misuse_is_refused),
        HOSTED(a_null_interpreter_is_out_of_memory),
        HOSTED(two_threads_run_at_once),
        HOSTED(another_thread_can_interrupt),
        HOSTED(recursion_stays_within_a_small_stack),
        HOSTED(the_locale_is_the_hosts_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
