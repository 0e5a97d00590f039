// The description of a tool of `cmk -E`, and what all tools use to speak.
#ifndef CMK_CLI_TOOL_TABLE_H
#define CMK_CLI_TOOL_TABLE_H

#include "base/quote.h"
#include "eval/command.h"
#include "os/error.h"

// A table of tools ends with {0}.
typedef struct Tool {
    const char *name;
    int (*run)(const struct Tool *tool, Args args); // Returns the exit status.
    Arity arity;
    const char *usage;   // What follows the name.
    const char *summary; // Null for a tool that only generated build files call; it is not listed.
    int variant;         // Tells apart rows that share a function.
} Tool;

extern const Tool content_tools[], copy_tools[], file_tools[], process_tools[], text_tools[];

// These fill a file each; their rows are among the content tools.
int tool_bin2c(const Tool *tool, Args args);
int tool_tar(const Tool *tool, Args args);

// These three explain a failure on standard error and return 1. The message may have a HINT.
int tool_fail(const Tool *tool, const char *format, ...) PRINTF_LIKE(2, 3);

// The hint is the tool's usage.
int tool_fail_usage(const Tool *tool, const char *format, ...) PRINTF_LIKE(2, 3);

// Returns 0 and says nothing if `error` is none. `action` is a verb: "cannot <action> <path>".
int tool_check(const Tool *tool, const char *action, Text path, OsError error);

// Writes to standard output, and returns the exit status.
int tool_print(const Tool *tool, Text text);

// The same, leaving the buffer freed.
int tool_print_buffer(const Tool *tool, Buffer *buffer);

// Opens a file, or standard input for "-". End with tool_close_input(), which is like os_close().
OsError tool_open_input(const Value *path, int *descriptor);
OsError tool_close_input(int descriptor, OsError earlier);

#endif
