#include "os/signals.h"

#include <errno.h>
#include <stdlib.h>
#include <sys/wait.h>

#include "os/process.h"
#include "os/program.h"
#include "os/temporary.h"

static volatile sig_atomic_t *volatile interrupt_flag;
static void (*volatile on_stack_overflow)(void);
static volatile uintptr_t stack_start;

// Returns the handler that was in place.
static void (*set_handler(int signal, void (*handler)(int)))(int)
{
    struct sigaction action = {.sa_handler = handler};
    struct sigaction before;
    sigfillset(&action.sa_mask);
    return sigaction(signal, &action, &before) == 0 ? before.sa_handler : SIG_DFL;
}

static void tidy_up(int signal)
{
    os_end_running_pipeline(signal);
    while (waitpid(-1, NULL, WNOHANG) > 0)
        continue;
    os_remove_temporaries();
}

static void tidy_up_and_die(int signal)
{
    tidy_up(signal);
    // Dying by the signal, once this handler returns, tells the parent what happened.
    set_handler(signal, SIG_DFL);
    raise(signal);
}

static void note_interrupt(int signal)
{
    int saved = errno;
    *interrupt_flag = 1;
    os_end_running_pipeline(signal);
    errno = saved;
}

// Unlike SIG_IGN, a handler is not passed on to other programs.
static void do_nothing(int signal)
{
    (void)signal;
}

void os_install_signal_handlers(void)
{
    static const int fatal_signals[] = {SIGINT, SIGTERM, SIGHUP};
    for (size_t i = 0; i < COUNT_OF(fatal_signals); i++)
        if (set_handler(fatal_signals[i], tidy_up_and_die) == SIG_IGN)
            set_handler(fatal_signals[i], SIG_IGN); // As `nohup` asked.
    set_handler(SIGPIPE, do_nothing);
    set_handler(SIGXFSZ, do_nothing);
    // If our parent left this ignored, the exit statuses of programs would be thrown away.
    set_handler(SIGCHLD, SIG_DFL);
}

void os_catch_interrupts(volatile sig_atomic_t *flag)
{
    if (flag)
        interrupt_flag = flag;
    set_handler(SIGINT, flag ? note_interrupt : tidy_up_and_die);
}

static void examine_fault(int signal, siginfo_t *info, void *context)
{
    enum { LARGEST_FRAME = 1 << 20 };
    (void)context;
    uintptr_t depth = stack_start - (uintptr_t)info->si_addr;
    bool is_fault = info->si_code == SEGV_MAPERR || info->si_code == SEGV_ACCERR;
    if (is_fault && depth < os_stack_size() + LARGEST_FRAME)
        on_stack_overflow();
    tidy_up_and_die(signal);
}

void os_catch_stack_overflow(void (*give_up)(void))
{
    static char spare_stack[128 * 1024];
    on_stack_overflow = give_up;
    stack_start = stack_position();
    struct sigaction action = {.sa_sigaction = examine_fault, .sa_flags = SA_SIGINFO | SA_ONSTACK};
    sigfillset(&action.sa_mask);
    if (sigaltstack(&(stack_t){.ss_sp = spare_stack, .ss_size = sizeof spare_stack}, NULL) == 0)
        sigaction(SIGSEGV, &action, NULL);
}

_Noreturn void os_tidy_up_and_fail(void)
{
    tidy_up(SIGTERM);
    quick_exit(EXIT_FAILURE);
}
