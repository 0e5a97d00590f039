// Planning a condition: deciding which operator applies to which operands, and in what order.
//
// CMake has no grammar for conditions. It sweeps the words from left to right for each level of
// operator, replacing each match by its result, until nothing changes. What it does depends only on
// which words are operators, so the sweeps can be done once, ahead of any values.
#ifndef CMK_EVAL_CONDITION_PLAN_H
#define CMK_EVAL_CONDITION_PLAN_H

#include "base/arena.h"
#include "eval/condition_operators.h"

enum { CONDITION_MAX_NESTING = 1000 };

// The pointers lead into the plan's operands.
typedef struct ConditionStep {
    const Operator *op; // Null takes the truth of `right`, or gives false if that is null too.
    Operand *left;      // Null unless the operator stands between two operands.
    Operand *right;
    Operand *result;
} ConditionStep;

typedef enum { PLAN_SOUND, PLAN_LEFTOVER_WORDS, PLAN_UNCLOSED_GROUP, PLAN_TOO_DEEP } PlanFault;

typedef struct {
    Operand *operands; // One for each word, which the caller fills in; then the results.
    ConditionStep *steps;
    size_t step_count; // At least one; the last gives the answer.
    PlanFault fault;   // The steps still run, since while() may overlook it.
    size_t culprit;    // The word at fault.
} ConditionPlan;

// `words` says which operator each word is, with null for an ordinary word.
ConditionPlan condition_plan(Arena *arena, const Operator *const words[], size_t count);

#endif
