// Regular expressions that are malformed, or written for another dialect.
#include "base/take.h"
#include "formats/regex.h"
#include "tools/check/checker.h"

typedef struct {
    Text written; // Empty if nothing foreign was found.
    const char *effect;
    const char *advice;
} Foreign;

static const char *advice_on_escape(char letter)
{
    static const struct {
        char letter;
        const char *advice;
    } escapes[] = {
        {'d', "write [0-9]"},
        {'D', "write [^0-9]"},
        {'w', "write [A-Za-z0-9_]"},
        {'W', "write [^A-Za-z0-9_]"},
        {'s', "write [ \\t\\r\\n] in a quoted argument"},
        {'S', "write [^ \\t\\r\\n] in a quoted argument"},
        {'b', "match the neighbour instead, as with (^|[^A-Za-z0-9_])"},
    };
    for (size_t i = 0; i < COUNT_OF(escapes); i++)
        if (escapes[i].letter == letter)
            return escapes[i].advice;
    return letter == 'n' || letter == 'r' || letter == 't'
               ? "use a single backslash in a quoted argument, which gives the character itself"
               : NULL;
}

static bool is_count_character(char c)
{
    return ascii_is_digit(c) || c == ',';
}

// `rest` starts with a backslash.
static Foreign foreign_escape(Text rest)
{
    const char *advice = rest.length > 1 ? advice_on_escape(rest.bytes[1]) : NULL;
    return (Foreign){text_between(rest, 0, advice ? 2 : 0), "matches the plain letter", advice};
}

// Takes a [set], in which a backslash is an ordinary member.
static Foreign take_set(Text *rest)
{
    size_t first = text_starts_with(*rest, TEXT("[^")) ? 2 : 1;
    size_t end = first < rest->length ? text_find_byte(*rest, ']', first + 1) : NOT_FOUND;
    Text set = take_bytes(rest, end == NOT_FOUND ? rest->length : end + 1);
    size_t named = text_find(set, TEXT("[:"), 1);
    if (named != NOT_FOUND && set.length > named + 4 && text_ends_with(set, TEXT(":]")))
        return (Foreign){text_from(set, named), "is just these characters",
                         "list the members, as in [A-Za-z]"};
    for (size_t at = 0; (at = text_find_byte(set, '\\', at)) != NOT_FOUND && at + 2 < set.length;
         at += 2) {
        Foreign foreign = foreign_escape(text_from(set, at));
        // In [\nrt] the letters are evidently meant as letters.
        if (foreign.written.length > 0 && !ascii_is_lower(set.bytes[at + 2]))
            return foreign;
    }
    return (Foreign){TEXT("")};
}

static Foreign foreign_at(Text rest)
{
    if (text_starts_with(rest, TEXT("(?")))
        return (Foreign){text_between(rest, 0, rest.length > 2 ? 3 : 2), "is an error",
                         "there are only plain groups: no (?:, look-ahead or flags"};
    if (text_starts_with(rest, TEXT("*?")) || text_starts_with(rest, TEXT("+?")))
        return (Foreign){text_between(rest, 0, 2), "is an error",
                         "repetition is always greedy, so exclude the end, as in [^>]*"};
    Text after = text_from(rest, 1);
    if (rest.bytes[0] == '{' && after.length > 0 && ascii_is_digit(after.bytes[0])) {
        size_t length = take_while(&after, is_count_character).length + 2;
        if (text_starts_with(after, TEXT("}")))
            return (Foreign){text_between(rest, 0, length), "matches the plain braces",
                             "write the item that many times, or use string(REPEAT)"};
    }
    return rest.bytes[0] == '\\' ? foreign_escape(rest) : (Foreign){TEXT("")};
}

static Foreign find_foreign(Text rest)
{
    Foreign foreign = {TEXT("")};
    while (rest.length > 0 && foreign.written.length == 0) {
        if (rest.bytes[0] == '[') {
            foreign = take_set(&rest);
            continue;
        }
        foreign = foreign_at(rest);
        bool escapes = rest.bytes[0] == '\\' && rest.length > 1;
        if (take_bytes(&rest, 1 + escapes).bytes[escapes] == '$' &&
            text_starts_with(rest, TEXT("{")))
            take_bytes(&rest, 1); // The text ${1} is no repetition.
    }
    return foreign;
}

// Appends the pattern, with a letter in place of each reference.
static void append_outline(Buffer *out, const Argument *argument)
{
    if (argument->template.shape == TEMPLATE_BROKEN)
        buffer_append(out, text_from(argument->text, argument->template.error->offset));
    else if (argument->template.shape != TEMPLATE_PIECES)
        buffer_append(out, argument_word(argument));
    else
        for (const Piece *piece = argument->template.pieces; piece; piece = piece->next)
            buffer_append(out, piece->kind == PIECE_TEXT ? piece->text : TEXT("x"));
}

static void check_well_formed(Checker *checker, const Call *call, const Argument *argument)
{
    Text pattern = argument_word(argument);
    RegexError error;
    Regex *regex = regex_compile(pattern, &error);
    if (!regex && !has_placeholder(pattern))
        checker_flag(checker, RULE_BAD_REGEX, call->node, argument->span,
                     "this regular expression is malformed at character %zu: %s" HINT
                     "to match one of ()[]*+?.^$|\\ itself, put \\\\ before it",
                     error.offset + 1, error.reason);
    regex_free(regex);
}

static void check_pattern(Checker *checker, const Call *call, const Argument *argument)
{
    Buffer outline = STACK_BUFFER;
    append_outline(&outline, argument);
    Foreign foreign = find_foreign(buffer_text(&outline));
    if (foreign.written.length == 0 ||
        !checker_flag(checker, RULE_PERL_REGEX, call->node, argument->span,
                      "in CMake's regular expressions %.*s %s" HINT "%s",
                      TEXT_ARGS(foreign.written), foreign.effect, foreign.advice))
        check_well_formed(checker, call, argument);
    buffer_free(&outline);
}

void check_patterns(Checker *checker, const Call *call)
{
    for (size_t i = 0; i < call->count; i++)
        if (call->uses[i] == USE_PATTERN)
            check_pattern(checker, call, &call->arguments[i]);
}
