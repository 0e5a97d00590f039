// Building diagnostics and acting on them. How they look is in diagnostic_layout.c.
#include "eval/diagnostic.h"

#include "eval/advice.h"
#include "eval/diagnostic_layout.h"
#include "eval/provenance.h"
#include "eval/suspects.h"
#include "eval/variables.h"
#include "formats/truth.h"

// A command that is called on another's behalf is written nowhere, so that other stands for it.
static Span written_name(const Frame *frame)
{
    while (frame->kind == FRAME_INDIRECT && frame->caller->node)
        frame = frame->caller;
    return node_name_span(frame->node);
}

static Diagnostic diagnostic_at(const Frame *frame, Severity severity)
{
    const Node *node = frame->node;
    return (Diagnostic){
        .severity = severity,
        .message = TEXT(""),
        .notes = TEXT(""),
        .script = frame->script,
        .line = node ? node->line : 0,
        .command = node ? node->spelling : TEXT(""),
        .callers = frame->caller,
        .excerpt = node ? frame->script : NULL,
        .span = node ? written_name(frame) : (Span){0},
    };
}

Diagnostic diagnostic_here(const Interp *interp, Severity severity)
{
    return diagnostic_at(interp->frame, severity);
}

Diagnostic diagnostic_outside_command(const Interp *interp, Severity severity)
{
    Frame outside = *interp->frame;
    if (outside.callable)
        return diagnostic_at(outside.caller, severity);
    outside.node = NULL;
    return diagnostic_at(&outside, severity);
}

static WarningMode warning_mode(const Settings *settings, Severity severity)
{
    if (severity == SEVERITY_DEVELOPER)
        return settings->developer_warnings;
    if (severity != SEVERITY_DEPRECATION)
        return WARNINGS_SHOWN;
    return settings->deprecation_warnings;
}

Status diagnostic_report(Interp *interp, const Diagnostic *diagnostic)
{
    WarningMode mode = diagnostic->is_promoted
                           ? WARNINGS_AS_ERRORS
                           : warning_mode(&interp->settings, diagnostic->severity);
    if (mode == WARNINGS_HIDDEN)
        return STATUS_OK;
    Buffer notes = {0};
    const Frame *frame = interp->frame;
    bool is_about_command = frame->node && diagnostic->callers == frame->caller;
    if (!diagnostic->is_user_text && diagnostic->excerpt) {
        suspects_note(interp, &notes, diagnostic, is_about_command ? frame->node : NULL);
        if (is_about_command)
            provenance_note_macro(interp, &notes);
    }
    if (diagnostic->notes.length > 0)
        buffer_append(&notes, diagnostic->notes);
    Diagnostic full = *diagnostic;
    full.notes = buffer_text(&notes);
    full.is_promoted = mode == WARNINGS_AS_ERRORS;

    Buffer text = {0};
    diagnostic_layout(interp, &full, &text);
    bool is_taken =
        interp->filter.take && interp->filter.take(interp->filter.context, interp, &full);
    Status status = is_taken ? STATUS_OK : output_write(interp, STREAM_ERR, buffer_text(&text));
    buffer_free(&text);
    OBSERVE(interp, EVENT_DIAGNOSTIC, .diagnostic = &full);
    buffer_free(&notes);

    bool is_fatal = full.severity == SEVERITY_FATAL || full.is_promoted;
    interp->failed |= is_fatal || full.severity == SEVERITY_ERROR;
    interp->halted |= is_fatal;
    return is_fatal ? STATUS_ERROR : status;
}

static Status report_blaming(Interp *interp, Severity severity, const Value *culprit, Text message,
                             Text last_notes, bool shows_arguments)
{
    Diagnostic diagnostic = diagnostic_here(interp, severity);
    const Argument *argument = provenance_of(interp, culprit);
    Buffer notes = {0};
    if (shows_arguments)
        provenance_note_arguments(interp, &notes);
    else if (argument && severity == SEVERITY_FATAL)
        provenance_note_shift(interp, argument, &notes);
    if (argument) {
        diagnostic.span = argument->span;
        provenance_note_blanks(interp, argument, &notes);
    }
    buffer_append(&notes, last_notes);
    diagnostic.message = message;
    diagnostic.notes = buffer_text(&notes);
    Status status = diagnostic_report(interp, &diagnostic);
    buffer_free(&notes);
    return status;
}

static Status PRINTF_LIKE(4, 0)
    report_formatted(Interp *interp, Severity severity, const Value *culprit, const char *format,
                     va_list arguments)
{
    Buffer message = {0};
    buffer_vprintf(&message, format, arguments);
    Status status =
        report_blaming(interp, severity, culprit, buffer_text(&message), TEXT(""), false);
    buffer_free(&message);
    return status;
}

Status fail(Interp *interp, const Value *culprit, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_formatted(interp, SEVERITY_FATAL, culprit, format, arguments);
    va_end(arguments);
    return STATUS_ERROR;
}

Status report(Interp *interp, Severity severity, const Value *culprit, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    Status status = report_formatted(interp, severity, culprit, format, arguments);
    va_end(arguments);
    return status;
}

