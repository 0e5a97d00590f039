// The expressions of math(EXPR): 64-bit integers with C's operators, wrapping on overflow.
#ifndef CMK_FORMATS_ARITHMETIC_H
#define CMK_FORMATS_ARITHMETIC_H

#include "base/arena.h"

enum { ARITHMETIC_MAX_NESTING = 1000 };

// Where holes are allowed, this byte stands for a number that is supplied later.
#define ARITHMETIC_HOLE '\001'

// A node of the expression tree. Each keeps its own value, so evaluating needs no stack.
typedef struct Term {
    int64_t value;
    char operation; // An operator's first character; 0 for a number or a hole.
    const struct Term *left, *right;
    struct Term *next; // The next operation to carry out, or the next hole.
} Term;

typedef struct {
    Term *operations; // Operands come before what uses them.
    Term *holes;      // In the order of the text. Set their values before evaluating.
    const Term *root;
    const char *error; // With a HINT; null if the text is well formed.
    size_t error_at;
    size_t ignored_at; // The first character that means nothing and was skipped, or NOT_FOUND.
} Arithmetic;

// The terms are allocated in `arena`.
Arithmetic arithmetic_parse(Arena *arena, Text text, bool allow_holes);

// False on a division by zero.
bool arithmetic_evaluate(const Arithmetic *expression, int64_t *result);

#endif
