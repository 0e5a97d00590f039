#include "eval/diagnostic_layout.h"

#include "formats/paragraphs.h"
#include "formats/path.h"
#include "formats/style.h"
#include "os/stream.h"
#include "os/terminal.h"

enum { INDENT = 2 };

// Escape sequences for the body; the frame never has any.
typedef struct {
    const char *message, *marks, *label, *plain;
} Palette;

static Palette palette_for(const Interp *interp, const Diagnostic *diagnostic)
{
    if (!interp->settings.colour)
        return (Palette){"", "", "", ""};
    bool is_error = diagnostic->severity <= SEVERITY_ERROR || diagnostic->is_promoted;
    return (Palette){STYLE_BOLD, is_error ? STYLE_BOLD_RED : STYLE_BOLD_YELLOW, STYLE_BOLD_CYAN,
                     STYLE_PLAIN};
}

// How long the lines of an explanation may be. Only a terminal limits them, so that in a log each
// can be searched for whole.
static size_t width_for(const Interp *interp)
{
    enum { WIDEST = 100 };
    if (interp->sink.write || !os_is_terminal(OS_STDERR))
        return SIZE_MAX;
    size_t columns = os_terminal_size(OS_STDERR).columns;
    return columns < WIDEST ? columns : WIDEST;
}

Text diagnostic_path(const Interp *interp, const Script *script)
{
    Text path = value_text(script->path);
    const char *base = interp->settings.base_directory;
    Text directory = base ? text_of(base) : value_text(interp->directory);
    if (path.length == directory.length || !path_is_within(path, directory))
        return path;
    return text_from(path, directory.length + (directory.length > 1));
}

static const char *title(const Diagnostic *diagnostic)
{
    switch (diagnostic->severity) {
    case SEVERITY_WARNING:
        return "CMake Warning";
    case SEVERITY_DEVELOPER:
        return diagnostic->is_promoted ? "CMake Error (dev)" : "CMake Warning (dev)";
    case SEVERITY_DEPRECATION:
        return diagnostic->is_promoted ? "CMake Deprecation Error" : "CMake Deprecation Warning";
    case SEVERITY_DEBUG:
        return "CMake Debug Log";
    default:
        return "CMake Error";
    }
}

// file:line (command)
static void append_place(const Interp *interp, Buffer *out, const Script *script, uint32_t line,
                         Text command)
{
    buffer_append(out, diagnostic_path(interp, script));
    if (line > 0)
        buffer_printf(out, ":%lld", line_as_shown(line));
    if (line > 0 && command.length > 0)
        buffer_printf(out, " (%.*s)", TEXT_ARGS(command));
}

static void append_call_stack(const Interp *interp, Buffer *out, const Diagnostic *diagnostic)
{
    const char *heading = "Call Stack (most recent call first):\n";
    size_t left = diagnostic->most_callers > 0 ? diagnostic->most_callers : SIZE_MAX;
    for (const Frame *frame = diagnostic->callers; frame && left > 0; frame = frame->caller) {
        // CMake tests these conditions outside any command, which shows when one calls a watcher.
        if (!frame->node || !frame->script || frame->node->kind == NODE_ELSEIF ||
            frame->node->kind == NODE_WHILE)
            continue;
        buffer_printf(out, "%s  ", heading);
        append_place(interp, out, frame->script, frame->node->line, frame->node->spelling);
        buffer_append_byte(out, '\n');
        heading = "";
        left--;
    }
}

// Appends the text and a newline, with the indent before each line but the first.
static void append_hanging(Buffer *out, Text text, Margins margins, const char *off)
{
    paragraphs_fold(out, text_cut(&text, '\n'), margins);
    margins.first = margins.indent;
    while (text.length > 0) {
        Text line = text_cut(&text, '\n');
        buffer_append_byte(out, '\n');
        buffer_append_repeated(out, ' ', line.length > 0 ? margins.indent : 0);
        paragraphs_fold(out, line, margins);
    }
    buffer_printf(out, "%s\n", off);
}

// Such as "  help: ...", with the text lined up after the label.
static void append_labelled(Buffer *out, Text label, Text text, Palette palette, size_t width)
{
    buffer_printf(out, "  %s%.*s:%s ", palette.label, TEXT_ARGS(label), palette.plain);
    size_t indent = INDENT + label.length + strlen(": ");
    append_hanging(out, text, (Margins){indent, indent, width}, "");
}

static void append_excerpt(Buffer *out, const Diagnostic *diagnostic, Palette palette)
{
    buffer_append_byte(out, '\n');
    source_excerpt(out, value_text(diagnostic->excerpt->source), diagnostic->span, palette.marks,
                   palette.plain);
}

// What is wrong, where, any notes, and how to mend it. The first line has reached `column`.
static void append_explanation(const Interp *interp, Buffer *out, const Diagnostic *diagnostic,
                               size_t column)
{
    Palette palette = palette_for(interp, diagnostic);
    size_t width = width_for(interp);
    Text hint = diagnostic->message;
    buffer_append_string(out, palette.message);
    append_hanging(out, text_cut(&hint, HINT[0]), (Margins){column, INDENT, width}, palette.plain);
    if (diagnostic->excerpt)
        append_excerpt(out, diagnostic, palette);
    for (Text notes = diagnostic->notes; notes.length > 0;) {
        Text note = text_cut(&notes, '\n');
        Text label = text_cut(&note, ':');
        append_labelled(out, label, text_from(note, text_starts_with(note, TEXT(" "))), palette,
                        width);
    }
    if (hint.length > 0)
        append_labelled(out, TEXT("help"), hint, palette, width);
}

static const char *footer(const Diagnostic *diagnostic)
{
    if (diagnostic->severity != SEVERITY_DEVELOPER)
        return "\n\n";
    return diagnostic->is_promoted
               ? "This error is for project developers. Use -Wno-error=dev to suppress it.\n\n"
               : "This warning is for project developers.  Use -Wno-dev to suppress it.\n\n";
}

void diagnostic_layout(const Interp *interp, const Diagnostic *diagnostic, Buffer *out)
{
    buffer_append_string(out, title(diagnostic));
    if (diagnostic->is_bare) {
        buffer_append(out, TEXT(": "));
        append_explanation(interp, out, diagnostic, strlen(title(diagnostic)) + strlen(": "));
        return;
    }
    if (diagnostic->script) {
        buffer_append_string(out, diagnostic->line > 0 ? " at " : " in ");
        append_place(interp, out, diagnostic->script, diagnostic->line, diagnostic->command);
    }
    buffer_append(out, TEXT(":\n"));
    if (diagnostic->is_user_text) {
        paragraphs_format(out, diagnostic->message);
    } else {
        buffer_append_repeated(out, ' ', INDENT);
        append_explanation(interp, out, diagnostic, INDENT);
    }
    append_call_stack(interp, out, diagnostic);
    buffer_append_string(out, footer(diagnostic));
}
