#include "tools/trace.h"
Status trace_start(Interp *interp, TraceOptions options)
{
    (void)interp;
    (void)options;
    return STATUS_ERROR;
}
Status trace_finish(Interp *interp)
{
    (void)interp;
    return STATUS_OK;
}
Status trace_switch(Interp *interp, bool on, bool expand)
{
    (void)interp;
    (void)on;
    (void)expand;
    return STATUS_ERROR;
}
