// Expansion: from arguments as written to the values that a command receives.
//
// Arguments belong to the innermost frame's script.
#ifndef CMK_EVAL_EXPAND_H
#define CMK_EVAL_EXPAND_H

#include "base/list.h"
#include "eval/variables.h"

// The value of a piece that is a reference, or null if it is undefined.
Value *expand_reference(Interp *interp, const Argument *argument, const Piece *reference);

// The value of $ENV{name} or $CACHE{name}, or null if it is undefined.
Value *expand_elsewhere(Interp *interp, Place place, Text name);

static inline void expand_piece(Interp *interp, const Argument *argument, const Piece *piece,
                                Buffer *out)
{
    if (piece->kind == PIECE_TEXT) {
        buffer_append(out, piece->text);
    } else if (piece->kind == PIECE_VARIABLE) {
        buffer_append(out,
                      value_text_or_empty(symbol_read(interp, piece->variable, READ_BY_REFERENCE)));
    } else {
        Value *value = expand_reference(interp, argument, piece);
        buffer_append(out, value_text_or_empty(value));
        value_release(value);
    }
}

// Appends the text of `first` and the pieces after it.
void expand_pieces(Interp *interp, const Argument *argument, const Piece *first, Buffer *out);

Value *expand_slowly(Interp *interp, Argument *argument);

// The argument's text with its references replaced, before any splitting. Null if the argument is
// malformed, which this does not report.
static inline Value *expand_whole(Interp *interp, Argument *argument)
{
    if (argument->template.shape == TEMPLATE_CONSTANT)
        return value_retain(argument->template.constant);
    if (argument->template.shape == TEMPLATE_VARIABLE) {
        Value *value = symbol_read(interp, argument->template.variable, READ_BY_REFERENCE);
        return value_retain(value ? value : interp->empty);
    }
    return expand_slowly(interp, argument);
}

// Whether an argument whose whole text is this reaches the command as that one value.
static inline bool stays_whole(const Argument *argument, Value *whole)
{
    return argument->kind != ARGUMENT_UNQUOTED ||
           (whole->length > 0 && !value_has(whole, TRAIT_SEMICOLON));
}

// For shortcuts: the argument's value if it gives exactly one, and otherwise null.
static inline Value *expand_single(Interp *interp, Argument *argument)
{
    Value *whole = expand_whole(interp, argument);
    if (LIKELY(argument->template.shape == TEMPLATE_CONSTANT) ||
        (whole && stays_whole(argument, whole)))
        return whole;
    value_release(whole);
    return NULL;
}

// Appends the values that one argument gives: one if it is quoted, else one for each non-empty
// list element. Reports a malformed argument.
Status expand_argument(Interp *interp, Argument *argument, Values *out);

// A command with its arguments expanded, as the general path runs it.
typedef struct {
    Node *node;
    Args args;
    Values values;
    size_t protected_count;
    Value *storage[12];
} Invocation;

// Makes `node` the running command and expands its arguments. If `ends` is not null, it receives
// for each argument the number of values so far. Call invocation_end() whatever the status.
Status invocation_begin(Interp *interp, Node *node, Invocation *invocation, size_t ends[]);

// Returns `status`, or an error if a watcher or an observer has reported one meanwhile.
Status invocation_end(Interp *interp, Invocation *invocation, Status status);

#endif