Status report_bare(Interp *interp, Severity severity, const char *format, ...)
{
    Buffer message = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&message, format, arguments);
    va_end(arguments);
    Diagnostic diagnostic = diagnostic_here(interp, severity);
    diagnostic.message = buffer_text(&message);
    diagnostic.is_bare = true;
    diagnostic.excerpt = NULL;
    Status status = diagnostic_report(interp, &diagnostic);
    buffer_free(&message);
    return status;
}

Status report_text(Interp *interp, Severity severity, Text text)
{
    Diagnostic diagnostic = diagnostic_here(interp, severity);
    diagnostic.message = text;
    diagnostic.is_user_text = true;
    return diagnostic_report(interp, &diagnostic);
}

Status fail_with_arguments(Interp *interp, const Value *culprit, Text message)
{
    report_blaming(interp, SEVERITY_FATAL, culprit, message, TEXT(""), true);
    return STATUS_ERROR;
}

Status fail_with_notes(Interp *interp, const Value *culprit, Text message, Text notes)
{
    report_blaming(interp, SEVERITY_FATAL, culprit, message, notes, false);
    return STATUS_ERROR;
}

Status warn_policy(Interp *interp, Policy policy, const Value *culprit, const char *format, ...)
{
    Buffer effect = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&effect, format, arguments);
    va_end(arguments);
    Text advice = buffer_text(&effect);
    Text what = text_cut(&advice, HINT[0]);
    Status status =
        report(interp, SEVERITY_DEVELOPER, culprit,
               "policy CMP%04u is not set, so the old behaviour applies: %.*s" HINT
               "%.*s%sfor the new behaviour, call cmake_minimum_required(VERSION %s) or "
               "cmake_policy(SET CMP%04u NEW) first",
               policy, TEXT_ARGS(what), TEXT_ARGS(advice), advice.length > 0 ? "\n" : "",
               policy_version(policy), policy);
    buffer_free(&effect);
    return status;
}

bool wants_optional_warning(Interp *interp, Policy policy)
{
    Buffer name = STACK_BUFFER;
    buffer_printf(&name, "CMAKE_POLICY_WARNING_CMP%04u", policy);
    Value *choice = variable_get_named(interp, buffer_text(&name));
    buffer_free(&name);
    return choice ? is_true_constant(value_text(choice))
                  : interp->settings.is_tracing || interp->settings.debug_output;
}

static const char *advice_for(OsError error, Text path)
{
    if (path.length == 0)
        return "the path is empty; is a variable misspelt or not set?";
    switch (error) {
    case ENOENT:
        return path.bytes[0] == '/' ? "check the spelling, and that its directory exists"
                                    : "a relative path starts from the working directory; for a "
                                      "file beside the script, use ${CMAKE_CURRENT_LIST_DIR}/";
    case EACCES:
    case EPERM:
    case EROFS:
        return "check the permissions of the file and of the directories above it";
    case EISDIR:
        return "name a file, not a directory";
    case ENOTDIR:
    case EEXIST:
        return "a file is in the way; remove it or choose another path";
    case ENOSPC:
    case EFBIG:
    case EDQUOT:
        return "make room, or write somewhere else";
    default:
        return "check the path and what is there";
    }
}

Status fail_os(Interp *interp, const Value *culprit, const char *action, Text path, OsError error)
{
    Value *nearest = error == ENOENT ? file_nearest(path) : NULL;
    Buffer hint = {0};
    if (nearest)
        buffer_printf(&hint, "did you mean %s?", QUOTE(nearest));
    else
        buffer_append_string(&hint, advice_for(error, path));
    fail(interp, culprit, "cannot %s %s: %s" HINT "%s", action, QUOTE_TEXT(path),
         os_error_text(error), buffer_string(&hint));
    buffer_free(&hint);
    value_release(nearest);
    return STATUS_ERROR;
}

Status fail_unpopped_policies(Interp *interp)
{
    return fail(interp, NULL,
                "a cmake_policy(PUSH) in here has no cmake_policy(POP), or a POP no PUSH" HINT
                "pair them up, or use block(SCOPE_FOR POLICIES), which cannot be left open");
}

Status fail_interrupted(Interp *interp)
{
    interp->interrupted = 0;
    interp->was_interrupted = true;
    return fail(interp, NULL, "interrupted");
}

// The whole call stack would be thousands of lines that hide the message.
Status fail_stack_exhausted(Interp *interp)
{
    enum { MOST_CALLERS = 20 };
    Buffer message = {0};
    buffer_printf(&message,
                  "calls nest %u deep, which is the limit of this process's stack" HINT
                  "check that the recursion has a case in which it stops; if it needs to go this "
                  "deep, use a loop or raise the stack size with ulimit -s",
                  (unsigned)interp->frame->depth);
    Diagnostic diagnostic = diagnostic_here(interp, SEVERITY_FATAL);
    diagnostic.message = buffer_text(&message);
    diagnostic.most_callers = MOST_CALLERS;
    if (interp->frame->depth > MOST_CALLERS + 1)
        diagnostic.notes = TEXT("note: only the innermost calls are listed\n");
    diagnostic_report(interp, &diagnostic);
    buffer_free(&message);
    return STATUS_ERROR;
}
