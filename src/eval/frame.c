#include "eval/frame.h"

#include "base/memory.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"

static int64_t recursion_limit(Interp *interp)
{
    enum { DEFAULT_LIMIT = 1000 };
    Value *setting = symbol_peek(interp, interp->recursion_limit);
    int64_t limit;
    return setting && value_as_integer(setting, &limit) && limit >= 0 ? limit : DEFAULT_LIMIT;
}

static COLD Status refuse_frame(Interp *interp, Frame *frame, Node *first)
{
    frame->node = first;
    interp->frame = frame;
    if (interp->interrupted)
        fail_interrupted(interp);
    else if (frame->depth <= recursion_limit(interp))
        fail_stack_exhausted(interp);
    else
        fail(interp, NULL,
             "calls nest more than %lld deep" HINT
             "check that the recursion has a case in which it stops; if it needs to go this deep, "
             "raise CMAKE_MAXIMUM_RECURSION_DEPTH",
             (long long)recursion_limit(interp));
    interp->frame = frame->caller;
    return STATUS_ERROR;
}

Status frame_enter(Interp *interp, Frame *frame, Node *first)
{
    frame->caller = interp->frame;
    frame->depth = frame->caller->depth + 1;
    if (UNLIKELY(frame->depth > recursion_limit(interp) || interp->interrupted ||
                 stack_position() < interp->stack_limit) &&
        first)
        return refuse_frame(interp, frame, first);
    interp->frame = frame;
    OBSERVE(interp, EVENT_FRAME_ENTER);
    return STATUS_OK;
}

void frame_leave(Interp *interp)
{
    Frame *frame = interp->frame;
    OBSERVE(interp, EVENT_FRAME_LEAVE);
    while (UNLIKELY(frame->cleanups)) {
        Cleanup *cleanup = frame->cleanups;
        frame->cleanups = cleanup->next;
        cleanup->run(interp, cleanup->context);
        free(cleanup);
    }
    if (frame->caller)
        interp->frame = frame->caller;
}

Frame *frame_innermost(const Interp *interp, FrameKind kind)
{
    Frame *frame = interp->frame;
    while (frame && frame->kind != kind)
        frame = frame->caller;
    return frame;
}

void frame_defer(Frame *frame, void (*run)(Interp *interp, void *context), void *context)
{
    Cleanup *cleanup = memory_allocate(sizeof *cleanup);
    *cleanup = (Cleanup){run, context, frame->cleanups};
    frame->cleanups = cleanup;
}
