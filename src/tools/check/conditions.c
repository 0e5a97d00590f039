// Conditions that are malformed, or that do not test what they seem to.
#include "base/spelling.h"
#include "base/take.h"
#include "tools/check/checker.h"

static bool is_operator_symbol(char c)
{
    return c != '\0' && strchr("=!<>&|~", c);
}

// Flags the argument if it looks like an attempt at an operator.
static bool flag_false_operator(Checker *checker, const Call *call, const Argument *argument)
{
    Text word = argument_bare_word(argument);
    if (word.length == 0 || operator_named(word))
        return false;
    Speller speller = speller_for(word);
    for (const Operator *op = condition_operators; op->name; op++)
        speller_offer(&speller, text_of(op->name));
    Text rest = word;
    take_while(&rest, is_operator_symbol);
    if (rest.length == 0)
        checker_flag(checker, RULE_BAD_CONDITION, call->node, argument->span,
                     "%s is not an operator" HINT
                     "operators are words, such as STREQUAL, EQUAL, LESS, NOT, AND and OR",
                     QUOTE_TEXT(word));
    else if (speller.best.length > 0)
        checker_flag(checker, RULE_BAD_CONDITION, call->node, argument->span,
                     "%s is not an operator" HINT "did you mean %.*s?", QUOTE_TEXT(word),
                     TEXT_ARGS(speller.best));
    return rest.length == 0 || speller.best.length > 0;
}

static void flag_leftover(Checker *checker, const Call *call)
{
    const Argument *second = &call->arguments[call->condition->culprit];
    if (flag_false_operator(checker, call, second) ||
        flag_false_operator(checker, call, second - 1))
        return;
    for (size_t i = 0; i < call->count; i++)
        if (!argument_is_single(&call->arguments[i]))
            return; // It may vanish, or hold the missing operator.
    const Operator *op = operator_named(argument_bare_word(second));
    if (op && op->level >= LEVEL_BINARY && op->level != LEVEL_NOT)
        checker_flag(checker, RULE_BAD_CONDITION, call->node, second->span,
                     "%s lacks an operand" HINT "it needs one on each side", op->name);
    else
        checker_flag(checker, RULE_BAD_CONDITION, call->node, second->span,
                     "there is no operator before %s" HINT
                     "join tests with AND or OR, and put quotes around a value with spaces",
                     QUOTE_TEXT(second->text));
}

static void check_operand(Checker *checker, const Call *call, const Operator *op,
                          const Argument *operand)
{
    if (!operand)
        return;
    Text text = operand->text;
    bool wants_name = op && strcmp(op->name, "DEFINED") == 0;
    bool is_whole = text_find_byte(text, '}', 0) == text.length - 1;
    bool is_bare = operand->kind == ARGUMENT_UNQUOTED;
    if (wants_name && is_whole && text_starts_with(text, TEXT("$ENV{")))
        checker_flag(checker, RULE_ENV_IN_CONDITION, call->node, operand->span,
                     "DEFINED takes a name, but this is the value" HINT "write DEFINED %.*s",
                     TEXT_ARGS(text_from(text, 1)));
    else if (!wants_name && is_bare && text_starts_with(text, TEXT("ENV{")) &&
             call->uses[operand - call->arguments] != USE_PATTERN)
        checker_flag(checker, RULE_ENV_IN_CONDITION, call->node, operand->span,
                     "%.*s does not read the environment" HINT
                     "write \"$%.*s\" for the value, or DEFINED before it to see if it is set",
                     TEXT_ARGS(text), TEXT_ARGS(text));
    else if (is_bare && text.length > 1 && text.bytes[0] == '!' && (!op || op->level >= LEVEL_NOT))
        checker_flag(checker, RULE_BAD_CONDITION, call->node, operand->span,
                     "! does not negate, so this is always false" HINT "write NOT %.*s",
                     TEXT_ARGS(text_from(text, 1)));
}

