// What execute_process() shares with its forerunner, exec_program(), and with strict mode.
#ifndef CMK_COMMANDS_EXECUTE_PROCESS_H
#define CMK_COMMANDS_EXECUTE_PROCESS_H

#include "eval/command.h"
#include "eval/interp.h"
#include "os/process.h"

// Passes one of a pipeline's streams on to the script's output, into a buffer, or both.
typedef struct {
    Interp *interp;
    Stream stream;
    bool shows;
    bool keeps;
    Buffer kept;
} Relay;

Channel relay_channel(Relay *relay);

// Appends a result as RESULT_VARIABLE holds it: a number, or a phrase such as "Segmentation fault".
void append_result_text(Buffer *out, ProcessResult result);

// Runs a pipeline, and reports any failure but a timeout.
Status run_pipeline(Interp *interp, const Pipeline *pipeline, ProcessResult results[],
                    bool *timed_out);

// The place for a note, null at first. While there is one, a call that neither asks for the result
// nor has COMMAND_ERROR_IS_FATAL behaves as with LAST, and its error carries the note.
const char **unchecked_failure_note(Interp *interp);

Status exec_program(Interp *interp, Args args);
extern const Keyword exec_program_keywords[];

#endif
