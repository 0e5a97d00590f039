// What a script prints. Nothing is buffered, so it stays in order with what child processes print.
#ifndef CMK_EVAL_OUTPUT_H
#define CMK_EVAL_OUTPUT_H

#include "base/text.h"
#include "eval/status.h"

typedef enum { STREAM_OUT, STREAM_ERR } Stream;

// Takes the output in place of the process's own streams, if `write` is not null.
typedef struct {
    void (*write)(void *context, Stream stream, Text text);
    void *context;
} OutputSink;

// A failure to write is reported, and stops the script.
Status output_write(Interp *interp, Stream stream, Text text);

// Prints "-- ", the text and a newline on standard output, like message(STATUS).
Status output_status(Interp *interp, Text text);

#endif