// How many dots a text of digits and dots has; zero for any other.
static size_t count_version_dots(Text text)
{
    for (size_t dots = 0; take_while(&text, ascii_is_digit).length > 0; dots++) {
        if (text.length == 0)
            return dots;
        if (take_bytes(&text, 1).bytes[0] != '.')
            break;
    }
    return 0;
}

static bool is_called_version(const Argument *operand)
{
    return has_any_part(operand->text, WORDS("version", "_ver", "ver_")) ||
           is_among(argument_name(operand), WORDS("v", "ver", "V", "VER"));
}

// Whether comparing `operand` with `bound` as numbers can go wrong.
static bool is_version_test(const Argument *operand, Text comparison, const Argument *bound)
{
    Text number = argument_word(bound);
    size_t dots = count_version_dots(number);
    if (dots != 1)
        return dots > 1 ||
               (text_is(argument_name(operand), "CMAKE_VERSION") && is_called_version(bound));
    // Both kinds of comparison agree on what is below 15.0. The files that CMake exports compare
    // its major and minor version with 2.8, which is safe too.
    if ((text_ends_with(number, TEXT(".0")) &&
         is_among(comparison, WORDS("LESS", "GREATER_EQUAL"))) ||
        (number.bytes[0] == '2' && argument_mentions(operand, TEXT("CMAKE_MAJOR_VERSION"))))
        return false;
    return is_called_version(operand); // Otherwise 1.5 may well be a fraction.
}

static void check_comparison(Checker *checker, const Call *call, const ConditionStep *step)
{
    const Argument *left = call_operand(call, step->left);
    const Argument *right = call_operand(call, step->right);
    if (!left || !right)
        return;
    Text name = text_of(step->op->name);
    if (is_among(name, WORDS("LESS", "LESS_EQUAL", "EQUAL", "GREATER", "GREATER_EQUAL")) &&
        (is_version_test(left, name, right) || is_version_test(right, TEXT(""), left)))
        checker_flag(checker, RULE_VERSION_AS_NUMBER, call->node, left[1].span,
                     "%s compares numbers, so 3.10 is less than 3.9 and 3.9.1 equals 3.9.2" HINT
                     "write VERSION_%s",
                     step->op->name, step->op->name);
}

// Checks from `at` to the parenthesis that closes this level, and returns where that is.
static size_t check_logic(Checker *checker, const Call *call, size_t at)
{
    Text first = TEXT("");
    const Argument *other = NULL;
    for (; at < call->count; at++) {
        Text word = argument_bare_word(&call->arguments[at]);
        bool is_logic = text_is(word, "AND") || text_is(word, "OR");
        if (text_is(word, ")"))
            break;
        if (text_is(word, "("))
            at = check_logic(checker, call, at + 1);
        else if (is_logic && first.length == 0)
            first = word;
        else if (is_logic && !other && !text_equal(word, first))
            other = &call->arguments[at];
    }
    if (other)
        checker_flag(checker, RULE_AND_OR_MIX, call->node, other->span,
                     "AND does not come before OR in CMake: a OR b AND c means (a OR b) AND c" HINT
                     "add parentheses to say what is meant");
    return at;
}

void check_condition(Checker *checker, const Call *call)
{
    const ConditionPlan *plan = call->condition;
    if (!plan)
        return;
    if (plan->fault == PLAN_LEFTOVER_WORDS)
        flag_leftover(checker, call);
    else if (plan->fault != PLAN_SOUND)
        checker_flag(checker, RULE_BAD_CONDITION, call->node, call->arguments[plan->culprit].span,
                     "this parenthesis is never closed, or nests more than %d deep",
                     CONDITION_MAX_NESTING);
    if (plan->fault != PLAN_SOUND)
        return;
    for (const ConditionStep *step = plan->steps; step < plan->steps + plan->step_count; step++) {
        check_operand(checker, call, step->op, call_operand(call, step->left));
        check_operand(checker, call, step->op, call_operand(call, step->right));
        check_comparison(checker, call, step);
    }
    check_logic(checker, call, 0);
}
