// Interp: all the state of one interpreter. Any number can exist in a process.
#ifndef CMK_EVAL_INTERP_H
#define CMK_EVAL_INTERP_H

#include <signal.h>

#include "eval/observer.h"
#include "eval/output.h"
#include "eval/scope.h"
#include "os/environment.h"

// The CMake whose behaviour cmk follows.
#define CMAKE_VERSION "4.3.1"

typedef enum {
    LOG_UNSET,
    LOG_ERROR,
    LOG_WARNING,
    LOG_NOTICE,
    LOG_STATUS,
    LOG_VERBOSE,
    LOG_DEBUG,
    LOG_TRACE,
} LogLevel;

typedef enum { WARNINGS_DEFAULT, WARNINGS_SHOWN, WARNINGS_HIDDEN, WARNINGS_AS_ERRORS } WarningMode;

// What the command line can choose. All zeros is the default.
typedef struct {
    LogLevel log_level;
    bool log_context;
    bool is_tracing, debug_output; // Either brings out the optional warnings of policies.
    WarningMode developer_warnings;
    WarningMode deprecation_warnings;
    bool colour;                // In diagnostics.
    const char *base_directory; // They show paths relative to this; null for the run's own.
} Settings;

// A module that is compiled into the program. A table of them ends with {0}.
typedef struct {
    const char *name; // Such as "FindGit.cmake".
    Text text;
} BundledModule;

// What the layers above the evaluator supply. It must outlive the interpreter.
typedef struct {
    CommandTables commands;
    const BundledModule *modules;
    const char *version; // Of cmk.

    // Carries out cmake_language(TRACE).
    Status (*set_tracing)(Interp *interp, bool on, bool expand);
} Library;

// State that a command keeps between calls, such as a cache. Define one constant for each kind.
typedef struct {
    size_t size;
    void (*destroy)(Interp *interp, void *state); // Frees what the state holds; may be null.
} AttachmentKind;

// Is offered each diagnostic, if `take` is not null. One that it takes is not printed, but stops
// or fails the script all the same.
typedef struct {
    bool (*take)(void *context, Interp *interp, const struct Diagnostic *diagnostic);
    void *context;
} DiagnosticFilter;

struct Interp {
    Frame *frame;       // The innermost; never null.
    bool use_shortcuts; // False while anything watches or observes.
    bool is_watched;    // Whether reads and writes of variables must be announced.
    bool halted;        // A fatal error has been reported; clear this to run more.
    bool failed;        // Some error has been reported, so the run must not count as a success.
    int exit_code;
    volatile sig_atomic_t interrupted; // A signal handler may set this to stop the script.
    bool was_interrupted;              // The script has obeyed that.

    Symbols symbols;
    Scopes scopes;
    PolicyStack policies;
    struct Call *call;     // The innermost function call, or null.
    size_t loop_depth;     // Loops open in that call.
    Values propagated;     // The names in a return(PROPAGATE) that is under way.
    uintptr_t stack_limit; // The C stack must not grow below this address.
    Observer *observers;
    bool is_notifying;
    struct Watches *watches;
    struct Matches *matches; // An attachment that is needed too often to search for; or null.

    // Symbols that the evaluator needs often; all are pinned.
    struct {
        Symbol **items;
        size_t count, capacity;
    } argv_symbols;
    Symbol *argument_count;
    Symbol *recursion_limit;
    Symbol *list_file, *list_directory, *parent_list_file;

    Value *empty;     // Borrow or retain these.
    Value *digits[2]; // "0" and "1".
    Value *directory; // Where the run began: script mode's source and binary directory alike.
    Value *program;   // CMAKE_COMMAND.

    Values macro_names; // In order of definition, for the MACROS property.
    Environment environment;
    Settings settings;
    OutputSink sink;
    DiagnosticFilter filter;
    const Library *library;
    struct {
        struct Attachment {
            const AttachmentKind *kind;
            void *state;
        } * items;
        size_t count, capacity;
    } attachments;
    Frame root;
};

// An interpreter with the variables that script mode defines. `program` is the path that
// CMAKE_COMMAND should hold.
Interp *interp_create(const Library *library, Text program);
void interp_destroy(Interp *interp);

// The same for a process that is about to end: it finishes what has an effect outside, but does not
// spend time on freeing memory.
void interp_destroy_at_exit(Interp *interp);

// Says that scripts may use this much of the C stack, measured from the caller.
void interp_allow_stack(Interp *interp, size_t size);

// This interpreter's state of the given kind, zeroed when first asked for.
void *interp_attachment(Interp *interp, const AttachmentKind *kind);

// To be called when an observer or a watch comes or goes.
void interp_choose_paths(Interp *interp);

// The row of the built-in, or of its sub-command, whose handler is running.
static inline const CommandSpec *current_command(const Interp *interp)
{
    return interp->frame->spec;
}

static inline PolicyState policy_state(const Interp *interp, Policy policy)
{
    return policies_get(&interp->policies, policy);
}

// The path made absolute from the interpreter's directory, and collapsed.
Value *interp_absolute_path(const Interp *interp, Text path);

#endif
