#include "tools/repl/dialogue.h"

#include <stdlib.h>

#include "formats/printable.h"
#include "os/stream.h"
#include "os/terminal.h"
#include "tools/repl/entry.h"
#include "tools/session.h"

static bool can_move_cursor(const Environment *environment, int output)
{
    const char *kind = environment_get(environment, TEXT("TERM"));
    return os_is_terminal(output) && !(kind && strcmp(kind, "dumb") == 0);
}

// Prompts go to standard error, so that standard output can be redirected; or else the other way.
void dialogue_open(Dialogue *dialogue, EditorClient client, const char *history_name)
{
    const Environment environment = {0};
    int output = !os_is_terminal(OS_STDERR) && os_is_terminal(OS_STDOUT) ? OS_STDOUT : OS_STDERR;
    client.is_finished = entries_are_finished;
    *dialogue = (Dialogue){.editor = {client, {output, session_wants_colour(&environment, output)}},
                           .unread = TEXT(""),
                           .colour = session_wants_colour(&environment, OS_STDOUT)};
    if (os_terminal_claim(output) != 0)
        return;
    dialogue->medium =
        can_move_cursor(&environment, output) ? MEDIUM_EDITOR : MEDIUM_PLAIN_TERMINAL;
    dialogue->editor.history = history_open(&environment, history_name);
}

int dialogue_close(Dialogue *dialogue, int status)
{
    dialogue_catch_interrupts(dialogue, NULL);
    editor_free(&dialogue->editor);
    buffer_free(&dialogue->lines);
    bool was_unseen = dialogue->had_error && !dialogue_is_interactive(dialogue);
    return dialogue->is_broken || was_unseen ? EXIT_FAILURE : status;
}

void dialogue_catch_interrupts(const Dialogue *dialogue, volatile sig_atomic_t *flag)
{
    if (dialogue_is_interactive(dialogue))
        os_terminal_catch_interrupts(flag);
}

static void break_off(Dialogue *dialogue, const char *action, OsError error)
{
    if (!dialogue->is_broken)
        dialogue_complain(dialogue, "cannot %s: %s", action, os_error_text(error));
    dialogue->is_broken = dialogue->has_ended = true;
}

// A byte at a time, as a shell does, so that a child process can have the input that follows.
static Input read_byte(Dialogue *dialogue, char *byte)
{
    if (dialogue->medium == MEDIUM_PLAIN_TERMINAL) {
        TerminalEvent event = os_terminal_read(TERMINAL_NO_TIMEOUT, byte);
        return event == TERMINAL_BYTE          ? INPUT_READ
               : event == TERMINAL_INTERRUPTED ? INPUT_CANCELLED
                                               : INPUT_ENDED;
    }
    size_t count;
    OsError error = os_read(OS_STDIN, byte, 1, &count);
    if (error)
        break_off(dialogue, "read standard input", error);
    return count > 0 ? INPUT_READ : INPUT_ENDED;
}

static void prompt_plainly(const Dialogue *dialogue, const char *prompt)
{
    if (dialogue->medium == MEDIUM_PLAIN_TERMINAL) // If it has gone, reading will say so.
        (void)os_write_all(dialogue->editor.screen.output, text_of(prompt));
}

static Input read_plain_line(Dialogue *dialogue, const char *prompt, Buffer *line)
{
    prompt_plainly(dialogue, prompt);
    Input input = INPUT_READ;
    for (char byte = 0; byte != '\n' && (input = read_byte(dialogue, &byte)) == INPUT_READ;)
        buffer_append_byte(line, byte);
    if (input != INPUT_ENDED)
        return input;
    prompt_plainly(dialogue, "\n");
    dialogue->has_ended = true;
    return line->length > 0 ? INPUT_READ : INPUT_ENDED;
}

// The line is valid until the next call.
static Input read_line(Dialogue *dialogue, bool is_first, Text *line)
{
    if (dialogue->unread.length == 0) {
        const EditorClient *client = &dialogue->editor.client;
        dialogue->lines.length = 0;
        if (dialogue_is_interactive(dialogue))
            os_terminal_restore();
        Input input =
            dialogue->has_ended ? INPUT_ENDED
            : dialogue->medium == MEDIUM_EDITOR
                ? editor_read(&dialogue->editor, &dialogue->lines)
                : read_plain_line(dialogue, is_first ? client->prompt : client->continuation,
                                  &dialogue->lines);
        if (input != INPUT_READ)
            return input;
        dialogue->unread = buffer_text(&dialogue->lines);
    }
    *line = text_cut(&dialogue->unread, '\n');
    Encoding encoding;
    size_t mark = encoding_from_mark(*line, &encoding);
    if (is_first && encoding == ENCODING_UTF8)
        *line = text_from(*line, mark);
    return INPUT_READ;
}

// An entry that the input cuts short is handed on, so that the parser can say what it lacks.
Value *dialogue_read(Dialogue *dialogue)
{
    Entry entry = {0};
    Input input;
    for (Text line; (input = read_line(dialogue, entry.text.length == 0, &line)) != INPUT_ENDED;) {
        if (input == INPUT_CANCELLED) {
            buffer_free(&entry.text);
            entry = (Entry){0};
        } else if (entry_add_line(&entry, line)) {
            break;
        }
    }
    dialogue->has_ended |= input == INPUT_ENDED;
    bool has_entry = entry.text.length > 0 && !dialogue->is_broken;
    Value *source = source_from_file(&entry.text);
    Value *text = has_entry ? value_new(text_trim(value_text(source))) : NULL;
    value_release(source);
    if (text && dialogue->medium == MEDIUM_PLAIN_TERMINAL)
        history_add(&dialogue->editor.history, value_text(text));
    return text;
}

void dialogue_print(Dialogue *dialogue, Buffer *text)
{
    OsError error = os_write_all(OS_STDOUT, buffer_text(text));
    buffer_free(text);
    if (error)
        break_off(dialogue, "write to standard output", error);
}

void dialogue_say(Dialogue *dialogue, const char *format, ...)
{
    Buffer line = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&line, format, arguments);
    va_end(arguments);
    buffer_append_byte(&line, '\n');
    dialogue_print(dialogue, &line);
}

static void warn(const char *label, Text message)
{
    Buffer line = {0};
    buffer_printf(&line, "%s: %.*s\n", label, TEXT_ARGS(message));
    (void)os_write_all(OS_STDERR, buffer_text(&line)); // There is nowhere else to say it.
    buffer_free(&line);
}

void dialogue_note_error(Dialogue *dialogue)
{
    dialogue->had_error = true;
    if (text_trim(dialogue->unread).length > 0)
        warn("note", TEXT("the lines after that were not run; the Up key brings them back"));
    dialogue->unread = TEXT("");
}

void dialogue_complain(Dialogue *dialogue, const char *format, ...)
{
    Buffer message = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&message, format, arguments);
    va_end(arguments);
    Text hint = buffer_text(&message);
    warn("error", text_cut(&hint, HINT[0]));
    if (hint.length > 0)
        warn("help", hint);
    buffer_free(&message);
    dialogue_note_error(dialogue);
}
