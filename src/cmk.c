// The embedding interface: the border between a host program and an interpreter.
#include "cmk/cmk.h"

#include "base/memory.h"
#include "eval/cache.h"
#include "eval/callable.h"
#include "eval/diagnostic.h"
#include "eval/files.h"
#include "eval/variables.h"
#include "modules/library.h"
#include "os/locale.h"
#include "os/program.h"
#include "syntax/parser.h"

// Where the host's code is, which decides what it may ask for.
typedef enum {
    BETWEEN_RUNS = 1 << 0,
    IN_COMMAND = 1 << 1,
    IN_OUTPUT = 1 << 2,
} HostPlace;

struct cmk_interp {
    Interp *interp;
    HostPlace place;
    bool is_abandoned; // Memory ran out at some unknown point in changing `interp`.
    int exit_code;
    size_t stack_size;
    cmk_output *output;
    void *output_context;
    OsLocale *own_locale, *host_locale;
};

// The arguments of a call from the host, and its answer.
typedef struct {
    const char *name;
    cmk_text text;
    cmk_command *command;
    void *context;
} Request;

typedef cmk_status Action(cmk_interp *cmk, Request *request);

// Crossing the border.

static cmk_status admit(const cmk_interp *cmk, unsigned places)
{
    if (!cmk || cmk->is_abandoned)
        return CMK_NO_MEMORY;
    return cmk->place & places ? CMK_OK : CMK_MISUSE;
}

// Each call has its own recovery point, so that no jump passes over the host's frames.
static cmk_status attempt(cmk_interp *cmk, Action *action, Request *request)
{
    jmp_buf point;
    jmp_buf *outer = memory_recover_at(&point);
    if (setjmp(point)) {
        memory_recover_at(outer);
        cmk->is_abandoned = true;
        return CMK_NO_MEMORY;
    }
    cmk_status status = action(cmk, request);
    memory_recover_at(outer);
    return status;
}

static cmk_status perform(cmk_interp *cmk, unsigned places, Action *action, Request *request)
{
    cmk_status status = admit(cmk, places);
    if (status != CMK_OK)
        return status;
    if (!request->name)
        return CMK_MISUSE;
    cmk->host_locale = os_locale_use(cmk->own_locale);
    status = attempt(cmk, action, request);
    os_locale_use(cmk->host_locale);
    if (cmk->place == BETWEEN_RUNS)
        value_free_spares(); // They belong to this thread, which may be about to end.
    return status;
}

// Returns what callback_end() needs.
static HostPlace callback_begin(cmk_interp *cmk, HostPlace place)
{
    HostPlace outer = cmk->place;
    cmk->place = place;
    os_locale_use(cmk->host_locale);
    return outer;
}

static void callback_end(cmk_interp *cmk, HostPlace outer)
{
    cmk->place = outer;
    cmk->host_locale = os_locale_use(cmk->own_locale);
}

static Value *value_or_null(cmk_text text)
{
    return text.bytes ? value_new((Text){text.bytes, text.length}) : NULL;
}

static cmk_text host_text(const Value *value)
{
    return value ? (cmk_text){value->bytes, value->length} : (cmk_text){0};
}

const char *cmk_version(void)
{
    return CMK_VERSION;
}

cmk_text cmk_string(const char *string)
{
    return (cmk_text){string, string ? strlen(string) : 0};
}

// Interpreters.

static cmk_status create(cmk_interp *cmk, Request *request)
{
    static const Library library = {BUILT_IN};
    Buffer program = STACK_BUFFER;
    if (!os_find_program(&(Environment){0}, text_of(request->name), NULL, &program))
        buffer_append_string(&program, request->name);
    cmk->interp = interp_create(&library, buffer_text(&program));
    buffer_free(&program);
    return CMK_OK;
}

cmk_interp *cmk_new(void)
{
    cmk_interp *cmk = calloc(1, sizeof *cmk);
    if (!cmk)
        return NULL;
    cmk->place = BETWEEN_RUNS;
    cmk->stack_size = os_stack_size();
    cmk->own_locale = os_locale_new();
    if (cmk->own_locale && perform(cmk, BETWEEN_RUNS, create, &(Request){"cmk"}) == CMK_OK)
        return cmk;
    cmk_free(cmk);
    return NULL;
}

