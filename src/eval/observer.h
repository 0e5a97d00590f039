// Observers: how tools follow a run without the evaluator knowing of them.
//
// While any is attached, commands take their general paths, which report what they do. An observer
// may stop the script by calling fail(). What it does itself is not reported.
#ifndef CMK_EVAL_OBSERVER_H
#define CMK_EVAL_OBSERVER_H

#include "eval/frame.h"

// The innermost frame says where an event happened. Fields that a kind does not name are zero.
typedef enum {
    EVENT_SCRIPT,         // `script` has been parsed and is about to run.
    EVENT_FRAME_ENTER,    // The innermost frame is new.
    EVENT_FRAME_LEAVE,    // It is about to end.
    EVENT_SCOPE_ENTER,    // For a function or block().
    EVENT_SCOPE_LEAVE,    // Its variables are still there.
    EVENT_COMMAND_ENTER,  // `node` is about to expand its arguments.
    EVENT_ARGUMENT,       // `argument` gave the text `value`, which split into `args`.
    EVENT_EXPANDED,       // `node` has all its `args`.
    EVENT_COMMAND_LEAVE,  // `node` ended with `status`. A block's opener ends before its body runs.
    EVENT_BRANCH,         // The body of `node` is entered or not, as `truth` says.
    EVENT_CONDITION_STEP, // The operator `name` (empty for a lone operand) on `args` gave `truth`;
                          // `step` says which operands are quoted, or are earlier results.
    EVENT_READ,           // The variable `name` in `place` was `value`, null if undefined.
    EVENT_WRITE,          // The variable `name` in `place` is now `value`, null if unset.
    EVENT_KEYWORD,        // cmake_parse_arguments() gave the word `value` to the variable `name`;
                          // `truth` says that the word is the keyword itself.
    EVENT_DIAGNOSTIC,     // `diagnostic` has been reported.
} EventKind;

typedef enum { PLACE_SCOPE, PLACE_PARENT_SCOPE, PLACE_CACHE, PLACE_ENVIRONMENT } Place;

typedef enum {
    READ_BY_COMMAND,   // A built-in was given the name, or consults the variable by itself.
    READ_BY_REFERENCE, // ${name}
    READ_BY_CONDITION, // if() looked up an unquoted operand.
    READ_BY_DEFINED,   // if(DEFINED name)
} ReadCause;

typedef struct {
    EventKind kind;
    Script *script;
    const Node *node;
    const Argument *argument;
    Args args;
    Text name;
    Value *value;
    Place place;
    ReadCause cause;
    Status status;
    bool truth;
    const struct ConditionStep *step;
    const struct Diagnostic *diagnostic;
} Event;

// Embed this as the first member of a tool's state.
typedef struct Observer {
    void (*notify)(struct Observer *self, Interp *interp, const Event *event);
    struct Observer *next;
} Observer;

// The observer stays the caller's, and must be detached before it goes away.
void observer_attach(Interp *interp, Observer *observer);
void observer_detach(Interp *interp, Observer *observer);

void observers_notify(Interp *interp, const Event *event);

// Reports an event with the given fields. With no observer this costs one predictable branch.
#define OBSERVE(interp, ...) \
    (UNLIKELY((interp)->observers) ? observers_notify(interp, &(Event){__VA_ARGS__}) : (void)0)

#endif
