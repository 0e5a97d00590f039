// The operators of if() and while(), and what each does with its operands.
#ifndef CMK_EVAL_CONDITION_OPERATORS_H
#define CMK_EVAL_CONDITION_OPERATORS_H

#include "eval/interp.h"

typedef enum { TRUTH_UNKNOWN, TRUTH_FALSE, TRUTH_TRUE, TRUTH_OF_VARIABLE } Truth;

// One word of a condition, or the result of a step, which counts as a quoted "0" or "1".
typedef struct {
    Value *value; // Borrowed.
    bool is_quoted;
    Truth truth; // What the word means on its own; worked out when first needed.
} Operand;

// In the order in which they are applied. AND and OR share a level.
typedef enum {
    LEVEL_GROUP,
    LEVEL_UNARY,
    LEVEL_BINARY,
    LEVEL_NOT,
    LEVEL_LOGIC,
} OperatorLevel;

typedef struct Operator Operator;

typedef struct {
    Interp *interp;
    Value *bad_pattern; // Set if MATCHES met a malformed regular expression.
} Evaluation;

// An operator with one operand finds it in `right`.
typedef bool Operation(Evaluation *evaluation, const Operator *op, Operand *left, Operand *right);

struct Operator {
    const char *name;
    OperatorLevel level;
    Operation *apply;
    int variant; // Tells apart operators that share an operation.
    const char *since;
};

// Ends with {0}.
extern const Operator condition_operators[];

// The operator that an unquoted word spells, or null.
const Operator *operator_named(Text word);

// Whether a lone operand is true: a true constant or a number other than zero, or else, if it is
// unquoted, the name of a variable that is not a false constant.
bool operand_is_true(Interp *interp, Operand *operand);

#endif