static cmk_status destroy(cmk_interp *cmk, Request *request)
{
    (void)request;
    interp_destroy(cmk->interp);
    return CMK_OK;
}

void cmk_free(cmk_interp *cmk)
{
    if (!cmk)
        return;
    if (cmk->interp && !cmk->is_abandoned)
        (void)attempt(cmk, destroy, NULL);
    if (cmk->own_locale)
        os_locale_free(cmk->own_locale);
    free(cmk);
}

// Running scripts.

static Script *load(Interp *interp, const Request *request)
{
    Value *path = interp_absolute_path(interp, text_of(request->name));
    Script *script;
    if (request->text.bytes) {
        Buffer bytes = {0};
        buffer_append(&bytes, (Text){request->text.bytes, request->text.length});
        Value *source = source_from_file(&bytes);
        script = script_parse(interp, path, source);
        value_release(source);
    } else {
        script = script_load(interp, path);
    }
    value_release(path);
    return script;
}

// A watcher is script code, which can run only below a running command. Consumes `value`.
static void set_unwatched(Interp *interp, Text name, Value *value)
{
    scope_bind(&interp->scopes, symbol_intern(&interp->symbols, name), value);
}

static cmk_status run(cmk_interp *cmk, Request *request)
{
    Interp *interp = cmk->interp;
    interp->failed = interp->halted = interp->was_interrupted = false;
    interp->exit_code = 0;
    interp->interrupted = 0;
    interp_allow_stack(interp, cmk->stack_size);

    Script *script = load(interp, request);
    if (script) {
        set_unwatched(interp, TEXT("CMAKE_SCRIPT_MODE_FILE"), value_retain(script->path));
        (void)script_run(interp, script, FRAME_FILE); // The flags below say how it went.
        script_release(script);
    }
    cmk->exit_code = interp->failed ? 1 : interp->exit_code;
    if (cmk->exit_code == 0)
        return CMK_OK;
    return interp->was_interrupted ? CMK_INTERRUPTED : CMK_ERROR;
}

cmk_status cmk_run_file(cmk_interp *cmk, const char *path)
{
    return perform(cmk, BETWEEN_RUNS, run, &(Request){path});
}

cmk_status cmk_run_text(cmk_interp *cmk, const char *name, cmk_text text)
{
    return perform(cmk, BETWEEN_RUNS, run, &(Request){name, text.bytes ? text : cmk_string("")});
}

int cmk_exit_code(const cmk_interp *cmk)
{
    return !cmk || cmk->is_abandoned ? 1 : cmk->exit_code;
}

void cmk_interrupt(cmk_interp *cmk)
{
    if (cmk)
        cmk->interp->interrupted = 1;
}

cmk_status cmk_allow_stack(cmk_interp *cmk, size_t size)
{
    cmk_status status = admit(cmk, BETWEEN_RUNS);
    if (status != CMK_OK)
        return status;
    if (size < CMK_LEAST_STACK || size > stack_position())
        return CMK_MISUSE;
    cmk->stack_size = size;
    return CMK_OK;
}

// Variables.

static cmk_status get_variable(cmk_interp *cmk, Request *request)
{
    Symbol *symbol = symbol_find(&cmk->interp->symbols, text_of(request->name));
    request->text = host_text(symbol ? symbol_peek(cmk->interp, symbol) : NULL);
    return CMK_OK;
}

cmk_text cmk_get(cmk_interp *cmk, const char *name)
{
    Request request = {name};
    (void)perform(cmk, BETWEEN_RUNS | IN_COMMAND, get_variable, &request); // Failure is no value.
    return request.text;
}

static cmk_status set_variable(cmk_interp *cmk, Request *request)
{
    Value *value = value_or_null(request->text);
    if (cmk->place == BETWEEN_RUNS) {
        set_unwatched(cmk->interp, text_of(request->name), value);
        return CMK_OK;
    }
    variable_set_named(cmk->interp, text_of(request->name), value);
    return cmk->interp->halted ? CMK_ERROR : CMK_OK;
}

