// Nothing here may allocate, so the diagnostic is written piece by piece and has no excerpt.
#include "tools/exhaustion.h"

#include "base/memory.h"
#include "base/number.h"
#include "eval/diagnostic.h"
#include "os/signals.h"
#include "os/stream.h"

// Memory belongs to the whole process, and whoever runs out of it has no interpreter at hand.
static const Interp *volatile watched;

static void say(Text text)
{
    (void)os_write_all(OS_STDERR, text); // There is nowhere else to say it.
}

static void say_header(const Interp *interp)
{
    const Node *node = interp ? interp->frame->node : NULL;
    if (!node || !interp->frame->script) {
        say(TEXT("CMake Error: "));
        return;
    }
    char digits[INTEGER_TEXT_SIZE];
    say(TEXT("CMake Error at "));
    say(diagnostic_path(interp, interp->frame->script));
    say(TEXT(":"));
    say(integer_format(node->line, digits));
    say(TEXT(" ("));
    say(node->spelling);
    say(TEXT("):\n  "));
}

static _Noreturn void give_up(Text explanation)
{
    say_header(watched);
    say(explanation);
    os_tidy_up_and_fail();
}

static void run_out_of_memory(void)
{
    give_up(TEXT("out of memory\n"
                 "  help: look for a value that grows without end, or an input that has none; if "
                 "the work needs this much, check ulimit -v\n"));
}

// The evaluator stops recursion in good time, but cannot know that the system will grant less stack
// than it promised, as it does when memory is short.
static void run_out_of_stack(void)
{
    give_up(TEXT("out of memory for the stack\n"
                 "  help: look for recursion that never stops; if the script needs to nest this "
                 "deep, check ulimit -s and ulimit -v\n"));
}

void exhaustion_prepare(void)
{
#ifdef CMK_SANITIZED
    const bool is_sanitized = true; // A sanitizer's own report of a bad address says more.
#else
    const bool is_sanitized = false;
#endif
    memory_give_up_with(run_out_of_memory);
    if (!is_sanitized)
        os_catch_stack_overflow(run_out_of_stack);
}

static void forget(Interp *interp, void *state)
{
    (void)state;
    if (watched == interp)
        watched = NULL;
}

void exhaustion_watch(Interp *interp)
{
    static const AttachmentKind kind = {1, forget};
    interp_attachment(interp, &kind);
    watched = interp;
}
