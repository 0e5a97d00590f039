// Tracing: printing each command as it runs, in CMake's formats.
#ifndef CMK_TOOLS_TRACE_H
#define CMK_TOOLS_TRACE_H

#include "eval/interp.h"

typedef enum { TRACE_HUMAN, TRACE_JSON } TraceFormat;

typedef struct {
    bool expand; // Show arguments with their references replaced.
    TraceFormat format;
    Args sources; // If any, only files whose paths end in one of these. Must outlive the run.
    const char *redirect; // A file to write to instead of standard error, or null.
} TraceOptions;

// Traces from now until the interpreter is destroyed. Fails if the file cannot be written.
Status trace_start(Interp *interp, TraceOptions options);

// Closes the trace's file, if there is one; fails if that shows that it is incomplete.
Status trace_finish(Interp *interp);

// cmake_language(TRACE).
Status trace_switch(Interp *interp, bool on, bool expand);

#endif
