#define _DEFAULT_SOURCE // For the window's size and its signal.

#include "os/terminal.h"

#include <poll.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <termios.h>
#include <unistd.h>

#include "base/compiler.h"
#include "os/signals.h"
#include "os/stream.h"

#define MARK_PASTES "\033[?2004h"
#define UNMARK_PASTES "\033[?2004l"

static const int fatal_signals[] = {SIGHUP, SIGTERM, SIGQUIT, SIGABRT, SIGSEGV, SIGBUS,
                                    SIGFPE, SIGILL,  SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU};
static const int editing_signals[] = {SIGWINCH, SIGTSTP, SIGCONT};

// Signal handlers need all of this, so it cannot be passed around.
static struct {
    int output;
    pid_t owner; // A forked child inherits the handlers but not the duty.
    struct termios modes;
    struct sigaction before_fatal[COUNT_OF(fatal_signals)];
    struct sigaction before_editing[COUNT_OF(editing_signals)];
    struct sigaction before_interrupt;
    volatile sig_atomic_t is_raw, was_interrupted, was_resized, was_suspended, was_resumed;
} terminal;

// A signal that the parent process had ignored stays ignored.
static void handle(int signal, void (*handler)(int), struct sigaction *before)
{
    struct sigaction action = {.sa_handler = handler};
    sigfillset(&action.sa_mask);
    if (sigaction(signal, NULL, before) == 0 && before->sa_handler != SIG_IGN)
        sigaction(signal, &action, NULL);
}

// Safe in a signal handler. A job in the background must leave the terminal to the one in front.
static void put_modes_back(void)
{
    pid_t in_front = tcgetpgrp(OS_STDIN);
    if (getpid() != terminal.owner || (in_front > 0 && in_front != getpgrp()))
        return;
    if (terminal.is_raw)
        (void)os_write_all(terminal.output, TEXT(UNMARK_PASTES));
    tcsetattr(OS_STDIN, TCSANOW, &terminal.modes);
}

static void restore_and_pass_on(int signal)
{
    put_modes_back();
    for (size_t i = 0; i < COUNT_OF(fatal_signals); i++)
        if (fatal_signals[i] == signal)
            sigaction(signal, &terminal.before_fatal[i], NULL);
    raise(signal);
}

OsError os_terminal_claim(int output)
{
    if (tcgetattr(OS_STDIN, &terminal.modes) < 0)
        return errno;
    terminal.output = output;
    terminal.owner = getpid();
    for (size_t i = 0; i < COUNT_OF(fatal_signals); i++)
        handle(fatal_signals[i], restore_and_pass_on, &terminal.before_fatal[i]);
    return atexit(put_modes_back) == 0 && at_quick_exit(put_modes_back) == 0 ? 0 : ENOMEM;
}

static void note_signal(int signal)
{
    if (signal == SIGWINCH)
        terminal.was_resized = 1;
    else if (signal == SIGTSTP)
        terminal.was_suspended = 1;
    else
        terminal.was_resumed = 1;
}

OsError os_terminal_enter_raw(void)
{
    struct termios raw = terminal.modes;
    raw.c_iflag &= ~(tcflag_t)(BRKINT | ICRNL | INLCR | IGNCR | ISTRIP | IXON);
    raw.c_lflag &= ~(tcflag_t)(ECHO | ICANON | IEXTEN | ISIG);
    raw.c_cc[VMIN] = 1;
    raw.c_cc[VTIME] = 0;
    if (tcsetattr(OS_STDIN, TCSANOW, &raw) < 0)
        return errno;
    for (size_t i = 0; i < COUNT_OF(editing_signals) && !terminal.is_raw; i++)
        handle(editing_signals[i], note_signal, &terminal.before_editing[i]);
    terminal.is_raw = 1;
    return os_write_all(terminal.output, TEXT(MARK_PASTES));
}

void os_terminal_restore(void)
{
    put_modes_back();
    for (size_t i = 0; i < COUNT_OF(editing_signals) && terminal.is_raw; i++)
        sigaction(editing_signals[i], &terminal.before_editing[i], NULL);
    terminal.is_raw = terminal.was_interrupted = 0;
}

static void note_interrupt(int signal)
{
    int saved = errno;
    terminal.was_interrupted = 1;
    if (!terminal.is_raw)
        (void)os_write_all(terminal.output, TEXT("\n"));
    errno = saved;
    terminal.before_interrupt.sa_handler(signal);
}

void os_terminal_catch_interrupts(volatile sig_atomic_t *flag)
{
    os_catch_interrupts(flag);
    if (flag)
        handle(SIGINT, note_interrupt, &terminal.before_interrupt);
}

TerminalSize os_terminal_size(int descriptor)
{
    struct winsize size;
    if (ioctl(descriptor, TIOCGWINSZ, &size) < 0 || size.ws_col == 0 || size.ws_row == 0)
        return (TerminalSize){80, 24};
    return (TerminalSize){size.ws_col, size.ws_row};
}

static bool take(volatile sig_atomic_t *flag)
{
    bool was_set = *flag;
    *flag = 0;
    return was_set;
}

static TerminalEvent take_signal(void)
{
    return take(&terminal.was_interrupted) ? TERMINAL_INTERRUPTED
           : take(&terminal.was_suspended) ? TERMINAL_SUSPENDED
           : take(&terminal.was_resumed)   ? TERMINAL_RESUMED
           : take(&terminal.was_resized)   ? TERMINAL_RESIZED
                                           : TERMINAL_SILENT;
}

// Signals must be blocked; they are let in by `waiting_mask`, so none slips in before the wait.
static TerminalEvent await_input(int milliseconds, const sigset_t *waiting_mask)
{
    struct timespec limit = {milliseconds / 1000, milliseconds % 1000 * 1000000L};
    for (TerminalEvent event;;) {
        if ((event = take_signal()) != TERMINAL_SILENT)
            return event;
        fd_set input;
        FD_ZERO(&input);
        FD_SET(OS_STDIN, &input);
        int ready = pselect(OS_STDIN + 1, &input, NULL, NULL, milliseconds < 0 ? NULL : &limit,
                            waiting_mask);
        if (ready >= 0)
            return ready > 0 ? TERMINAL_BYTE : TERMINAL_SILENT;
        if (errno != EINTR)
            return TERMINAL_CLOSED;
    }
}

TerminalEvent os_terminal_read(int milliseconds, char *byte)
{
    sigset_t all, usual;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &usual);
    TerminalEvent event = await_input(milliseconds, &usual);
    sigprocmask(SIG_SETMASK, &usual, NULL);
    size_t count;
    if (event == TERMINAL_BYTE && (os_read(OS_STDIN, byte, 1, &count) || count == 0))
        return TERMINAL_CLOSED;
    return event;
}

bool os_terminal_has_input(void)
{
    struct pollfd input = {.fd = OS_STDIN, .events = POLLIN};
    return poll(&input, 1, 0) > 0;
}

void os_terminal_suspend(void)
{
    os_terminal_restore();
    kill(0, SIGTSTP);              // The whole job, as the terminal itself would.
    (void)os_terminal_enter_raw(); // If the terminal is gone, the next read says so.
}
