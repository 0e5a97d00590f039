#include "tools/test/worker.h"

#include "base/memory.h"
#include "eval/diagnostic.h"
#include "eval/properties.h"
#include "eval/run.h"
#include "eval/suspects.h"
#include "eval/variables.h"
#include "formats/path.h"
#include "os/signals.h"
#include "tools/coverage/coverage.h"
#include "tools/session.h"
#include "tools/strict/strict.h"
#include "tools/test/commands.h"
#include "tools/test/discovery.h"
#include "tools/test/verdict.h"

typedef struct {
    Observer surveyor;
    const WorkerOrder *order;
    Verdict verdict;
    Properties defined; // The names of the tests in lower case.
} Worker;

// An interpreter's library with the test commands added.
typedef struct {
    Library library;
    struct {
        const CommandSpec **items;
        size_t count, capacity;
    } tables;
} TestLibrary;

static void free_library(Interp *interp, void *state)
{
    interp->library = &session_library;
    free(((TestLibrary *)state)->tables.items);
}

static void add_test_commands(Interp *interp)
{
    static const AttachmentKind kind = {sizeof(TestLibrary), free_library};
    TestLibrary *extended = interp_attachment(interp, &kind);
    for (CommandTables table = session_library.commands; *table; table++)
        ARRAY_PUSH(&extended->tables, *table);
    ARRAY_PUSH(&extended->tables, test_commands);
    ARRAY_PUSH(&extended->tables, NULL);
    extended->library = session_library;
    extended->library.commands = extended->tables.items;
    interp->library = &extended->library;
}

static Value *first_line(Text text)
{
    text = text_trim(text);
    return value_new(text_cut(&text, '\n'));
}

// The first error becomes the reason in the verdict, and is printed like any other.
static bool note_first_error(void *context, Interp *interp, const Diagnostic *diagnostic)
{
    Verdict *verdict = context;
    if (verdict->reason || (diagnostic->severity > SEVERITY_ERROR && !diagnostic->is_promoted))
        return false;
    Buffer reason = {0};
    if (diagnostic->line > 0 && !diagnostic->is_bare)
        buffer_printf(&reason, "%.*s:%u: ", TEXT_ARGS(diagnostic_path(interp, diagnostic->script)),
                      (unsigned)diagnostic->line);
    Text rest = diagnostic->message;
    buffer_append(&reason, text_trim(text_cut(&rest, HINT[0])));
    verdict->reason = first_line(buffer_text(&reason));
    buffer_free(&reason);
    return false;
}

// Code that the file evaluates has a path that starts with the file's own.
static bool is_written_in(const Script *script, Text file)
{
    Text path = value_text(script->path);
    return text_starts_with(path, file) &&
           (path.length == file.length || path.bytes[file.length] == ':');
}

static void note_definition(Observer *observer, Interp *interp, const Event *event)
{
    Worker *worker = (Worker *)observer;
    if (event->kind != EVENT_EXPANDED || event->node->kind != NODE_FUNCTION ||
        event->args.count == 0 || !is_test_name(args_text(event->args, 0)) ||
        !is_written_in(interp->frame->script, worker->order->file))
        return;
    Value *name = event->args.items[0];
    Buffer key = STACK_BUFFER;
    buffer_append_lower(&key, value_text(name));
    Value **slot = properties_slot(&worker->defined, buffer_text(&key));
    buffer_free(&key);
    if (*slot) {
        fail(interp, name,
             "the test %s is already defined on line %s, and that one would never run" HINT
             "rename one of them",
             QUOTE(name), (*slot)->bytes);
        return;
    }
    *slot = value_from_integer(event->node->line);
    values_push(&worker->verdict.functions, value_retain(name));
}

// A test finds its neighbours as the top of its file does.
static Status call_test(Interp *interp, const WorkerOrder *order)
{
    symbol_write(interp, interp->list_file, value_new(order->file));
    symbol_write(interp, interp->list_directory, value_new(path_directory(order->file)));
    return call_command(interp, text_of(order->function), (Args){0});
}

// Only a file that is a test itself may end with status 0. In a function, that would let the
// assertions after it pass unseen.
static void check_exit(Interp *interp, const WorkerOrder *order)
{
    if (interp->exit_code != 0 || order->function)
        report_bare(interp, SEVERITY_FATAL,
                    "cmake_language(EXIT %d) cut the test short" HINT
                    "end a test with return() or cmk_skip(); to test a script that exits, run it "
                    "with execute_process(COMMAND ${CMAKE_COMMAND} -P ...)",
                    interp->exit_code);
}

// Such a file would pass as a test that does nothing.
static void check_line_ends(Interp *interp, const WorkerOrder *order)
{
    const Script *lost = suspects_lost_script(interp);
    if (lost && text_equal(value_text(lost->path), order->file))
        report_bare(interp, SEVERITY_FATAL,
                    "this whole file is one comment, because its lines end with a carriage return "
                    "(CR) alone" HINT "save it with LF or CRLF line ends");
}

static void run_test(Interp *interp, Worker *worker)
{
    const WorkerOrder *order = worker->order;
    interp->filter = (DiagnosticFilter){note_first_error, &worker->verdict};
    if (order->surveys)
        observer_attach(interp, &worker->surveyor);
    Status status = session_run(interp, order->file);
    observer_detach(interp, &worker->surveyor);
    check_line_ends(interp, order);
    if (status == STATUS_OK && order->function)
        status = call_test(interp, order);
    Value *skip_reason = test_skip_reason(interp);
    if (status == STATUS_EXIT && !skip_reason)
        check_exit(interp, order);
    interp->filter = (DiagnosticFilter){0};

    worker->verdict.outcome = interp->failed ? TEST_FAILED
                              : skip_reason  ? TEST_SKIPPED
                                             : TEST_PASSED;
    if (worker->verdict.outcome == TEST_SKIPPED)
        value_replace(&worker->verdict.reason, first_line(value_text(skip_reason)));
}

static void set_arguments(Interp *interp, Text file)
{
    Values words = {0};
    values_push(&words, value_retain(interp->program));
    values_push_text(&words, TEXT("-P"));
    values_push_text(&words, file);
    session_set_arguments(interp, values_args(&words));
    values_free(&words);
}

Status worker_run(Interp *interp, const WorkerOrder *order)
{
    add_test_commands(interp);
    set_arguments(interp, order->file);
    interp->settings.colour = false;
    interp->settings.base_directory = order->base_directory;
    if (order->is_strict)
        strict_start(interp);
    coverage_join(interp);

    // When its time is up the test is interrupted, which makes it say where it was.
    os_catch_interrupts(&interp->interrupted);
    Worker worker = {{note_definition}, order};
    run_test(interp, &worker);
    os_catch_interrupts(NULL);

    Status status = coverage_leave(interp);
    OsError error = verdict_save(&worker.verdict, order->verdict_path);
    if (error)
        status = fail_os(interp, NULL, "write", text_of(order->verdict_path), error);
    verdict_free(&worker.verdict);
    properties_free(&worker.defined);
    return status;
}
