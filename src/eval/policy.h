// Policies: the switches between CMake's old and new behaviour, and the stack that scopes them.
#ifndef CMK_EVAL_POLICY_H
#define CMK_EVAL_POLICY_H

#include "base/text.h"

// CMP0174 is 174.
typedef unsigned Policy;

enum {
    POLICY_COUNT = 211,
    POLICY_FIRST_CHOICE = 66, // Those before it have lost their OLD behaviour.
};

typedef enum { POLICY_UNSET, POLICY_OLD, POLICY_NEW } PolicyState;

// The state of every policy, a bit each.
typedef struct {
    uint64_t is_set[(POLICY_COUNT - POLICY_FIRST_CHOICE + 63) / 64];
    uint64_t is_new[(POLICY_COUNT - POLICY_FIRST_CHOICE + 63) / 64];
} PolicySet;

typedef struct {
    PolicySet set;
    bool is_weak;  // Changes also reach the entry below, as those made in a function do.
    bool is_fixed; // cmake_policy(POP) may not take it.
} PolicyEntry;

// Start it as {0} and push once.
typedef struct {
    PolicyEntry *items;
    size_t count;
    size_t capacity;
    size_t floor; // The count at which the innermost file, call or block() began, and must end.
} PolicyStack;

// Reads "CMP0174". False if there is no such policy.
bool policy_parse(Text id, Policy *policy);

// The CMake version that introduced a policy.
const char *policy_version(Policy policy);

static inline const PolicySet *policies_current(const PolicyStack *stack)
{
    return &stack->items[stack->count - 1].set;
}

PolicyState policies_get(const PolicyStack *stack, Policy policy);
void policies_set(PolicyStack *stack, Policy policy, PolicyState state);

// `entry` is a copy, so it may come from the stack itself.
void policies_push(PolicyStack *stack, PolicyEntry entry);

// False if there is nothing to pop. As in CMake, a call or an included file may pop its own entry,
// and so reach its caller's, provided that it pushes another before it ends.
bool policies_pop(PolicyStack *stack);

// A file, a call or a block() has an entry of its own. Entering returns what leaving needs; leaving
// says whether the pushes and pops in between were as many.
size_t policies_enter(PolicyStack *stack, PolicyEntry entry);
bool policies_leave(PolicyStack *stack, size_t outer_floor);

#endif
