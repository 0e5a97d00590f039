// file(LOCK): taking turns with other processes.
#include "base/memory.h"
#include "commands/file.h"
#include "commands/path_lookup.h"
#include "eval/variables.h"
#include "formats/path.h"
#include "os/lock.h"
#include "os/stream.h"

enum { DIRECTORY, RELEASE, GUARD, RESULT_VARIABLE, TIMEOUT };
static const Keyword lock_keywords[] = {
    [DIRECTORY] = {"DIRECTORY", KEYWORD_FLAG},
    [RELEASE] = {"RELEASE", KEYWORD_FLAG},
    [GUARD] = {"GUARD", KEYWORD_VALUE},
    [RESULT_VARIABLE] = {"RESULT_VARIABLE", KEYWORD_VALUE},
    [TIMEOUT] = {"TIMEOUT", KEYWORD_VALUE},
    {0},
};

enum { GUARD_PROCESS, GUARD_FUNCTION, GUARD_FILE };
static const Keyword guards[] = {
    [GUARD_PROCESS] = {"PROCESS"}, [GUARD_FUNCTION] = {"FUNCTION"}, [GUARD_FILE] = {"FILE"}, {0}};

typedef struct {
    Value *path;
    int descriptor;
    const Frame *guard; // Leaving it releases the lock. Null if the lock lasts as the interpreter.
} Lock;

typedef struct {
    Lock *items;
    size_t count;
    size_t capacity;
} Locks;

static void release(Locks *locks, size_t index)
{
    // Nothing was written, so closing has nothing to report.
    (void)os_close(locks->items[index].descriptor, 0);
    value_release(locks->items[index].path);
    locks->items[index] = locks->items[--locks->count];
}

static void release_all(Interp *interp, void *state)
{
    (void)interp;
    Locks *locks = state;
    while (locks->count > 0)
        release(locks, 0);
    free(locks->items);
}

static const AttachmentKind held_locks = {sizeof(Locks), release_all};

static void release_guarded(Interp *interp, void *frame)
{
    Locks *locks = interp_attachment(interp, &held_locks);
    for (size_t i = locks->count; i-- > 0;)
        if (locks->items[i].guard == frame)
            release(locks, i);
}

static size_t find_lock(const Locks *locks, const Value *path)
{
    for (size_t i = 0; i < locks->count; i++)
        if (text_equal(value_text(locks->items[i].path), value_text(path)))
            return i;
    return NOT_FOUND;
}

typedef struct {
    Value *argument;
    Value *path;
    bool is_directory;
    bool releases;
    size_t guard;
    Value *result_name; // May be null.
    int64_t timeout;    // Negative for none.
} Request;

static Status apply_value(Interp *interp, size_t id, Value *value, Request *request)
{
    if (id == GUARD)
        return keyword_choose(interp, guards, value, "guard", &request->guard);
    if (id == RESULT_VARIABLE)
        request->result_name = value->length > 0 ? value : NULL;
    else if (!value_as_integer(value, &request->timeout) || request->timeout < 0)
        return fail(interp, value,
                    "TIMEOUT needs a whole number of seconds, but got %s" HINT
                    "0 tries once; without TIMEOUT the wait has no limit",
                    QUOTE(value));
    return STATUS_OK;
}

// Here a keyword's value may itself look like a keyword.
static Status parse_request(Interp *interp, Args args, Request *request)
{
    Status status = STATUS_OK;
    for (size_t i = 1; i < args.count && !status; i++) {
        size_t id;
        status = keyword_choose(interp, lock_keywords, args.items[i], "keyword", &id);
        request->is_directory |= id == DIRECTORY;
        request->releases |= id == RELEASE;
        if (status || lock_keywords[id].kind == KEYWORD_FLAG)
            continue;
        if (++i == args.count)
            return fail_usage(interp, args_last(args), "%s needs a value after it",
                              lock_keywords[id].name);
        status = apply_value(interp, id, args.items[i], request);
    }
    return status;
}

// Tells the script how it went, in CMake's words. `problem` is the error for one that did not ask.
static Status conclude(Interp *interp, const Request *request, const char *result,
                       const char *problem)
{
    if (request->result_name)
        variable_set_text(interp, request->result_name, text_of(result));
    else if (problem)
        return fail(interp, request->argument, "cannot lock %s: %s", QUOTE(request->path), problem);
    return STATUS_OK;
}

static Status refuse(Interp *interp, const Request *request, OsError error)
{
    if (error == ETIMEDOUT)
        return conclude(interp, request, "Timeout reached",
                        "another process held it until the TIMEOUT" HINT
                        "allow more time, or add RESULT_VARIABLE <variable> to go on without it");
    return conclude(interp, request, os_error_text(error), os_error_text(error));
}

// Takes over the descriptor.
static Status acquire(Interp *interp, const Request *request, int descriptor)
{
    Frame *guard = NULL;
    if (request->guard != GUARD_PROCESS)
        guard = frame_innermost(interp, request->guard == GUARD_FILE ? FRAME_FILE : FRAME_FUNCTION);
    if (!guard && request->guard == GUARD_FUNCTION) {
        (void)os_close(descriptor, 0);
        return conclude(interp, request, "'GUARD FUNCTION' not used in function definition",
                        "GUARD FUNCTION is used outside any function" HINT
                        "use GUARD FILE or GUARD PROCESS");
    }
    OsError error = os_lock(descriptor, request->timeout);
    if (error)
        return refuse(interp, request, os_close(descriptor, error));
    Locks *locks = interp_attachment(interp, &held_locks);
    ARRAY_PUSH(locks, (Lock){value_retain(request->path), descriptor, guard});
    if (guard)
        frame_defer(guard, release_guarded, guard);
    return conclude(interp, request, "0", NULL);
}

static Status carry_out(Interp *interp, const Request *request)
{
    Locks *locks = interp_attachment(interp, &held_locks);
    size_t held = find_lock(locks, request->path);
    if (held != NOT_FOUND && !request->releases)
        return conclude(interp, request, "File already locked",
                        "this script holds that lock already" HINT "RELEASE it first");
    if (held != NOT_FOUND) {
        release(locks, held);
        return conclude(interp, request, "0", NULL);
    }
    int descriptor = -1;
    OsError error = file_make_parents(interp, value_text(request->path));
    error = error ? error : os_open_for_locking(request->path->bytes, &descriptor);
    if (error)
        return fail_os(interp, request->argument, "make the lock file", value_text(request->path),
                       error);
    if (!request->releases)
        return acquire(interp, request, descriptor);
    (void)os_close(descriptor, 0);
    return conclude(interp, request, "0", NULL);
}

static Status file_lock(Interp *interp, Args args)
{
    Request request = {args.items[0], .guard = GUARD_PROCESS, .timeout = -1};
    Status status = parse_request(interp, args, &request);
    if (status)
        return status;
    Buffer path = STACK_BUFFER;
    lookup_full_path(interp, args_text(args, 0), value_text(interp->directory), &path);
    if (request.is_directory)
        path_append(&path, TEXT("cmake.lock"));
    request.path = value_from_buffer(&path);
    status = carry_out(interp, &request);
    value_release(request.path);
    return status;
}

const CommandSpec file_lock_subcommands[] = {
    {"LOCK",
     file_lock,
     {1, MANY},
     "file(LOCK <path> [DIRECTORY] [RELEASE] [GUARD <FUNCTION|FILE|PROCESS>] "
     "[RESULT_VARIABLE <out-var>] [TIMEOUT <seconds>])",
     "Takes or releases a lock that other scripts wait for.",
     "3.2",
     lock_keywords},
    {0},
};
