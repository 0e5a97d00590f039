#include "eval/condition.h"

#include "eval/condition_faults.h"
#include "eval/condition_plan.h"
#include "eval/diagnostic.h"
#include "eval/expand.h"
#include "eval/provenance.h"

static COLD void announce_step(Interp *interp, const ConditionStep *step, bool truth)
{
    Value *operands[2];
    size_t count = 0;
    if (step->left)
        operands[count++] = step->left->value;
    if (step->right)
        operands[count++] = step->right->value;
    OBSERVE(interp, EVENT_CONDITION_STEP, .name = text_of(step->op ? step->op->name : ""),
            .args = {operands, count}, .truth = truth, .step = step);
}

// Stops at a malformed regular expression, with the answer false.
static inline bool run_plan(Evaluation *evaluation, const ConditionPlan *plan)
{
    Interp *interp = evaluation->interp;
    bool truth = false;
    for (size_t i = 0; i < plan->step_count && !evaluation->bad_pattern; i++) {
        const ConditionStep *step = &plan->steps[i];
        truth = step->op ? step->op->apply(evaluation, step->op, step->left, step->right)
                         : step->right && operand_is_true(interp, step->right);
        step->result->value = interp->digits[truth];
        step->result->truth = truth ? TRUTH_TRUE : TRUTH_FALSE;
        if (UNLIKELY(interp->observers))
            announce_step(interp, step, truth);
    }
    return truth;
}

static bool depends_on_policy(const Operator *op)
{
    return op && op->name[0] == 'P' && strcmp(op->name, "PATH_EQUAL") == 0;
}

// Which operator a word is. Only an unquoted word can be one.
static const Operator *classify(Interp *interp, Args args, size_t index, bool is_quoted)
{
    const Operator *op = is_quoted ? NULL : operator_named(args_text(args, index));
    if (!depends_on_policy(op) || policy_state(interp, 139) == POLICY_NEW)
        return op;
    if (policy_state(interp, 139) == POLICY_UNSET && index > 0 && index + 1 < args.count)
        warn_policy(interp, 139, args.items[index], "PATH_EQUAL is taken for an ordinary word");
    return NULL;
}

// The general path: plans the expanded words and runs the plan. `ends` is as invocation_begin()
// leaves it.
static Status evaluate_words(Interp *interp, Arena *arena, Args args, const size_t ends[],
                             bool *truth)
{
    const Argument *arguments = interp->frame->node->arguments;
    const Operator **words = arena_allocate(arena, args.count * sizeof *words);
    bool *quoted = arena_allocate(arena, args.count * sizeof *quoted);
    for (size_t i = 0, source = 0; i < args.count; i++) {
        while (ends[source] <= i)
            source++;
        quoted[i] = arguments[source].kind != ARGUMENT_UNQUOTED;
        words[i] = classify(interp, args, i, quoted[i]);
    }
    ConditionPlan plan = condition_plan(arena, words, args.count);
    for (size_t i = 0; i < args.count; i++)
        plan.operands[i] = (Operand){args.items[i], quoted[i]};

    Evaluation evaluation = {interp};
    *truth = run_plan(&evaluation, &plan);
    if (evaluation.bad_pattern)
        return condition_report_pattern(interp, evaluation.bad_pattern);
    return plan.fault == PLAN_SOUND ? STATUS_OK : condition_report_fault(interp, &plan, args);
}

static bool has_malformed_argument(const Node *node)
{
    for (uint32_t i = 0; i < node->argument_count; i++)
        if (node->arguments[i].template.shape == TEMPLATE_BROKEN)
            return true;
    return false;
}

static NOINLINE Status test_expanded(Interp *interp, Node *node, bool *truth)
{
    uint64_t storage[128];
    Arena arena = arena_on_stack(storage, COUNT_OF(storage));
    size_t *ends = arena_allocate(&arena, node->argument_count * sizeof *ends);
    Invocation invocation;
    Status status = invocation_begin(interp, node, &invocation, ends);
    // CMake reports what is wrong with a condition even after a malformed reference in it.
    if (status == STATUS_OK || has_malformed_argument(node))
        status = evaluate_words(interp, &arena, invocation.args, ends, truth);
    arena_free(&arena);
    return invocation_end(interp, &invocation, status);
}

