#include "eval/condition_plan.h"

// A word that has not been used up yet, or a result that stands in for several.
typedef struct {
    const Operator *op;
    Operand *operand;
    size_t word; // Where it began.
} Item;

typedef struct {
    ConditionPlan plan;
    Operand *next_result;
} Planner;

static Item add_step(Planner *planner, const Operator *op, const Item *left, const Item *right,
                     size_t word)
{
    Operand *result = planner->next_result++;
    *result = (Operand){.is_quoted = true};
    planner->plan.steps[planner->plan.step_count++] =
        (ConditionStep){op, left ? left->operand : NULL, right ? right->operand : NULL, result};
    return (Item){NULL, result, word};
}

static bool is_at_level(const Item *item, OperatorLevel level)
{
    return item->op && item->op->level == level;
}

static bool takes_next_only(const Item *item, OperatorLevel level)
{
    return is_at_level(item, level) &&
           (level == LEVEL_UNARY || level == LEVEL_NOT || strcmp(item->op->name, "MATCHES") == 0);
}

// One pass from left to right. A result is not looked at again until the next pass, which is why
// `0 AND 0 AND 0 OR 1` groups as `(0 AND 0) AND (0 OR 1)`. Returns the new count.
static size_t sweep(Planner *planner, Item items[], size_t count, OperatorLevel level)
{
    bool is_infix = level == LEVEL_BINARY || level == LEVEL_LOGIC;
    size_t kept = 0;
    for (size_t at = 0; at < count; at++) {
        Item item = items[at];
        if (at + 1 < count && takes_next_only(&item, level)) {
            item = add_step(planner, item.op, NULL, &items[at + 1], item.word);
            at += 1;
        } else if (is_infix && at + 2 < count && is_at_level(&items[at + 1], level)) {
            item = add_step(planner, items[at + 1].op, &item, &items[at + 2], item.word);
            at += 2;
        }
        items[kept++] = item;
    }
    return kept;
}

// 1 for "(", -1 for ")", else 0.
static int nesting_change(const Item *item)
{
    if (!is_at_level(item, LEVEL_GROUP))
        return 0;
    return item->op->name[0] == '(' ? 1 : -1;
}

static size_t find_closer(const Item items[], size_t count, size_t opener)
{
    ptrdiff_t depth = 0;
    for (size_t at = opener; at < count; at++)
        if ((depth += nesting_change(&items[at])) == 0)
            return at;
    return NOT_FOUND;
}

static Item give_up(Planner *planner, PlanFault fault, size_t word)
{
    planner->plan.fault = fault;
    planner->plan.culprit = word;
    return add_step(planner, NULL, NULL, NULL, word);
}

// Plans a whole condition or the inside of parentheses, and returns its result.
static Item plan_group(Planner *planner, Item items[], size_t count, size_t word, size_t depth)
{
    if (depth > CONDITION_MAX_NESTING)
        return give_up(planner, PLAN_TOO_DEEP, word);
    if (planner->plan.fault != PLAN_TOO_DEEP)
        planner->plan.fault = PLAN_SOUND; // CMake forgets a fault when the next group begins.
    size_t kept = 0;
    for (size_t at = 0; at < count; at++) {
        Item item = items[at];
        if (nesting_change(&item) > 0) {
            size_t closer = find_closer(items, count, at);
            if (closer == NOT_FOUND)
                return give_up(planner, PLAN_UNCLOSED_GROUP, item.word);
            item = plan_group(planner, items + at + 1, closer - at - 1, item.word, depth + 1);
            at = closer;
        }
        items[kept++] = item;
    }
    for (OperatorLevel level = LEVEL_UNARY; level <= LEVEL_LOGIC; level++)
        for (size_t before = 0; kept != before;)
            kept = sweep(planner, items, before = kept, level);

    if (kept > 1)
        return give_up(planner, PLAN_LEFTOVER_WORDS, items[1].word);
    bool is_result =
        kept == 1 && planner->plan.step_count > 0 && items[0].operand == planner->next_result - 1;
    return is_result ? items[0] : add_step(planner, NULL, NULL, kept == 1 ? items : NULL, word);
}

ConditionPlan condition_plan(Arena *arena, const Operator *const words[], size_t count)
{
    // Each step but the last uses up an operator.
    size_t most_steps = 1;
    for (size_t i = 0; i < count; i++)
        most_steps += words[i] != NULL;
    Operand *operands = arena_allocate(arena, (count + most_steps) * sizeof *operands);
    Item *items = arena_allocate(arena, count * sizeof *items);
    for (size_t i = 0; i < count; i++)
        items[i] = (Item){words[i], &operands[i], i};
    Planner planner = {{operands, arena_allocate(arena, most_steps * sizeof(ConditionStep))},
                       operands + count};
    plan_group(&planner, items, count, 0, 0);
    return planner.plan;
}
