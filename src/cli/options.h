// Reading a command line by a table of options, which also gives the help text.
#ifndef CMK_CLI_OPTIONS_H
#define CMK_CLI_OPTIONS_H

#include "eval/interp.h"

typedef enum {
    OPTION_FLAG,
    OPTION_VALUE,    // -Dx, -D x, --name=x or --name x
    OPTION_OPTIONAL, // --name or --name=x
} OptionKind;

// A table of options ends with {0}.
typedef struct {
    const char *name;
    OptionKind kind;
    const char *placeholder; // For the value, such as "<file>".
    const char *summary;     // Null hides the option from the help.
} Option;

typedef enum {
    WORD_END,
    WORD_OPTION,
    WORD_PLAIN,   // Not an option. After "--", which is skipped, every word is plain.
    WORD_UNKNOWN, // It starts with a dash but is in no table.
    WORD_LACKS_VALUE,
} WordKind;

typedef struct {
    WordKind kind;
    size_t table; // Which table the option is in,
    size_t id;    // and where.
    Text word;    // As written.
    Text value;   // Empty if there is none. Both texts are followed by a NUL.
} Word;

// Start it as {tables, args}.
typedef struct {
    const Option *const *tables; // Up to a null.
    Args rest;
    bool is_past_options;
} OptionReader;

Word option_next(OptionReader *reader);

// Appends what is wrong with a WORD_UNKNOWN or WORD_LACKS_VALUE, with the nearest option if any.
// Returns whether the word looks like a slip for an option that exists.
bool option_explain(const OptionReader *reader, Word word, Buffer *out);

// Says that on standard error, and returns the exit status.
int option_refuse(const OptionReader *reader, Word word);

// Reports it as an error that points to the --help of `command`, and returns STATUS_ERROR.
Status option_fail(Interp *interp, const OptionReader *reader, Word word, const char *command);

// Appends a line for each option.
void options_describe(const Option *options, Buffer *out);

#endif
