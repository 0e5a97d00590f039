// message() in all its modes.
#include "commands/message.h"

#include "base/list.h"
#include "commands/builtins.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "formats/truth.h"

static const char *const level_names[] = {
    [LOG_ERROR] = "ERROR",   [LOG_WARNING] = "WARNING", [LOG_NOTICE] = "NOTICE",
    [LOG_STATUS] = "STATUS", [LOG_VERBOSE] = "VERBOSE", [LOG_DEBUG] = "DEBUG",
    [LOG_TRACE] = "TRACE",
};

LogLevel log_level_named(Text name)
{
    for (LogLevel level = LOG_ERROR; level <= LOG_TRACE; level++)
        if (text_equal_ignoring_case(name, text_of(level_names[level])))
            return level;
    return LOG_UNSET;
}

const char *log_level_name(LogLevel level)
{
    return level_names[level];
}

LogLevel log_level_in_force(Interp *interp)
{
    if (interp->settings.log_level != LOG_UNSET)
        return interp->settings.log_level;
    const Value *chosen = variable_get_named(interp, TEXT("CMAKE_MESSAGE_LOG_LEVEL"));
    LogLevel level = chosen ? log_level_named(value_text(chosen)) : LOG_UNSET;
    return level != LOG_UNSET ? level : LOG_STATUS;
}

typedef enum {
    MODE_FATAL_ERROR,
    MODE_SEND_ERROR,
    MODE_WARNING,
    MODE_AUTHOR_WARNING,
    MODE_DEPRECATION,
    MODE_NOTICE,
    MODE_STATUS,
    MODE_VERBOSE,
    MODE_DEBUG,
    MODE_TRACE,
    MODE_CHECK_START,
    MODE_CHECK_PASS,
    MODE_CHECK_FAIL,
    MODE_CONFIGURE_LOG,
} Mode;

static const Keyword modes[] = {
    [MODE_FATAL_ERROR] = {"FATAL_ERROR"},
    [MODE_SEND_ERROR] = {"SEND_ERROR"},
    [MODE_WARNING] = {"WARNING"},
    [MODE_AUTHOR_WARNING] = {"AUTHOR_WARNING"},
    [MODE_DEPRECATION] = {"DEPRECATION"},
    [MODE_NOTICE] = {"NOTICE", .since = "3.15"},
    [MODE_STATUS] = {"STATUS"},
    [MODE_VERBOSE] = {"VERBOSE", .since = "3.15"},
    [MODE_DEBUG] = {"DEBUG", .since = "3.15"},
    [MODE_TRACE] = {"TRACE", .since = "3.15"},
    [MODE_CHECK_START] = {"CHECK_START", .since = "3.17"},
    [MODE_CHECK_PASS] = {"CHECK_PASS", .since = "3.17"},
    [MODE_CHECK_FAIL] = {"CHECK_FAIL", .since = "3.17"},
    [MODE_CONFIGURE_LOG] = {"CONFIGURE_LOG", .since = "3.26"},
    {0},
};

static LogLevel level_of(Mode mode)
{
    if (mode < MODE_NOTICE)
        return mode <= MODE_SEND_ERROR ? LOG_ERROR : LOG_WARNING;
    return mode <= MODE_TRACE ? (LogLevel)(LOG_NOTICE + (mode - MODE_NOTICE)) : LOG_STATUS;
}

static void append_joined_variable(Interp *interp, Buffer *out, Text name, Text separator)
{
    ListView elements = list_view(variable_get_named(interp, name), DROP_EMPTY);
    for (size_t i = 0; i < elements.count; i++) {
        buffer_append(out, i > 0 ? separator : TEXT(""));
        buffer_append(out, elements.items[i]);
    }
    list_view_free(&elements);
}

// What goes before each line: "[context] " and the indent.
static void append_margin(Interp *interp, Buffer *margin)
{
    if (interp->settings.log_context ||
        variable_is_on(interp, TEXT("CMAKE_MESSAGE_CONTEXT_SHOW"))) {
        buffer_append_byte(margin, '[');
        append_joined_variable(interp, margin, TEXT("CMAKE_MESSAGE_CONTEXT"), TEXT("."));
        if (margin->length > 1)
            buffer_append(margin, TEXT("] "));
        else
            margin->length = 0;
    }
    append_joined_variable(interp, margin, TEXT("CMAKE_MESSAGE_INDENT"), TEXT(""));
}

