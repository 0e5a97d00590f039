// The debugger's state, which its parts share.
//
// The debugger is an observer. To stop the script is to read commands inside a notification, with
// the evaluator's frames waiting on the C stack below; to go on is to return from it.
#ifndef CMK_TOOLS_DEBUG_DEBUGGER_H
#define CMK_TOOLS_DEBUG_DEBUGGER_H

#include "tools/debug/breakpoints.h"
#include "tools/debug/debug.h"
#include "tools/debug/scopes.h"
#include "tools/repl/question.h"

// What a command asks for, if it is more than the next command.
typedef enum { ORDER_NONE, ORDER_RESUME, ORDER_RESTART, ORDER_QUIT } Order;

// Where the script is to stop next, apart from breakpoints.
typedef struct {
    size_t count;     // After this many commands; zero for never.
    uint32_t deepest; // Only frames down to this depth count.
    bool goes_over_calls;
    size_t least_line; // At that very depth, earlier lines do not count.
} Stride;

// Each run has an interpreter of its own. It is made beforehand and kept afterwards, so that there
// always is one in which to print and evaluate.
typedef struct {
    Interp *interp;
    Script *script; // Null if the file has become unreadable or malformed.
    Snapshot predefined;
    ScopeStack scopes;
    bool is_under_way;
    bool has_failed; // It is stopped at a fatal error, and can only end.
    bool is_abandoned;
    bool is_at_first_command; // Of the innermost frame.
    bool watch_was_hit;
    bool has_changed_frame; // Since the last stop.
    uint32_t stop_depth;

    // A command that fails may still look at values that it borrowed, even if the user has since
    // replaced them.
    Snapshot at_failure;

    // For `finish`: the caller's variables beforehand.
    Snapshot before_return;
    bool is_finishing;
} Run;

typedef struct {
    Observer observer;
    DebugTarget target;
    Values arguments; // For the script; `run` can change them.
    Dialogue dialogue;
    Breakpoints breakpoints;
    Values displays;
    Run run;
    Order order;
    Stride stride;
    volatile sig_atomic_t is_interrupted;
    bool has_run;
    int exit_status; // Of the last run that ended.

    size_t selected; // A frame, counted from the innermost.
    Value *repeated; // What an empty entry stands for, or null.
    struct {
        Value *path, *source; // Null until something has been listed since the last stop.
        size_t next_line;
    } listing;
} Debugger;

// Reads and carries out commands until one gives an order. (commands.c)
void debugger_take_commands(Debugger *debugger);
void debugger_complete(void *context, Text before, Completions *completions);

// Follows the run, and stops it where it should. (control.c)
void debugger_notify(Observer *observer, Interp *interp, const Event *event);

// The commands; each is given the rest of its line.
typedef void DebugHandler(Debugger *debugger, Text argument);

// run_commands.c
DebugHandler debug_restart, debug_start, debug_step, debug_next, debug_until, debug_finish,
    debug_continue, debug_quit;

// break_commands.c
DebugHandler debug_break, debug_break_once, debug_watch, debug_condition, debug_delete,
    debug_disable, debug_enable, debug_info_breakpoints;

// frames.c
DebugHandler debug_backtrace, debug_frame, debug_up, debug_down, debug_print, debug_evaluate,
    debug_scopes, debug_info_locals, debug_info_arguments;

// displays.c
DebugHandler debug_display, debug_undisplay;

// listing.c
DebugHandler debug_list;

#endif
