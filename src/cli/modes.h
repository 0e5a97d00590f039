// Mode: a first argument that makes cmk do something other than run a script.
#ifndef CMK_CLI_MODES_H
#define CMK_CLI_MODES_H

#include "base/values.h"

typedef struct {
    const char *name;
    const char *arguments; // For the help, like the summary.
    const char *summary;
    int (*main)(const char *argv0, Args args); // Gets the words after the name.
} Mode;

extern const Mode test_mode;
extern const Mode check_mode;
extern const Mode repl_mode;
extern const Mode debug_mode;
extern const Mode help_mode;
extern const Mode dump_tokens_mode;
extern const Mode dump_ast_mode;

#endif
