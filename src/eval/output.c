#include "eval/output.h"

#include "eval/diagnostic.h"
#include "os/stream.h"

Status output_write(Interp *interp, Stream stream, Text text)
{
    if (interp->sink.write) {
        interp->sink.write(interp->sink.context, stream, text);
        return STATUS_OK;
    }
    OsError error = os_write_all(stream == STREAM_OUT ? OS_STDOUT : OS_STDERR, text);
    if (!error)
        return STATUS_OK;
    if (stream == STREAM_OUT)
        return fail(interp, NULL,
                    "cannot write to standard output: %s" HINT
                    "check the file or program that the output goes to",
                    os_error_text(error));
    // There is nowhere left to explain; the exit status will have to do.
    interp->failed = interp->halted = true;
    return STATUS_ERROR;
}

Status output_status(Interp *interp, Text text)
{
    Buffer line = STACK_BUFFER;
    buffer_append(&line, TEXT("-- "));
    buffer_append(&line, text);
    buffer_append_byte(&line, '\n');
    Status status = output_write(interp, STREAM_OUT, buffer_text(&line));
    buffer_free(&line);
    return status;
}
