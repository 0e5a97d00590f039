// Parses a pattern by recursive descent and writes its program on the way.
//
//     alternatives = sequence ("|" sequence)*
//     sequence     = (atom ("*" | "+" | "?")?)*
//     atom         = "(" alternatives ")" | "[" class "]" | "." | "^" | "$" | "\" byte | byte
#include "base/memory.h"
#include "formats/regex_program.h"

enum {
    MOST_GROUPS = 31, // CMake's limit, which also bounds the recursion.
    LONGEST_PATTERN = 1 << 20,
};

typedef struct {
    Text pattern;
    size_t at;
    int groups;
    Regex *regex;
    RegexError *error;
} Parser;

// What parsing a part of the pattern found.
typedef enum { MALFORMED, MAY_BE_EMPTY, NEVER_EMPTY } Width;

static Width reject(Parser *parser, size_t offset, const char *reason)
{
    *parser->error = (RegexError){reason, offset};
    return MALFORMED;
}

// NUL at the end of the pattern.
static char peek(const Parser *parser)
{
    return (char)(parser->at < parser->pattern.length ? parser->pattern.bytes[parser->at] : '\0');
}

static unsigned char take(Parser *parser)
{
    return (unsigned char)parser->pattern.bytes[parser->at++];
}

static bool accept(Parser *parser, char wanted)
{
    bool found = peek(parser) == wanted;
    parser->at += found;
    return found;
}

static bool is_quantifier(char c)
{
    return c == '*' || c == '+' || c == '?';
}

// Where the next instruction goes.
static int here(const Parser *parser)
{
    return (int)parser->regex->code.count;
}

// The result is valid until the next instruction is added.
static Instruction *emit(Parser *parser, Opcode op)
{
    ARRAY_PUSH(&parser->regex->code, (Instruction){.op = op, .memo = NO_MEMO});
    return &parser->regex->code.items[here(parser) - 1];
}

static int new_memo(Parser *parser)
{
    return (int)parser->regex->memo_count++;
}

// Makes the code from `start` on optional, by putting a split in front of it.
static void insert_split(Parser *parser, int start, int memo)
{
    int length = here(parser) - start;
    Instruction *split = emit(parser, OP_SPLIT) - length;
    memmove(split + 1, split, (size_t)length * sizeof *split);
    *split = (Instruction){.op = OP_SPLIT, .jump = length + 1, .memo = memo};
}

static Width emit_set(Parser *parser, ByteSet set)
{
    emit(parser, OP_BYTE)->set = set;
    return NEVER_EMPTY;
}

static Width emit_literal(Parser *parser, unsigned char byte)
{
    byte_set_add(&emit(parser, OP_BYTE)->set, byte);
    return NEVER_EMPTY;
}

// A backslash means nothing in a class. A range starts at whatever byte precedes its dash, even the
// end of another range.
static Width parse_class(Parser *parser)
{
    size_t opener = parser->at - 1;
    bool is_negated = accept(parser, '^');
    ByteSet set = {0};
    unsigned char previous = '\0';
    while (previous == '\0' || !accept(parser, ']')) {
        if (peek(parser) == '\0')
            return reject(parser, opener, "this [ is never closed");
        unsigned char low = take(parser);
        unsigned char high = low;
        if (low == '-' && previous != '\0' && peek(parser) != ']' && peek(parser) != '\0') {
            low = previous;
            high = take(parser);
        }
        if (low > high)
            return reject(parser, parser->at - 3, "this range runs backwards");
        for (unsigned byte = low; byte <= high; byte++)
            byte_set_add(&set, (unsigned char)byte);
        previous = high;
    }
    return emit_set(parser, is_negated ? byte_set_complement(set) : set);
}

static Width parse_alternatives(Parser *parser);

static Width parse_group(Parser *parser)
{
    size_t opener = parser->at - 1;
    if (parser->groups == MOST_GROUPS)
        return reject(parser, opener, "a pattern may have at most 31 groups");
    int group = ++parser->groups;
    if (group < REGEX_GROUPS)
        emit(parser, OP_OPEN)->group = group;
    Width width = parse_alternatives(parser);
    if (width != MALFORMED && !accept(parser, ')'))
        return reject(parser, opener, "this ( is never closed");
    if (group < REGEX_GROUPS)
        emit(parser, OP_CLOSE)->group = group;
    return width;
}

