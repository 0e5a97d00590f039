// Telling the steps of a condition, and which way the script went.
#include "base/ascii.h"
#include "eval/macro.h"
#include "formats/truth.h"
#include "tools/explain/narrator.h"

static bool wants_truth(const ConditionStep *step)
{
    return !step->op || step->op->level >= LEVEL_NOT;
}

static void tell_variable(Page *page, const Lookup *lookup, bool wants_truth)
{
    Text value = value_text(lookup->value);
    page_begin_note(page);
    page_write(page, INK_PLAIN, "%s is a %svariable:", WORD(value_text(lookup->name)),
               lookup->place == PLACE_CACHE ? "cache " : "");
    page_value(page, value);
    if (wants_truth && !is_true_constant(value))
        page_remark(page, INK_REMARK,
                    is_false_constant(value) ? "a false constant"
                                             : "not a false constant, so true");
    page_end(page);
}

static void tell_undefined(Page *page, const ConditionStep *step, const Operand *operand)
{
    Text word = value_text(operand->value);
    const char *outcome = "it stands for itself";
    if (wants_truth(step))
        outcome = "it is false";
    else if (operand == step->right && strcmp(step->op->name, "IN_LIST") == 0)
        outcome = "there is no list";
    else if (ascii_is_digit(word.bytes[word.bytes[0] == '-']))
        return; // Nobody wonders about a number.
    page_begin_note(page);
    page_write(page, INK_PLAIN, "%s is not a variable, so %s", WORD(word), outcome);
    const Frame *frame = page->interp->frame;
    if (frame->kind == FRAME_MACRO && macro_name_number(frame->callable, word) != NOT_FOUND)
        page_remark(page, INK_SURPRISE, "a macro only replaces ${%s}", WORD(word));
    page_end(page);
}

// The lookup that this step made for an operand, or null. A pattern is never looked up, even if it
// is spelt like the variable before it.
static const Lookup *lookup_for(const Narrator *narrator, const ConditionStep *step,
                                const Operand *operand)
{
    bool is_pattern = step->op && operand == step->right && strcmp(step->op->name, "MATCHES") == 0;
    return operand->is_quoted || is_pattern ? NULL
                                            : lookups_find(narrator, value_text(operand->value));
}

// Says what a word was taken for, unless that is obvious. Returns whether it has called it false.
static bool tell_meaning(Narrator *narrator, const ConditionStep *step, const Operand *operand)
{
    Page *page = &narrator->page;
    Text word = value_text(operand->value);
    const Lookup *lookup = lookup_for(narrator, step, operand);
    if (lookup && lookup->value) {
        tell_variable(page, lookup, wants_truth(step));
        return false;
    }
    if (lookup) {
        tell_undefined(page, step, operand);
        return wants_truth(step);
    }
    if (!operand->is_quoted || operand->truth != TRUTH_FALSE || is_false_constant(word))
        return false;
    page_begin_note(page);
    page_value(page, word);
    page_write(page, INK_PLAIN, " is quoted and not a true constant, so it is false");
    page_end(page);
    return true;
}

// A comparison is shown with the values that it compared.
static void write_operand(Narrator *narrator, const ConditionStep *step, const Operand *operand,
                          const Operand *results)
{
    Page *page = &narrator->page;
    const Lookup *lookup = wants_truth(step) ? NULL : lookup_for(narrator, step, operand);
    if (operand >= results)
        page_name(page, operand->truth == TRUTH_TRUE ? TEXT("true") : TEXT("false"));
    else if (lookup && lookup->value)
        page_value(page, value_text(lookup->value));
    else if (operand->is_quoted)
        page_value(page, value_text(operand->value));
    else
        page_name(page, value_text(operand->value));
}

static void tell_outcome(Narrator *narrator, const Event *event, const Operand *results)
{
    Page *page = &narrator->page;
    const ConditionStep *step = event->step;
    page_begin_note(page);
    if (step->left)
        write_operand(narrator, step, step->left, results);
    if (step->op)
        page_name(page, event->name);
    write_operand(narrator, step, step->right, results);
    page_write(page, INK_PLAIN, " -> ");
    page_write(page, INK_VALUE, event->truth ? "true" : "false");
    page_end(page);
}

void tell_step(Narrator *narrator, const Event *event, const Operand *results)
{
    const ConditionStep *step = event->step;
    if (step->left && step->left < results)
        tell_meaning(narrator, step, step->left);
    bool is_settled =
        step->right && step->right < results && tell_meaning(narrator, step, step->right);
    if (step->right && (step->op || !is_settled))
        tell_outcome(narrator, event, results);
    else if (narrator->page.interp->frame->args.count == 0)
        page_note(&narrator->page, "an empty condition is false");
    lookups_clear(narrator);
}

void tell_branch(Narrator *narrator, const Event *event)
{
    Page *page = &narrator->page;
    NodeKind kind = event->node->kind;
    if (kind == NODE_FOREACH && event->truth)
        tell_loop_variables(narrator);
    else if (kind == NODE_FOREACH && narrator->loop_variables.count == 0)
        page_note(page, "has nothing to loop over");
    else if (kind == NODE_WHILE)
        page_note(page, event->truth ? "runs the body" : "ends the loop");
    else if (kind != NODE_FOREACH)
        page_note(page, event->truth ? "takes this branch" : "skips this branch");
}
