// How the cmk program reacts to signals. They belong to the whole process, so the library leaves
// them to its host.
#ifndef CMK_OS_SIGNALS_H
#define CMK_OS_SIGNALS_H

#include <signal.h>

// SIGINT, SIGTERM and SIGHUP end the running programs and remove the temporary files before they
// end this process. SIGPIPE and SIGXFSZ become the errors EPIPE and EFBIG.
void os_install_signal_handlers(void);

// From now on SIGINT ends the running programs and sets `*flag`, and this process lives on. A
// system call that is waiting fails with EINTR. A null `flag` makes SIGINT fatal again.
void os_catch_interrupts(volatile sig_atomic_t *flag);

// Calls `give_up`, as a signal handler on a stack of its own, if the caller's stack cannot grow. It
// must not return.
void os_catch_stack_overflow(void (*give_up)(void));

// Ends the running programs, removes the temporary files and exits with status 1. It allocates
// nothing and is async-signal-safe.
_Noreturn void os_tidy_up_and_fail(void);

#endif