static Status print(Interp *interp, Stream stream, Text text)
{
    Buffer margin = STACK_BUFFER;
    Buffer out = STACK_BUFFER;
    append_margin(interp, &margin);
    if (stream == STREAM_OUT)
        buffer_append(&out, TEXT("-- "));
    for (size_t start = 0, end = 0; end != NOT_FOUND; start = end + 1) {
        end = margin.length > 0 ? text_find_byte(text, '\n', start) : NOT_FOUND;
        buffer_append(&out, buffer_text(&margin));
        buffer_append(&out, text_between(text, start, end == NOT_FOUND ? text.length : end));
        buffer_append_byte(&out, '\n');
    }
    Status status = output_write(interp, stream, buffer_text(&out));
    buffer_free(&margin);
    buffer_free(&out);
    return status;
}

static void free_checks(Interp *interp, void *checks)
{
    (void)interp;
    values_free(checks);
}

// The texts of the CHECK_STARTs that await their result.
static Values *open_checks(Interp *interp)
{
    static const AttachmentKind kind = {sizeof(Values), free_checks};
    return interp_attachment(interp, &kind);
}

static Status finish_check(Interp *interp, Mode mode, Text result)
{
    Values *checks = open_checks(interp);
    if (checks->count == 0)
        return report(interp, SEVERITY_DEVELOPER, NULL,
                      "this %s is ignored, because no check is under way" HINT
                      "each result needs a message(CHECK_START) of its own before it",
                      modes[mode].name);
    Value *line = value_append(value_append(checks->items[--checks->count], TEXT(" - ")), result);
    Status status = print(interp, STREAM_OUT, value_text(line));
    value_release(line);
    return status;
}

static bool is_set_and_off(Interp *interp, Text name)
{
    Text setting = value_text_or_empty(variable_get_named(interp, name));
    return setting.length > 0 && !is_not_found(setting) && !is_true_constant(setting);
}

// Variables can make an error of these two kinds of warning, or silence them.
static Status warn_adjustably(Interp *interp, Mode mode, Text text)
{
    bool deprecates = mode == MODE_DEPRECATION;
    Diagnostic warning =
        diagnostic_here(interp, deprecates ? SEVERITY_DEPRECATION : SEVERITY_DEVELOPER);
    warning.message = text;
    warning.is_user_text = true;
    warning.is_promoted = deprecates
                              ? variable_is_on(interp, TEXT("CMAKE_ERROR_DEPRECATED"))
                              : is_set_and_off(interp, TEXT("CMAKE_SUPPRESS_DEVELOPER_ERRORS"));
    bool is_hidden =
        log_level_in_force(interp) < LOG_WARNING ||
        (deprecates ? is_set_and_off(interp, TEXT("CMAKE_WARN_DEPRECATED"))
                    : variable_is_on(interp, TEXT("CMAKE_SUPPRESS_DEVELOPER_WARNINGS")));
    return is_hidden && !warning.is_promoted ? STATUS_OK : diagnostic_report(interp, &warning);
}

static Status deliver(Interp *interp, Mode mode, Value *message)
{
    Text text = value_text(message);
    if (mode == MODE_AUTHOR_WARNING || mode == MODE_DEPRECATION)
        return warn_adjustably(interp, mode, text);
    if (mode == MODE_CONFIGURE_LOG || level_of(mode) > log_level_in_force(interp))
        return STATUS_OK; // Script mode has no configure log.
    switch (mode) {
    case MODE_FATAL_ERROR:
        return report_text(interp, SEVERITY_FATAL, text);
    case MODE_SEND_ERROR:
        return report_text(interp, SEVERITY_ERROR, text);
    case MODE_WARNING:
        return report_text(interp, SEVERITY_WARNING, text);
    case MODE_CHECK_PASS:
    case MODE_CHECK_FAIL:
        return finish_check(interp, mode, text);
    case MODE_CHECK_START:
        values_push(open_checks(interp), value_retain(message));
        return print(interp, STREAM_OUT, text);
    default:
        return print(interp, mode == MODE_NOTICE ? STREAM_ERR : STREAM_OUT, text);
    }
}

static Status run_message(Interp *interp, Args args)
{
    const Keyword *mode = keyword_find(modes, args_text(args, 0));
    Value *message = args_join(args_from(args, mode != NULL), TEXT(""));
    Status status = deliver(interp, mode ? (Mode)(mode - modes) : MODE_NOTICE, message);
    value_release(message);
    return status;
}

const CommandSpec message_commands[] = {
    {"message",
     run_message,
     {1, MANY},
     "message([<mode>] <text>...)",
     "Prints its arguments with nothing between them: on stdout for STATUS and below, else on "
     "stderr.",
     .keywords = modes},
    {0},
};