cmk_status cmk_set(cmk_interp *cmk, const char *name, cmk_text value)
{
    return perform(cmk, BETWEEN_RUNS | IN_COMMAND, set_variable, &(Request){name, value});
}

static cmk_status set_cache(cmk_interp *cmk, Request *request)
{
    if (request->text.bytes)
        cache_store(cmk->interp, text_of(request->name), value_or_null(request->text),
                    CACHE_UNINITIALIZED, TEXT("Set by the program that runs the script."));
    else
        cache_remove(cmk->interp, text_of(request->name));
    return CMK_OK;
}

cmk_status cmk_set_cache(cmk_interp *cmk, const char *name, cmk_text value)
{
    return perform(cmk, BETWEEN_RUNS | IN_COMMAND, set_cache, &(Request){name, value});
}

// Callbacks.

static void pass_output(void *context, Stream stream, Text text)
{
    cmk_interp *cmk = context;
    char *terminated = text_duplicate(text);
    HostPlace outer = callback_begin(cmk, IN_OUTPUT);
    cmk->output(stream == STREAM_OUT ? CMK_STDOUT : CMK_STDERR, (cmk_text){terminated, text.length},
                cmk->output_context);
    callback_end(cmk, outer);
    free(terminated);
}

cmk_status cmk_set_output(cmk_interp *cmk, cmk_output *output, void *context)
{
    cmk_status status = admit(cmk, BETWEEN_RUNS | IN_COMMAND);
    if (status != CMK_OK)
        return status;
    cmk->output = output;
    cmk->output_context = context;
    cmk->interp->sink = (OutputSink){output ? pass_output : NULL, cmk};
    return CMK_OK;
}

typedef struct {
    cmk_interp *cmk;
    cmk_command *run;
    void *context;
} HostCommand;

static Status call_host(Interp *interp, Args args, void *context)
{
    const HostCommand *command = context;
    cmk_interp *cmk = command->cmk;
    cmk_text *texts = memory_zeroed(args.count, sizeof *texts);
    for (size_t i = 0; i < args.count; i++)
        texts[i] = host_text(args.items[i]);
    HostPlace outer = callback_begin(cmk, IN_COMMAND);
    cmk_status status = command->run(cmk, args.count, texts, command->context);
    callback_end(cmk, outer);
    free(texts);

    if (cmk->is_abandoned)
        memory_exhausted(); // The host's frames are out of the way now.
    if (interp->halted)
        return STATUS_ERROR;
    return status == CMK_OK ? STATUS_OK
                            : fail(interp, NULL,
                                   "this command failed, and gave no reason" HINT
                                   "it belongs to the program that runs the script");
}

static bool can_name_command(Text name)
{
    Buffer lower = STACK_BUFFER;
    buffer_append_lower(&lower, name);
    bool can = is_identifier(name) && !steers_control_flow(buffer_text(&lower));
    buffer_free(&lower);
    return can;
}

static cmk_status add_command(cmk_interp *cmk, Request *request)
{
    Text name = text_of(request->name);
    if (!request->command || !can_name_command(name))
        return CMK_MISUSE;
    HostCommand *command = memory_allocate(sizeof *command);
    *command = (HostCommand){cmk, request->command, request->context};
    define_host_command(cmk->interp, name, call_host, command, free);
    return CMK_OK;
}

cmk_status cmk_add_command(cmk_interp *cmk, const char *name, cmk_command *command, void *context)
{
    return perform(cmk, BETWEEN_RUNS | IN_COMMAND, add_command,
                   &(Request){name, .command = command, .context = context});
}

static cmk_status report_failure(cmk_interp *cmk, Request *request)
{
    fail(cmk->interp, NULL, "%s", request->name);
    return CMK_ERROR;
}

cmk_status cmk_fail(cmk_interp *cmk, const char *message)
{
    return perform(cmk, IN_COMMAND, report_failure, &(Request){message});
}
