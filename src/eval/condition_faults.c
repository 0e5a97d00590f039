#include "eval/condition_faults.h"

#include "base/spelling.h"
#include "eval/diagnostic.h"
#include "eval/matches.h"

static Status report_condition(Interp *interp, const Value *culprit, Buffer *message)
{
    PolicyState strictness =
        interp->frame->node->kind == NODE_WHILE ? policy_state(interp, 130) : POLICY_NEW;
    Status status = STATUS_OK;
    if (strictness == POLICY_NEW) {
        status = fail_with_arguments(interp, culprit, buffer_text(message));
    } else if (strictness == POLICY_UNSET) {
        Text rest = buffer_text(message);
        Text problem = text_cut(&rest, HINT[0]);
        status = warn_policy(interp, 130, culprit, "%.*s, and while() overlooks that",
                             TEXT_ARGS(problem));
    }
    buffer_free(message);
    return status;
}

Status condition_report_pattern(Interp *interp, Value *pattern)
{
    RegexError error = {""};
    regex_try(interp, pattern, &error);
    Buffer message = {0};
    regex_explain(&message, pattern, error);
    return report_condition(interp, pattern, &message);
}

// What to write instead of an operator from another language, or null.
static const char *translate_operator(Text word)
{
    static const struct {
        const char *foreign;
        const char *native;
    } translations[] = {
        {"==", "STREQUAL or EQUAL"},
        {"=", "STREQUAL or EQUAL"},
        {"!=", "NOT <a> STREQUAL <b>"},
        {"<", "LESS"},
        {">", "GREATER"},
        {"<=", "LESS_EQUAL"},
        {">=", "GREATER_EQUAL"},
        {"&&", "AND"},
        {"||", "OR"},
        {"!", "NOT"},
        {"=~", "MATCHES"},
        {"IN", "IN_LIST"},
        {"in", "IN_LIST"},
        {"CONTAINS", "<value> IN_LIST <list>, or MATCHES"},
        {"STARTS_WITH", "MATCHES \"^<text>\""},
        {"ENDS_WITH", "MATCHES \"<text>$\""},
        {"NOT_EQUAL", "NOT <a> EQUAL <b>"},
    };
    for (size_t i = 0; i < COUNT_OF(translations); i++)
        if (text_is(word, translations[i].foreign))
            return translations[i].native;
    Speller speller = speller_for(word);
    for (const Operator *op = condition_operators; op->name; op++)
        speller_offer(&speller, text_of(op->name));
    return speller.best.length > 0 && !operator_named(word) ? speller.best.bytes : NULL;
}

// Returns the word to point at.
static const Value *explain_leftovers(Buffer *out, Args words, size_t second)
{
    for (size_t i = second + 1; i-- > 0 && i + 1 >= second;) {
        const char *native = translate_operator(args_text(words, i));
        if (native) {
            buffer_printf(out, "%s is not an operator" HINT "did you mean %s?",
                          QUOTE(words.items[i]), native);
            return words.items[i];
        }
    }
    const Operator *before = operator_named(args_text(words, second - 1));
    size_t lacking = before && before->level != LEVEL_GROUP ? second - 1 : second;
    const Operator *op = operator_named(args_text(words, lacking));
    const Operator *next =
        lacking + 1 < words.count ? operator_named(args_text(words, lacking + 1)) : NULL;
    if (lacking > 0 && op && op->level == LEVEL_NOT && next && next->level == LEVEL_BINARY &&
        !operator_named(args_text(words, lacking - 1))) {
        buffer_printf(out,
                      "NOT cannot stand inside a comparison" HINT "put it in front: NOT <a> %s <b>",
                      next->name);
        return words.items[lacking];
    }
    if (op && op->level != LEVEL_GROUP) {
        buffer_printf(out,
                      "%s lacks an operand" HINT
                      "an unquoted ${name} vanishes when the variable is empty: write \"${name}\", "
                      "or just the name",
                      op->name);
        return words.items[lacking];
    }
    buffer_printf(out,
                  "there is no operator before %s" HINT
                  "join tests with AND or OR, and put quotes around a value that may be a list",
                  QUOTE(words.items[second]));
    return words.items[second];
}

Status condition_report_fault(Interp *interp, const ConditionPlan *plan, Args words)
{
    const Value *culprit = words.items[plan->culprit];
    if (plan->fault == PLAN_TOO_DEEP)
        return fail(interp, NULL,
                    "the parentheses of this condition nest more than %d deep" HINT
                    "work out parts of it beforehand, in variables",
                    CONDITION_MAX_NESTING);
    Buffer message = {0};
    if (plan->fault == PLAN_UNCLOSED_GROUP)
        buffer_append_string(&message,
                             "a parenthesis in the condition is never closed" HINT
                             "if it came from a variable, put quotes around the reference");
    else
        culprit = explain_leftovers(&message, words, plan->culprit);
    return report_condition(interp, culprit, &message);
}
