// The user's terminal, which is standard input. A process has one, so like the signals it is the
// program's business and not the library's.
#ifndef CMK_OS_TERMINAL_H
#define CMK_OS_TERMINAL_H

#include <signal.h>
#include <stdbool.h>
#include <stddef.h>

#include "os/error.h"

// Remembers the terminal's modes, and from now on puts them back however the process ends: by
// exit(), by a signal or by a crash. `output` is the descriptor that writes to the terminal.
OsError os_terminal_claim(int output);

// Raw mode delivers each key at once and unechoed, and marks pasted text.
OsError os_terminal_enter_raw(void);

// Goes back to the remembered modes, also if it was a child process that changed them.
void os_terminal_restore(void);

// Like os_catch_interrupts(), but also ends the line on which the terminal has echoed ^C.
void os_terminal_catch_interrupts(volatile sig_atomic_t *flag);

typedef struct {
    size_t columns, rows;
} TerminalSize;

// Of any terminal, not only the user's. 80 by 24 if it does not say.
TerminalSize os_terminal_size(int descriptor);

typedef enum {
    TERMINAL_BYTE,
    TERMINAL_SILENT, // The time ran out.
    TERMINAL_CLOSED,
    TERMINAL_INTERRUPTED,
    TERMINAL_RESIZED,   // This and the following come only in raw mode.
    TERMINAL_SUSPENDED, // Someone asks the process to stop: call os_terminal_suspend().
    TERMINAL_RESUMED,   // It was stopped without being asked, so the screen may hold anything.
} TerminalEvent;

enum { TERMINAL_NO_TIMEOUT = -1 };

// Reads one byte and no more, so that what is typed ahead is there for a child process.
TerminalEvent os_terminal_read(int milliseconds, char *byte);

bool os_terminal_has_input(void);

// Stops the process as Ctrl-Z does, and returns in raw mode once it has been continued.
void os_terminal_suspend(void);

#endif
