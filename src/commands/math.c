// math(EXPR).
#include "base/ascii.h"
#include "commands/builtins.h"
#include "eval/diagnostic.h"
#include "eval/expand.h"
#include "formats/arithmetic.h"

static Value *hexadecimal(int64_t number)
{
    char digits[sizeof "0x" + 2 * sizeof number];
    size_t start = sizeof digits;
    uint64_t rest = (uint64_t)number;
    do
        digits[--start] = "0123456789abcdef"[rest % 16];
    while (rest /= 16);
    digits[--start] = 'x';
    digits[--start] = '0';
    return value_new((Text){digits + start, sizeof digits - start});
}

// Advice that fits the first character without a meaning, or else `general`.
static const char *advice_for(const Value *text, const Arithmetic *expression, const char *general)
{
    char stray =
        (char)(expression->ignored_at == NOT_FOUND ? '\0' : text->bytes[expression->ignored_at]);
    if (ascii_is_letter(stray) || stray == '_')
        return "math() does not read variables by name: write ${name}";
    if (stray == ';')
        return "a list has got into the expression; take one element with list(GET)";
    if (stray == '.')
        return "math() knows only integers; scale the numbers up, as by counting in thousandths";
    if (stray == '<' || stray == '>' || stray == '=')
        return "math() cannot compare; use if() with LESS, GREATER or EQUAL";
    return strstr(text->bytes, "**") ? "there is no operator for powers; 1 << n gives those of 2"
                                     : general;
}

static Status fail_malformed(Interp *interp, const Value *text, const Arithmetic *expression)
{
    Text hint = text_of(expression->error);
    Text problem = text_cut(&hint, HINT[0]);
    Text rest = text_from(value_text(text), expression->error_at);
    return fail(interp, text, "cannot calculate %s: %.*s at %s" HINT "%s", QUOTE(text),
                TEXT_ARGS(problem), rest.length > 0 ? QUOTE_TEXT(rest) : "the end",
                advice_for(text, expression, hint.bytes));
}

static Status calculate(Interp *interp, const Value *text, int64_t *result)
{
    Arena arena = {0};
    Arithmetic expression = arithmetic_parse(&arena, value_text(text), false);
    Status status = STATUS_OK;
    if (expression.error)
        status = fail_malformed(interp, text, &expression);
    else if (!arithmetic_evaluate(&expression, result))
        status =
            fail(interp, text,
                 "cannot calculate %s: it divides by zero" HINT "test the divisor with if() first",
                 QUOTE(text));
    else if (expression.ignored_at != NOT_FOUND)
        status = report(
            interp, SEVERITY_DEVELOPER, text,
            "the character %s in %s means nothing and is skipped" HINT "%s",
            QUOTE_TEXT(((Text){text->bytes + expression.ignored_at, 1})), QUOTE(text),
            advice_for(text, &expression,
                       "an expression has only integers, parentheses and + - * / % | & ^ ~ << >>"));
    arena_free(&arena);
    return status;
}

static Status read_format(Interp *interp, Args options, bool *is_hexadecimal)
{
    *is_hexadecimal = args_is(options, 1, "HEXADECIMAL");
    if (options.count == 0)
        return STATUS_OK;
    if (!args_is(options, 0, "OUTPUT_FORMAT"))
        return fail_usage(interp, options.items[0],
                          "%s is not expected after the expression" HINT
                          "the expression must be one argument, so put it in quotes",
                          QUOTE(options.items[0]));
    if (options.count == 1)
        return fail_usage(interp, options.items[0], "OUTPUT_FORMAT needs a value after it");
    if (!*is_hexadecimal && !args_is(options, 1, "DECIMAL"))
        return fail_unknown_word(interp, options.items[1], "format",
                                 KEYWORDS({"DECIMAL"}, {"HEXADECIMAL"}));
    return STATUS_OK;
}

static Status math_expr(Interp *interp, Args args)
{
    bool is_hexadecimal;
    int64_t result = 0;
    if (read_format(interp, args_from(args, 2), &is_hexadecimal) != STATUS_OK ||
        calculate(interp, args.items[1], &result) != STATUS_OK)
        return STATUS_ERROR;
    if (is_hexadecimal)
        variable_set(interp, args.items[0], hexadecimal(result));
    else
        variable_set_integer(interp, args.items[0], result);
    return STATUS_OK;
}

