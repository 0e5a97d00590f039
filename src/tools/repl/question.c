#include "tools/repl/question.h"

#include "base/ascii.h"
#include "base/spelling.h"
#include "eval/condition_operators.h"
#include "eval/diagnostic.h"
#include "eval/macro.h"
#include "eval/run.h"
#include "eval/variables.h"
#include "syntax/lexer.h"
#include "tools/help.h"
#include "tools/repl/entry.h"
#include "tools/repl/snapshot.h"

static Value *macro_argument(const Frame *macro, Text name)
{
    size_t number = macro ? macro_name_number(macro->callable, name) : NOT_FOUND;
    return number == NOT_FOUND ? NULL
                               : macro_replacement(macro->callable, macro->call_args, number);
}

static bool is_set(Evaluator evaluator, Text label)
{
    Value *value = macro_argument(evaluator.macro, label);
    value = value ? value : label_value(evaluator.interp, label);
    bool has_value = value;
    value_release(value);
    return has_value;
}

static bool has_operator(Text text)
{
    Value *source = value_new(text); // The lexer needs a NUL at the end.
    Lexer lexer = lexer_start(value_text(source));
    bool is_found = false;
    for (Token token; !is_found && (token = lexer_next(&lexer)).kind != TOKEN_END;)
        is_found = token.kind == TOKEN_UNQUOTED && operator_named(token.content);
    value_release(source);
    return is_found;
}

// `if x EQUAL 1` is not one: it is a command that lacks its parentheses.
static bool is_condition(Evaluator evaluator, Text text)
{
    Text rest = text;
    Text first = entry_cut_word(&rest);
    return rest.length > 0 && has_operator(text) &&
           (is_set(evaluator, first) || !command_exists(evaluator.interp, first));
}

bool question_has_value(Evaluator evaluator, Text text)
{
    return is_set(evaluator, text) || label_name(text).length < text.length ||
           text_starts_with(text, TEXT("$")) || text_starts_with(text, TEXT("\"")) ||
           is_condition(evaluator, text);
}

static void describe_absence(Buffer *out, Interp *interp, Text label)
{
    Values names = {0};
    variable_names(interp, &names);
    values_sort(&names);
    Speller speller = speller_for(label);
    for (size_t i = 0; i < names.count; i++)
        speller_offer(&speller, value_text(names.items[i]));
    buffer_printf(out, "%.*s is not set", TEXT_ARGS(label));
    if (speller.best.length > 0)
        buffer_printf(out, "; did you mean %.*s?", TEXT_ARGS(speller.best));
    buffer_append_byte(out, '\n');
    values_free(&names);
}

static void describe_variable(Buffer *out, Evaluator evaluator, Text label)
{
    Value *argument = macro_argument(evaluator.macro, label);
    Value *value = argument ? argument : label_value(evaluator.interp, label);
    if (value)
        show_fully(out, label, value);
    else
        describe_absence(out, evaluator.interp, label);
    if (argument)
        buffer_append_string(out, "  (not a variable: the macro pastes this into its text)\n");
    value_release(value);
}

static bool describe_truth(Buffer *out, Evaluator evaluator, Text condition)
{
    bool truth;
    if (evaluate_condition(evaluator, condition, &truth) != STATUS_OK)
        return false;
    buffer_printf(out, "%.*s is %s\n", TEXT_ARGS(condition), truth ? "true" : "false");
    return true;
}

static bool describe_expansion(Buffer *out, Evaluator evaluator, Text text)
{
    if (!text_contains_byte(text, '$') && !text_contains_byte(text, '"')) {
        dialogue_complain(evaluator.dialogue,
                          "%s is not a variable, a condition or a text in quotes" HINT
                          "for arithmetic, write math(EXPR result \"${x} + 1\")",
                          QUOTE_TEXT(text));
        return false;
    }
    Value *value = evaluate_text(evaluator, text);
    if (!value)
        return false;
    show_fully(out, text, value);
    value_release(value);
    return true;
}

