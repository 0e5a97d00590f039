// Running other programs. No shell is involved: arguments arrive exactly as given.
#ifndef CMK_OS_PROCESS_H
#define CMK_OS_PROCESS_H

#include "base/values.h"
#include "os/environment.h"
#include "os/error.h"

typedef enum {
    CHANNEL_INHERIT,    // This process's own stream.
    CHANNEL_NULL,       // Empty input, or discarded output.
    CHANNEL_DESCRIPTOR, // An open file, which stays the caller's.
    CHANNEL_MEMORY,     // Input comes from `text`; output is appended to `buffer`.
    CHANNEL_CALLBACK,   // Output only: `receive` gets it piece by piece.
    CHANNEL_MERGED,     // Errors only: they go where the output goes, in the order written.
} ChannelKind;

// Where one of the standard streams leads.
typedef struct {
    ChannelKind kind;
    int descriptor;
    Text text;
    Buffer *buffer;
    bool (*receive)(void *context, Text piece); // Returns false to end the pipeline early.
    void *context;
} Channel;

// Programs that run side by side, each writing to the next. Only `commands` and `count` are needed.
typedef struct {
    const Args *commands; // Each is a program, looked for on PATH, and its arguments.
    size_t count;
    const Environment *environment; // Null for this process's own.
    const char *directory;          // Null for this process's own.
    Channel input;                  // Of the first program.
    Channel output;                 // Of the last.
    Channel errors;                 // Of all.
    double timeout;                 // In seconds; zero for none.
} Pipeline;

typedef enum {
    PROCESS_EXITED,      // `code` is its exit status.
    PROCESS_SIGNALLED,   // `code` is the signal that ended it.
    PROCESS_NOT_STARTED, // `code` is an OsError: ENOENT if there is no such program or directory.
} ProcessEnd;

typedef struct {
    ProcessEnd end;
    int code;
} ProcessResult;

static inline bool process_succeeded(ProcessResult result)
{
    return result.end == PROCESS_EXITED && result.code == 0;
}

// Runs until every program has ended and closed its output, and fills in a result for each. Returns
// ETIMEDOUT, ECANCELED (a callback refused) or another error if the run had to be cut short; the
// programs and their descendants have then been ended.
OsError os_run_pipeline(const Pipeline *pipeline, ProcessResult results[]);

// Runs one program with empty input and appends what it prints. A null buffer discards that stream.
ProcessResult os_run_and_capture(const Environment *environment, Args command, Buffer *output,
                                 Buffer *errors);

// Turns this process into the program, which is looked for on PATH. Returns only if that fails.
OsError os_replace_process(const Environment *environment, Args command);

// Appends "exited with status 2", "was ended by signal 11" or "could not be started: ...".
void process_describe(ProcessResult result, Buffer *out);

// Ends the programs of the pipeline that this thread is running, if any, and their descendants:
// first with `signal`, and then by force. Safe to call from a signal handler.
void os_end_running_pipeline(int signal);

#endif
