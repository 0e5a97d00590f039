#include "eval/files.h"

#include "eval/diagnostic.h"
#include "eval/function.h"
#include "eval/modules.h"
#include "eval/run.h"
#include "eval/script_cache.h"
#include "eval/suspects.h"
#include "eval/variables.h"
#include "formats/path.h"
#include "os/file.h"
#include "syntax/parser.h"

bool script_exists(const Interp *interp, const char *path)
{
    return module_bundled_at(interp, text_of(path)) || os_can_access(path, ACCESS_READ);
}

static Status report_problem(Interp *interp, const Script *script, const Problem *problem)
{
    Severity severity = problem->spares_caller ? SEVERITY_ERROR : SEVERITY_FATAL;
    return diagnostic_report(
        interp, &(Diagnostic){
                    .severity = problem->kind == PROBLEM_WARNING ? SEVERITY_DEVELOPER : severity,
                    .message = text_of(problem->message),
                    .script = script,
                    .line = problem->line,
                    .command = problem->command,
                    .callers = interp->frame,
                    .excerpt = problem->kind == PROBLEM_ENCODING ? NULL : script,
                    .span = problem->span,
                });
}

Script *script_parse(Interp *interp, Value *path, Value *source)
{
    Script *script = script_cache_find(interp, path, source);
    if (script)
        return script;
    script = script_new(&interp->symbols, path, source);
    Problems problems = {0};
    bool can_run = parse_script(script, &problems);
    for (size_t i = 0; i < problems.count; i++)
        can_run &= report_problem(interp, script, &problems.items[i]) == STATUS_OK;
    if (problems.count == 0)
        script_cache_add(interp, script);
    problems_free(&problems);
    if (can_run) {
        suspects_examine(interp, script);
        return script;
    }
    script_release(script);
    return NULL;
}

Script *script_load(Interp *interp, Value *path)
{
    const BundledModule *module = module_bundled_at(interp, value_text(path));
    Buffer bytes = {0};
    OsError error = 0;
    if (module)
        buffer_append(&bytes, module->text);
    else
        error = os_read_file_within(path->bytes, SOURCE_MAX_LENGTH, &bytes);
    if (error) {
        buffer_free(&bytes);
        if (error == EFBIG)
            fail(interp, NULL, SOURCE_TOO_LONG);
        else
            fail_os(interp, NULL, "read the script", value_text(path), error);
        return NULL;
    }
    Value *source = source_from_file(&bytes);
    Script *script = script_parse(interp, path, source);
    value_release(source);
    return script;
}

// The variables that say which file is running. Null stands for unset.
typedef struct {
    Value *file;
    Value *directory;
    Value *parent;
} FileVariables;

static Value *retain_binding(Interp *interp, Symbol *symbol)
{
    Value *value = symbol_peek(interp, symbol);
    return value_retain_if_any(value);
}

// Consumes the values.
static void set_file_variables(Interp *interp, FileVariables variables)
{
    scope_bind(&interp->scopes, interp->list_file, variables.file);
    scope_bind(&interp->scopes, interp->list_directory, variables.directory);
    scope_bind(&interp->scopes, interp->parent_list_file, variables.parent);
}

// Returns the variables as they were.
static FileVariables enter_file(Interp *interp, Value *path)
{
    FileVariables outer = {retain_binding(interp, interp->list_file),
                           retain_binding(interp, interp->list_directory),
                           retain_binding(interp, interp->parent_list_file)};
    set_file_variables(interp, (FileVariables){
                                   .file = value_retain(path),
                                   .directory = value_new(path_directory(value_text(path))),
                                   .parent = value_retain_if_any(outer.file),
                               });
    return outer;
}

// Even with no policy scope of its own, a script may pop only what it has pushed.
static Status run_commands_of_file(Interp *interp, Script *script, PolicyScoping scoping)
{
    PolicyStack *policies = &interp->policies;
    bool is_shared = scoping == NO_POLICY_SCOPE;
    PolicyEntry entry = {*policies_current(policies), .is_weak = is_shared, .is_fixed = is_shared};
    size_t outer = policies_enter(policies, entry);
    Status status = run_outermost_commands(interp, script->first, false);
    interp->frame->node = NULL;
    if (status == STATUS_RETURN)
        status = return_propagate(interp);
    if (!policies_leave(policies, outer) && status == STATUS_OK)
        return fail_unpopped_policies(interp);
    return status;
}

static Status run_script(Interp *interp, Script *script, FrameKind kind, PolicyScoping scoping)
{
    OBSERVE(interp, EVENT_SCRIPT, .script = script);
    Frame frame = {.kind = kind, .script = script};
    if (frame_enter(interp, &frame, script->first) != STATUS_OK)
        return STATUS_ERROR;
    FileVariables outer = enter_file(interp, script->path);
    Status status = run_commands_of_file(interp, script, scoping);
    set_file_variables(interp, outer);
    frame_leave(interp);
    return status;
}

Status script_include(Interp *interp, Script *script, PolicyScoping scoping)
{
    return run_script(interp, script, FRAME_FILE, scoping);
}

Status script_run(Interp *interp, Script *script, FrameKind kind)
{
    return run_script(interp, script, kind, NO_POLICY_SCOPE);
}

static Value *append_files(Value *stack, const Frame *frame)
{
    if (frame->kind == FRAME_ROOT)
        return stack;
    stack = append_files(stack, frame->caller);
    if (frame->kind == FRAME_INDIRECT)
        return stack;
    return value_append(value_append(stack, TEXT(";")), value_text(frame->script->path));
}

Value *script_file_stack(const Interp *interp)
{
    return append_files(value_new(TEXT("")), interp->frame);
}
