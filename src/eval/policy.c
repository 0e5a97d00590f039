#include "eval/policy.h"

#include "base/ascii.h"
#include "base/compiler.h"
#include "base/memory.h"

bool policy_parse(Text id, Policy *policy)
{
    if (id.length != strlen("CMP0000") || !text_starts_with(id, TEXT("CMP")))
        return false;
    *policy = 0;
    for (size_t i = strlen("CMP"); i < id.length; i++) {
        if (!ascii_is_digit(id.bytes[i]))
            return false;
        *policy = *policy * 10 + (Policy)(id.bytes[i] - '0');
    }
    return *policy < POLICY_COUNT;
}

const char *policy_version(Policy policy)
{
    // The first policy of each release.
    static const struct {
        Policy first;
        const char *version;
    } releases[] = {
        {0, "2.6"},    {12, "2.8"},   {24, "3.0"},   {51, "3.1"},   {55, "3.2"},   {57, "3.3"},
        {64, "3.4"},   {66, "3.7"},   {67, "3.8"},   {68, "3.9"},   {70, "3.10"},  {72, "3.11"},
        {73, "3.12"},  {76, "3.13"},  {82, "3.14"},  {89, "3.15"},  {95, "3.16"},  {98, "3.17"},
        {103, "3.18"}, {109, "3.19"}, {115, "3.20"}, {121, "3.21"}, {127, "3.22"}, {129, "3.23"},
        {130, "3.24"}, {140, "3.25"}, {143, "3.26"}, {144, "3.27"}, {152, "3.28"}, {156, "3.29"},
        {162, "3.30"}, {171, "3.31"}, {181, "4.0"},  {186, "4.1"},  {198, "4.2"},  {205, "4.3"},
    };
    size_t at = COUNT_OF(releases) - 1;
    while (releases[at].first > policy)
        at--;
    return releases[at].version;
}

static size_t word_of(Policy policy)
{
    return (policy - POLICY_FIRST_CHOICE) / 64;
}

static uint64_t bit_of(Policy policy)
{
    return (uint64_t)1 << (policy - POLICY_FIRST_CHOICE) % 64;
}

PolicyState policies_get(const PolicyStack *stack, Policy policy)
{
    const PolicySet *set = policies_current(stack);
    if (policy < POLICY_FIRST_CHOICE || set->is_new[word_of(policy)] & bit_of(policy))
        return POLICY_NEW;
    return set->is_set[word_of(policy)] & bit_of(policy) ? POLICY_OLD : POLICY_UNSET;
}

static void set_bit(uint64_t words[], Policy policy, bool on)
{
    uint64_t *word = &words[word_of(policy)];
    *word = on ? *word | bit_of(policy) : *word & ~bit_of(policy);
}

void policies_set(PolicyStack *stack, Policy policy, PolicyState state)
{
    if (policy < POLICY_FIRST_CHOICE)
        return;
    PolicyEntry *entry = stack->items + stack->count;
    do {
        entry--;
        set_bit(entry->set.is_set, policy, state != POLICY_UNSET);
        set_bit(entry->set.is_new, policy, state == POLICY_NEW);
    } while (entry->is_weak);
}

void policies_push(PolicyStack *stack, PolicyEntry entry)
{
    ARRAY_PUSH(stack, entry);
}

bool policies_pop(PolicyStack *stack)
{
    if (stack->count < stack->floor || stack->items[stack->count - 1].is_fixed)
        return false;
    stack->count--;
    return true;
}

size_t policies_enter(PolicyStack *stack, PolicyEntry entry)
{
    size_t outer_floor = stack->floor;
    policies_push(stack, entry);
    stack->floor = stack->count;
    return outer_floor;
}

bool policies_leave(PolicyStack *stack, size_t outer_floor)
{
    bool is_balanced = stack->count == stack->floor;
    stack->count = stack->floor - 1;
    stack->floor = outer_floor;
    return is_balanced;
}