static Width parse_atom(Parser *parser)
{
    if (is_quantifier(peek(parser)))
        return reject(parser, parser->at, "there is nothing before this *, + or ? to repeat");
    unsigned char byte = take(parser);
    switch (byte) {
    case '(':
        return parse_group(parser);
    case '[':
        return parse_class(parser);
    case '.':
        return emit_set(parser, byte_set_complement((ByteSet){0}));
    case '^':
    case '$':
        emit(parser, byte == '^' ? OP_BEGIN : OP_END);
        return MAY_BE_EMPTY;
    case '\\':
        if (peek(parser) == '\0')
            return reject(parser, parser->at - 1, "this \\ has nothing to escape");
        return emit_literal(parser, take(parser));
    default:
        return emit_literal(parser, byte);
    }
}

// Repeats the code from `start` on. x+ is x x* for a single byte, and x* is (x+)? for a group.
static void emit_repeat(Parser *parser, int start, bool at_least_once)
{
    Instruction *atom = &parser->regex->code.items[start];
    if (here(parser) == start + 1 && atom->op == OP_BYTE) {
        Instruction run = {.op = OP_RUN, .memo = new_memo(parser), .set = atom->set};
        *(at_least_once ? emit(parser, OP_RUN) : atom) = run;
        return;
    }
    Instruction loop = {.op = OP_LOOP, .jump = start - here(parser), .memo = new_memo(parser)};
    *emit(parser, OP_LOOP) = loop;
    if (!at_least_once)
        insert_split(parser, start, new_memo(parser));
}

static Width parse_quantified_atom(Parser *parser)
{
    int start = here(parser);
    Width width = parse_atom(parser);
    if (width == MALFORMED || !is_quantifier(peek(parser)))
        return width;
    unsigned char quantifier = take(parser);
    if (quantifier != '?' && width == MAY_BE_EMPTY)
        return reject(parser, parser->at - 1, "what this * or + repeats could be empty");
    if (is_quantifier(peek(parser)))
        return reject(parser, parser->at, "one *, + or ? cannot follow another");
    if (quantifier == '?')
        insert_split(parser, start, new_memo(parser));
    else
        emit_repeat(parser, start, quantifier == '+');
    return quantifier == '+' ? NEVER_EMPTY : MAY_BE_EMPTY;
}

static Width parse_sequence(Parser *parser)
{
    Width width = MAY_BE_EMPTY;
    while (width != MALFORMED && peek(parser) != '\0' && peek(parser) != '|' &&
           peek(parser) != ')') {
        Width part = parse_quantified_atom(parser);
        if (part != MAY_BE_EMPTY)
            width = part;
    }
    return width;
}

// Each split of the chain at `start` leads to the next, and just before that is the jump which ends
// its alternative.
static void aim_jumps_here(Parser *parser, int start, size_t count)
{
    Instruction *code = parser->regex->code.items;
    for (int next = start; count > 0; count--) {
        next += code[next].jump;
        code[next - 1].jump = here(parser) - (next - 1);
    }
}

// Only the first split needs a memo, because the others cannot be reached without it.
static Width parse_alternatives(Parser *parser)
{
    int first = here(parser);
    Width width = NEVER_EMPTY;
    for (size_t splits = 0;; splits++) {
        int start = here(parser);
        Width part = parse_sequence(parser);
        if (part != NEVER_EMPTY)
            width = part;
        if (width == MALFORMED || !accept(parser, '|')) {
            aim_jumps_here(parser, first, splits);
            return width;
        }
        emit(parser, OP_JUMP);
        insert_split(parser, start, splits == 0 ? new_memo(parser) : NO_MEMO);
    }
}

static Width parse_pattern(Parser *parser)
{
    if (parser->pattern.length > LONGEST_PATTERN)
        return reject(parser, 0, "a pattern may be at most 1 MiB long");
    Width width = parse_alternatives(parser);
    if (width != MALFORMED && peek(parser) == ')')
        return reject(parser, parser->at, "this ) closes nothing");
    emit(parser, OP_MATCH);
    return width;
}

Regex *regex_compile(Text pattern, RegexError *error)
{
    Regex *regex = memory_zeroed(1, sizeof *regex);
    Parser parser = {.pattern = pattern, .regex = regex, .error = error};
    if (parse_pattern(&parser) == MALFORMED) {
        regex_free(regex);
        return NULL;
    }
    regex->group_count = parser.groups < REGEX_GROUPS ? (size_t)parser.groups + 1 : REGEX_GROUPS;
    regex_plan(regex);
    return regex;
}

void regex_free(Regex *regex)
{
    if (!regex)
        return;
    free(regex->code.items);
    free(regex->places);
    free(regex->stack);
    free(regex);
}

size_t regex_group_count(const Regex *regex)
{
    return regex->group_count;
}

void regex_quote(Buffer *out, Text text)
{
    for (size_t i = 0; i < text.length; i++) {
        if (text_contains_byte(TEXT("$()*+.?[\\]^|"), text.bytes[i]))
            buffer_append_byte(out, '\\');
        buffer_append_byte(out, text.bytes[i]);
    }
}
