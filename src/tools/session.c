#include "tools/session.h"

#include "eval/cache.h"
#include "eval/diagnostic.h"
#include "eval/files.h"
#include "eval/variables.h"
#include "formats/cache_line.h"
#include "modules/library.h"
#include "os/file.h"
#include "os/program.h"
#include "os/stream.h"
#include "tools/exhaustion.h"
#include "tools/trace.h"

const Library session_library = {BUILT_IN, .set_tracing = trace_switch};

static bool is_enabled(const Environment *environment, Text name)
{
    const char *setting = environment_get(environment, name);
    return setting && *setting && strcmp(setting, "0") != 0;
}

bool session_wants_colour(const Environment *environment, int descriptor)
{
    const char *refusal = environment_get(environment, TEXT("NO_COLOR"));
    if (refusal && *refusal)
        return false;
    const char *terminal = environment_get(environment, TEXT("TERM"));
    return is_enabled(environment, TEXT("CLICOLOR_FORCE")) ||
           (!(terminal && strcmp(terminal, "dumb") == 0) && os_is_terminal(descriptor));
}

Interp *session_create(const char *argv0)
{
    Buffer program = STACK_BUFFER;
    os_own_path(argv0, &program);
    Interp *interp = interp_create(&session_library, buffer_text(&program));
    buffer_free(&program);
    exhaustion_watch(interp);
    interp->settings.colour = session_wants_colour(&interp->environment, OS_STDERR);
    return interp;
}

Value *session_script_path(const Interp *interp, Text path)
{
    return interp_absolute_path(interp, text_is(path, "-") ? TEXT("<stdin>") : path);
}

Value *session_read(Interp *interp, Text path)
{
    Value *absolute = session_script_path(interp, path);
    Buffer bytes = {0};
    OsError error = text_is(path, "-")
                        ? os_read_all(OS_STDIN, &bytes)
                        : os_read_file_within(absolute->bytes, SOURCE_MAX_LENGTH, &bytes);
    value_release(absolute);
    if (!error)
        return source_from_file(&bytes);
    buffer_free(&bytes);
    if (error == EFBIG)
        report_bare(interp, SEVERITY_FATAL, SOURCE_TOO_LONG);
    else
        report_bare(interp, SEVERITY_FATAL, "cannot read the script %s: %s", QUOTE_TEXT(path),
                    os_error_text(error));
    return NULL;
}

Script *session_load(Interp *interp, Text path)
{
    Value *source = session_read(interp, path);
    if (!source)
        return NULL;
    Value *absolute = session_script_path(interp, path);
    Script *script = script_parse(interp, absolute, source);
    if (!script)
        report_bare(interp, SEVERITY_FATAL, "nothing in %s was run", QUOTE_TEXT(path));
    value_release(source);
    value_release(absolute);
    return script;
}

Status session_run(Interp *interp, Text path)
{
    Script *script = session_load(interp, path);
    if (!script)
        return STATUS_ERROR;
    variable_set_named(interp, TEXT("CMAKE_SCRIPT_MODE_FILE"), value_retain(script->path));
    Status status = script_run(interp, script, FRAME_FILE);
    script_release(script);
    return status;
}

void session_set_arguments(Interp *interp, Args command_line)
{
    variable_set_named(interp, TEXT("CMAKE_ARGC"), value_from_integer((int64_t)command_line.count));
    for (size_t i = 0; i < command_line.count; i++) {
        Buffer name = STACK_BUFFER;
        buffer_append(&name, TEXT("CMAKE_ARGV"));
        buffer_append_integer(&name, (int64_t)i);
        variable_set_named(interp, buffer_text(&name), value_retain(command_line.items[i]));
        buffer_free(&name);
    }
}

Status session_define(Interp *interp, Text definition)
{
    CacheLine entry;
    if (!cache_line_parse(definition, &entry))
        return report_bare(interp, SEVERITY_FATAL,
                           "the definition %s has no value" HINT
                           "write -D<name>=<value> or -D<name>:<type>=<value>",
                           QUOTE_TEXT(definition));
    CacheType type = entry.has_type ? CACHE_STRING : CACHE_UNINITIALIZED;
    (void)cache_type_parse(entry.type, &type); // An unknown type is taken for STRING.
    cache_store(interp, entry.name, value_new(entry.value), type,
                TEXT("No help, variable specified on the command line."));
    return STATUS_OK;
}

int session_exit_status(const Interp *interp)
{
    return interp->failed ? 1 : interp->exit_code;
}
