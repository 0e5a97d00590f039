#include "formats/arithmetic.h"

#include "base/ascii.h"
#include "base/quote.h"

// A token is one of these, or an operator's first character.
enum { END = 0, NUMBER = '0' };

typedef struct {
    Arena *arena;
    Text text;
    bool allow_holes;
    size_t at;
    char token;
    size_t token_at;
    int64_t number;
    size_t depth;
    Arithmetic result;
    Term **next_operation;
    Term **next_hole;
} Parser;

static Term *reject(Parser *parser, const char *error)
{
    if (!parser->result.error) {
        parser->result.error = error;
        parser->result.error_at = parser->token_at;
    }
    return NULL;
}

// number: digit+ | '0' ('x' | 'X') hex_digit+
static void scan_number(Parser *parser, Text rest)
{
    bool is_hex = rest.length > 2 && rest.bytes[0] == '0' && ascii_to_lower(rest.bytes[1]) == 'x' &&
                  ascii_hex_value(rest.bytes[2]) >= 0;
    int base = is_hex ? 16 : 10;
    size_t length = is_hex ? 2 : 0;
    parser->number = 0;
    for (; length < rest.length; length++) {
        int digit = ascii_hex_value(rest.bytes[length]);
        if (digit < 0 || digit >= base)
            break;
        if (parser->number >= INT64_MAX / 16 && parser->number > (INT64_MAX - digit) / base)
            reject(parser, "this number is too large" HINT
                           "integers have 64 bits, so the largest is 9223372036854775807");
        else
            parser->number = parser->number * base + digit;
    }
    parser->at += length;
}

// The length of the operator, parenthesis or hole that the text starts with, or zero.
static size_t symbol_length(const Parser *parser, Text rest)
{
    char c = rest.bytes[0];
    if (c == '<' || c == '>')
        return rest.length > 1 && rest.bytes[1] == c ? 2 : 0;
    if (c == ARITHMETIC_HOLE)
        return parser->allow_holes;
    return c != '\0' && strchr("+-*/%|&^~()", c);
}

static void advance(Parser *parser)
{
    for (; (parser->token_at = parser->at) < parser->text.length; parser->at++) {
        Text rest = text_from(parser->text, parser->at);
        char c = rest.bytes[0];
        if (c == ' ' || c == '\t' || c == '\n' || c == '\r')
            continue;
        if (ascii_is_digit(c)) {
            parser->token = NUMBER;
            scan_number(parser, rest);
            return;
        }
        size_t length = symbol_length(parser, rest);
        if (length > 0) {
            parser->token = c;
            parser->at += length;
            return;
        }
        if (parser->result.ignored_at == NOT_FOUND)
            parser->result.ignored_at = parser->at;
    }
    parser->token = END;
}

static Term *new_term(Parser *parser, Term term)
{
    return arena_copy(parser->arena, &term, sizeof term);
}

static Term *chain(Term ***link, Term *term)
{
    **link = term;
    *link = &term->next;
    return term;
}

static Term *new_operation(Parser *parser, char operation, const Term *left, const Term *right)
{
    Term *term = new_term(parser, (Term){0, operation, left, right});
    return chain(&parser->next_operation, term);
}

static Term *parse_binary(Parser *parser, int lowest);
static Term *parse_operand(Parser *parser);

// Parses what follows "(", "+", "-" or "~".
static Term *parse_nested(Parser *parser, char opener)
{
    Term *inner = opener == '(' ? parse_binary(parser, 1) : parse_operand(parser);
    if (!inner || opener == '+')
        return inner;
    if (opener != '(') // -x is 0 - x, and ~x is -1 - x.
        return new_operation(parser, '-', new_term(parser, (Term){opener == '-' ? 0 : -1}), inner);
    if (parser->token != ')')
        return reject(parser, "an operator or a ) is missing" HINT "check that each ( is closed");
    advance(parser);
    return inner;
}

// operand: number | hole | ('+' | '-' | '~') operand | '(' expression ')'
static Term *parse_operand(Parser *parser)
{
    char token = parser->token;
    if (token == NUMBER || token == ARITHMETIC_HOLE) {
        Term *term = new_term(parser, (Term){parser->number});
        advance(parser);
        return token == NUMBER ? term : chain(&parser->next_hole, term);
    }
    if (token != '(' && token != '+' && token != '-' && token != '~')
        return reject(parser, "a number is missing" HINT
                              "if it comes from a variable, check that the variable is set");
    if (++parser->depth > ARITHMETIC_MAX_NESTING)
        return reject(parser, "the expression nests more than 1000 deep" HINT
                              "work it out in several steps");
    advance(parser);
    Term *term = parse_nested(parser, token);
    parser->depth--;
    return term;
}

// How tightly a binary operator binds; zero for any other token.
static int precedence(char token)
{
    static const uint8_t levels[128] = {
        ['|'] = 1, ['^'] = 2, ['&'] = 3, ['<'] = 4, ['>'] = 4,
        ['+'] = 5, ['-'] = 5, ['*'] = 6, ['/'] = 6, ['%'] = 6,
    };
    return levels[(unsigned char)token];
}

// expression: operand (operator operand)*, taking only operators that bind at least this tightly.
static Term *parse_binary(Parser *parser, int lowest)
{
    Term *left = parse_operand(parser);
    while (left && precedence(parser->token) >= lowest) {
        char operation = parser->token;
        advance(parser);
        Term *right = parse_binary(parser, precedence(operation) + 1);
        left = right ? new_operation(parser, operation, left, right) : NULL;
    }
    return left;
}

Arithmetic arithmetic_parse(Arena *arena, Text text, bool allow_holes)
{
    Parser parser = {arena, text, allow_holes, .result.ignored_at = NOT_FOUND};
    parser.next_operation = &parser.result.operations;
    parser.next_hole = &parser.result.holes;
    advance(&parser);
    parser.result.root = parse_binary(&parser, 1);
    if (parser.token == ')')
        reject(&parser, "this ) closes nothing" HINT "remove it, or add the ( that it belongs to");
    else if (parser.token != END)
        reject(&parser, "an operator is missing" HINT
                        "the operators are + - * / % | & ^ ~ << >>, on integers only");
    return parser.result;
}

// Unsigned arithmetic wraps where signed would be undefined. `right` is not zero for / and %.
static inline int64_t operate(char operation, int64_t left, int64_t right)
{
    uint64_t a = (uint64_t)left;
    uint64_t b = (uint64_t)right;
    switch (operation) {
    case '+':
        return (int64_t)(a + b);
    case '-':
        return (int64_t)(a - b);
    case '*':
        return (int64_t)(a * b);
    case '/':
        return right == -1 ? (int64_t)(0 - a) : left / right;
    case '%':
        return right == -1 ? 0 : left % right;
    case '&':
        return left & right;
    case '|':
        return left | right;
    case '^':
        return left ^ right;
    case '<':
        return (int64_t)(a << b % 64);
    default:
        return left >> b % 64;
    }
}

bool arithmetic_evaluate(const Arithmetic *expression, int64_t *result)
{
    for (Term *term = expression->operations; term; term = term->next) {
        if (term->right->value == 0 && (term->operation == '/' || term->operation == '%'))
            return false;
        term->value = operate(term->operation, term->left->value, term->right->value);
    }
    *result = expression->root->value;
    return true;
}