// Shortcut "planned expression": the expression is parsed once, with a hole for each reference. It
// is valid while every reference gives a plain integer, which is then never turned into text.

static NOINLINE Arithmetic *plan_expression(Script *script, Argument *argument)
{
    const Template *template = argument_template(script, argument);
    Buffer text = STACK_BUFFER;
    size_t holes = 0;
    if (template->shape == TEMPLATE_CONSTANT)
        buffer_append(&text, value_text(template->constant));
    else if (template->shape == TEMPLATE_VARIABLE)
        buffer_append_repeated(&text, ARITHMETIC_HOLE, ++holes);
    for (const Piece *piece = template->shape == TEMPLATE_PIECES ? template->pieces : NULL; piece;
         piece = piece->next) {
        holes += piece->kind != PIECE_TEXT;
        buffer_append(&text, piece->kind == PIECE_TEXT ? piece->text
                                                       : (Text){(char[]){ARITHMETIC_HOLE}, 1});
    }
    Arithmetic plan = arithmetic_parse(&script->arena, buffer_text(&text), true);
    buffer_free(&text);
    for (const Term *hole = plan.holes; hole; hole = hole->next)
        holes--;
    bool is_sound = !plan.error && plan.ignored_at == NOT_FOUND && holes == 0;
    return is_sound ? arena_copy(&script->arena, &plan, sizeof plan) : NULL;
}

// The smallest integer is no literal: its digits are too many before the minus is applied.
static inline bool read_integer(Value *value, int64_t *number)
{
    return value && value_as_canonical_integer(value, number) && *number != INT64_MIN;
}

static inline bool fill_holes(Interp *interp, const Argument *argument, Term *hole)
{
    const Template *template = &argument->template;
    if (template->shape == TEMPLATE_VARIABLE)
        return read_integer(symbol_read(interp, template->variable, READ_BY_REFERENCE),
                            &hole->value);
    bool is_valid = true;
    for (const Piece *piece = template->pieces; hole && is_valid; piece = piece->next) {
        if (piece->kind == PIECE_TEXT)
            continue;
        if (piece->kind == PIECE_VARIABLE) {
            is_valid =
                read_integer(symbol_read(interp, piece->variable, READ_BY_REFERENCE), &hole->value);
        } else {
            Value *value = expand_reference(interp, argument, piece);
            is_valid = read_integer(value, &hole->value);
            value_release(value);
        }
        hole = hole->next;
    }
    return is_valid;
}

static Status math_shortcut(Interp *interp, Node *node)
{
    if (UNLIKELY(!node->plan)) {
        if (!node_has_run_before(node))
            return STATUS_DECLINED;
        if (node->argument_count == 3)
            node->plan = plan_expression(interp->frame->script, &node->arguments[2]);
        node->has_no_shortcut = !node->plan;
    }
    const Arithmetic *plan = node->plan;
    int64_t result;
    if (!plan || !fill_holes(interp, &node->arguments[2], plan->holes) ||
        !arithmetic_evaluate(plan, &result))
        return STATUS_DECLINED;
    Value *name = expand_single(interp, &node->arguments[1]);
    if (!name)
        return STATUS_DECLINED;
    variable_set_integer(interp, name, result);
    value_release(name);
    return STATUS_OK;
}

static const CommandSpec subcommands[] = {
    {"EXPR",
     math_expr,
     {2, 4},
     "math(EXPR <out-var> \"<expression>\" [OUTPUT_FORMAT DECIMAL | HEXADECIMAL])",
     "Calculates with 64-bit integers and the operators + - * / % | & ^ ~ << >>.",
     .keywords = KEYWORDS({"OUTPUT_FORMAT", KEYWORD_VALUE, "3.13"}),
     .shortcut = math_shortcut},
    {0},
};

const CommandSpec math_commands[] = {
    {"math", .usage = "math(EXPR <out-var> \"<expression>\" ...)",
     .summary = "Calculates with integers.", .subcommands = TABLES(subcommands)},
    {0},
};
