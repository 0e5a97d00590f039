// Dialogue: the exchange with a user, which the REPL and the debugger share. Entries come from the
// line editor, from a terminal that is too simple for that, or without prompts from a pipe or file.
#ifndef CMK_TOOLS_REPL_DIALOGUE_H
#define CMK_TOOLS_REPL_DIALOGUE_H

#include <signal.h>

#include "base/quote.h"
#include "tools/editor/editor.h"

typedef enum { MEDIUM_STREAM, MEDIUM_PLAIN_TERMINAL, MEDIUM_EDITOR } Medium;

typedef struct {
    Medium medium;
    Editor editor;
    Buffer lines; // What the editor last returned: a paste may hold several entries.
    Text unread;
    bool colour; // On standard output.
    bool has_ended;
    bool had_error; // An entry went wrong.
    bool is_broken; // Input or output failed, which has been reported.
} Dialogue;

// Once in a process. The client's `is_finished` is filled in here.
void dialogue_open(Dialogue *dialogue, EditorClient client, const char *history_name);

// Returns the exit status: 1 if the dialogue is broken, or if an entry went wrong and nobody was
// there to see it; otherwise `status`.
int dialogue_close(Dialogue *dialogue, int status);

static inline bool dialogue_is_interactive(const Dialogue *dialogue)
{
    return dialogue->medium != MEDIUM_STREAM;
}

// The next entry, without white space around it, or null at the end of the input.
Value *dialogue_read(Dialogue *dialogue);

// On a terminal, has Ctrl-C set the flag from now on. Otherwise it goes on ending the process.
void dialogue_catch_interrupts(const Dialogue *dialogue, volatile sig_atomic_t *flag);

// Writes the buffer to standard output, and frees it.
void dialogue_print(Dialogue *dialogue, Buffer *text);

// Writes a line to standard output.
void dialogue_say(Dialogue *dialogue, const char *format, ...) PRINTF_LIKE(2, 3);

// Notes that the entry went wrong. Whatever was pasted after it is dropped, as it may depend on it.
void dialogue_note_error(Dialogue *dialogue);

// The same with a message for standard error, which may have a HINT.
void dialogue_complain(Dialogue *dialogue, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