Status condition_evaluate(Interp *interp, Args args, bool *truth)
{
    Arena arena = {0};
    size_t *ends = arena_allocate(&arena, interp->frame->node->argument_count * sizeof *ends);
    Status status = provenance_find_ends(interp, ends)
                        ? evaluate_words(interp, &arena, args, ends, truth)
                        : fail(interp, NULL, "the condition changed while it was being expanded");
    arena_free(&arena);
    return status;
}

// Shortcut "planned condition": the plan is made once, with a hole for each argument that has
// references. It is valid while every hole gives one word that is no operator.
typedef struct {
    ConditionPlan plan;
    uint32_t hole_count;
    uint32_t holes[]; // Indexes of arguments.
} NodePlan;

static NOINLINE NodePlan *plan_node(Interp *interp, Node *node)
{
    Script *script = interp->frame->script;
    size_t count = node->argument_count;
    NodePlan *planned = arena_allocate(&script->arena, sizeof *planned + count * sizeof(uint32_t));
    const Operator **words = arena_allocate(&script->arena, count * sizeof *words);
    planned->hole_count = 0;
    for (uint32_t i = 0; i < count; i++) {
        Value *word = argument_constant(script, &node->arguments[i]);
        bool is_bare = word && node->arguments[i].kind == ARGUMENT_UNQUOTED;
        words[i] = is_bare ? operator_named(value_text(word)) : NULL;
        if (depends_on_policy(words[i]))
            return NULL;
        if (!word)
            planned->holes[planned->hole_count++] = i;
        else if (is_bare && !words[i])
            value_intern(word, &interp->symbols); // Or each test would search for it.
    }
    planned->plan = condition_plan(&script->arena, words, count);
    for (uint32_t i = 0; i < count; i++)
        planned->plan.operands[i] = (Operand){argument_constant(script, &node->arguments[i]),
                                              node->arguments[i].kind != ARGUMENT_UNQUOTED};
    return planned->plan.fault == PLAN_SOUND ? planned : NULL;
}

static inline bool fill_hole(Interp *interp, Argument *argument, Operand *operand)
{
    operand->value = expand_single(interp, argument);
    operand->truth = TRUTH_UNKNOWN;
    return operand->value && (operand->is_quoted || !operator_named(value_text(operand->value)));
}

// No script code runs meanwhile, so the plan's own operands can hold the values.
static inline Status test_planned(Interp *interp, Node *node, const NodePlan *planned, bool *truth)
{
    Operand *operands = planned->plan.operands;
    bool is_valid = true;
    uint32_t filled = 0;
    for (; filled < planned->hole_count && is_valid; filled++) {
        uint32_t hole = planned->holes[filled];
        is_valid = fill_hole(interp, &node->arguments[hole], &operands[hole]);
    }
    Status status = STATUS_DECLINED;
    if (is_valid) {
        Evaluation evaluation = {interp};
        *truth = run_plan(&evaluation, &planned->plan);
        status = evaluation.bad_pattern ? STATUS_DECLINED : STATUS_OK;
    }
    while (filled > 0)
        value_release(operands[planned->holes[--filled]].value);
    return status;
}

Status condition_test(Interp *interp, Node *node, bool *truth)
{
    interp->frame->node = node;
    if (interp->use_shortcuts && !node->has_no_shortcut) {
        if (UNLIKELY(!node->plan) && node_has_run_before(node))
            node->has_no_shortcut = !(node->plan = plan_node(interp, node));
        if (node->plan && test_planned(interp, node, node->plan, truth) == STATUS_OK)
            return STATUS_OK;
    }
    return test_expanded(interp, node, truth);
}