bool question_print(Evaluator evaluator, const char *lead, Text text)
{
    Buffer out = {0};
    buffer_append_string(&out, lead);
    Text label;
    bool is_answered = true;
    if (label_read(text, &label))
        describe_variable(&out, evaluator, label);
    else if (is_condition(evaluator, text))
        is_answered = describe_truth(&out, evaluator, text);
    else
        is_answered = describe_expansion(&out, evaluator, text);
    if (is_answered)
        dialogue_print(evaluator.dialogue, &out);
    buffer_free(&out);
    return is_answered;
}

const Callable *definition_named(const Interp *interp, Text name)
{
    Buffer lower = STACK_BUFFER;
    buffer_append_lower(&lower, name);
    const Symbol *symbol = symbol_find(&interp->symbols, buffer_text(&lower));
    buffer_free(&lower);
    return symbol && symbol->callable && symbol->callable->node ? symbol->callable : NULL;
}

static void describe_definition(Buffer *out, const Interp *interp, const Callable *callable)
{
    buffer_printf(out, "%s(", callable->name->bytes);
    for (size_t i = 0; i < callable->parameters.count; i++)
        buffer_printf(out, "%s<%s>", i > 0 ? " " : "", callable->parameters.items[i]->bytes);
    buffer_printf(out, ") is a %s, defined at %.*s:%u.\n", callable->node->name->name.bytes,
                  TEXT_ARGS(diagnostic_path(interp, callable->script)),
                  (unsigned)callable->node->line);
}

void question_help(Evaluator evaluator, Text topic)
{
    Values words = {0};
    const Callable *callable = definition_named(evaluator.interp, topic);
    while (topic.length > 0)
        values_push_text(&words, entry_cut_word(&topic));
    Buffer out = {0};
    if (callable)
        describe_definition(&out, evaluator.interp, callable);
    if (callable || help_describe(values_args(&words), evaluator.dialogue->colour, &out))
        dialogue_print(evaluator.dialogue, &out);
    else
        dialogue_complain(evaluator.dialogue, "%s", buffer_string(&out));
    buffer_free(&out);
    values_free(&words);
}

static bool is_arithmetic(Text text)
{
    bool has_digit = false, has_sign = false;
    for (size_t i = 0; i < text.length; i++) {
        bool is_digit = ascii_is_digit(text.bytes[i]);
        if (!is_digit && !text_contains_byte(TEXT("+-*/%() "), text.bytes[i]))
            return false;
        has_sign |= has_digit && text_contains_byte(TEXT("+-*/%"), text.bytes[i]);
        has_digit |= is_digit;
    }
    return has_sign;
}

// Cuts `x = 1` or `x=1` into its two sides.
static bool read_assignment(Text text, Text *name, Text *value)
{
    bool has_sign = text_contains_byte(text, '=') && text_find(text, TEXT("=="), 0) == NOT_FOUND;
    Text left = text_trim(text_cut(&text, '='));
    *value = text_trim(text);
    return has_sign && label_read(left, name);
}

bool question_correct(Evaluator evaluator, Text entry)
{
    Dialogue *dialogue = evaluator.dialogue;
    Text rest = entry, name, value;
    Text word = entry_cut_word(&rest);
    if (read_assignment(entry, &name, &value))
        dialogue_complain(dialogue, "CMake does not assign with =" HINT "write set(%.*s %.*s)",
                          TEXT_ARGS(name), TEXT_ARGS(value));
    else if (command_exists(evaluator.interp, word))
        dialogue_complain(dialogue,
                          "%.*s is a command, so it needs parentheses" HINT "write %.*s(%.*s)",
                          TEXT_ARGS(word), TEXT_ARGS(word), TEXT_ARGS(rest));
    else if (is_arithmetic(entry))
        dialogue_complain(dialogue,
                          "only math() does arithmetic" HINT "write math(EXPR result \"%.*s\")",
                          TEXT_ARGS(entry));
    else
        return false;
    return true;
}
