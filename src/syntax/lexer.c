#include "syntax/lexer.h"

#include "base/ascii.h"
#include "base/compiler.h"

Lexer lexer_start(Text source)
{
    return (Lexer){source, 0, 1};
}

static bool is_blank(char c)
{
    return c == ' ' || c == '\t' || c == '\r';
}

// Nothing above the closing parenthesis is special in an unquoted argument, except the backslash.
static bool is_ordinary(char c)
{
    return (unsigned char)c > ')' && c != '\\';
}

// The scanners below take a place in the source and return the end of what they recognise there,
// or the same place if it is something else.

// bracket_open: '[' '='* '['
static const char *scan_bracket_open(const char *at)
{
    if (*at != '[')
        return at;
    const char *end = at + 1;
    while (*end == '=')
        end++;
    return *end == '[' ? end + 1 : at;
}

// $(NAME), which make understands, stays in one piece despite its parentheses.
static const char *scan_make_variable(const char *at)
{
    if (at[0] != '$' || at[1] != '(')
        return at;
    const char *end = at + 2;
    while (ascii_is_word(*end))
        end++;
    return *end == ')' ? end + 1 : at;
}

// unquoted_element: <any character except white space or one of ()#"\> | escape_sequence
static inline const char *scan_unquoted_element(const char *at)
{
    switch (*at) {
    case '\0':
    case ' ':
    case '\t':
    case '\r':
    case '\n':
    case '(':
    case ')':
    case '#':
    case '"':
        return at;
    case '\\':
        return at[1] != '\0' && at[1] != '\n' ? at + 2 : at;
    case '$':
        return scan_make_variable(at) != at ? scan_make_variable(at) : at + 1;
    default:
        return at + 1;
    }
}

// The quotes in -Da="b c" are part of the argument, if they close on the same line.
static const char *scan_legacy_quotes(const char *at)
{
    const char *end = at + 1;
    for (const char *next; *end != '"'; end = next) {
        next = *end == ' ' || *end == '\t' ? end + 1 : scan_unquoted_element(end);
        if (next == end)
            return at;
    }
    return end + 1;
}

static inline const char *scan_unquoted_part(const char *at)
{
    return *at == '"' ? scan_legacy_quotes(at) : scan_unquoted_element(at);
}

static const char *scan_unquoted(const char *at)
{
    // What began like a bracket_open goes on only if something ordinary follows the '='s.
    if (*at == '[') {
        const char *after = at + 1 + strspn(at + 1, "=");
        if (scan_unquoted_part(after) == after)
            return at + 1;
    }
    for (const char *next;; at = next) {
        while (is_ordinary(*at))
            at++;
        next = scan_unquoted_part(at);
        if (next == at)
            return at;
    }
}

// What the source has at some place, and where that ends.
typedef struct {
    TokenKind kind;
    const char *end;
} Found;

// quoted_argument: '"' quoted_element* '"'
static NOINLINE Found find_quoted(Text rest)
{
    for (size_t at = 1; (at = text_find_byte_nearby(rest, '"', at)) != NOT_FOUND; at++) {
        size_t backslashes = 0;
        while (rest.bytes[at - 1 - backslashes] == '\\')
            backslashes++;
        if (backslashes % 2 == 0)
            return (Found){TOKEN_QUOTED, rest.bytes + at + 1};
    }
    return (Found){TOKEN_UNCLOSED_QUOTE, rest.bytes + rest.length};
}

// bracket_argument: bracket_open bracket_content bracket_close
static NOINLINE Found find_bracket(Text rest, TokenKind kind)
{
    size_t opener = (size_t)(scan_bracket_open(rest.bytes) - rest.bytes);
    size_t equals = opener - 2;
    for (size_t at = opener; (at = text_find_byte(rest, ']', at)) != NOT_FOUND; at++) {
        const char *close = rest.bytes + at + 1;
        if (strspn(close, "=") == equals && close[equals] == ']')
            return (Found){kind, close + equals + 1};
    }
    return (Found){TOKEN_UNCLOSED_BRACKET, rest.bytes + rest.length};
}

static NOINLINE Found find_comment(Text rest)
{
    if (scan_bracket_open(rest.bytes + 1) != rest.bytes + 1)
        return find_bracket(text_from(rest, 1), TOKEN_BRACKET_COMMENT);
    return (Found){TOKEN_LINE_COMMENT, rest.bytes + strcspn(rest.bytes, "\n")};
}

static NOINLINE Found find_unquoted(Text rest)
{
    if (scan_bracket_open(rest.bytes) != rest.bytes)
        return find_bracket(rest, TOKEN_BRACKET);
    const char *end = scan_unquoted(rest.bytes);
    if (end != rest.bytes)
        return (Found){TOKEN_UNQUOTED, end};
    return rest.length == 0 ? (Found){TOKEN_END, end} : (Found){TOKEN_BAD_CHARACTER, end + 1};
}

static inline Found find_token(Text rest)
{
    const char *at = rest.bytes;
    if (is_blank(*at)) {
        while (is_blank(*at))
            at++;
        return (Found){TOKEN_SPACE, at};
    }
    if (*at == '\n')
        return (Found){TOKEN_NEWLINE, at + 1};
    if (*at == '(' || *at == ')')
        return (Found){*at == '(' ? TOKEN_OPEN : TOKEN_CLOSE, at + 1};
    if (*at == '#')
        return find_comment(rest);
    return *at == '"' ? find_quoted(rest) : find_unquoted(rest);
}

static bool has_delimiters(TokenKind kind)
{
    return kind == TOKEN_QUOTED || kind == TOKEN_UNCLOSED_QUOTE || kind == TOKEN_BRACKET ||
           kind == TOKEN_BRACKET_COMMENT || kind == TOKEN_UNCLOSED_BRACKET;
}

// A newline directly after an opening bracket is not part of the content.
static Text without_delimiters(Text token, TokenKind kind)
{
    if (kind == TOKEN_QUOTED || kind == TOKEN_UNCLOSED_QUOTE)
        return text_between(token, 1, token.length - (kind == TOKEN_QUOTED));
    token = text_from(token, token.bytes[0] == '#');
    size_t opener = (size_t)(scan_bracket_open(token.bytes) - token.bytes);
    return text_between(token, opener + (token.bytes[opener] == '\n'),
                        token.length - (kind == TOKEN_UNCLOSED_BRACKET ? 0 : opener));
}

void lexer_read(Lexer *lexer, Token *token)
{
    Text text = text_from(lexer->source, lexer->at);
    Found found = find_token(text);
    text.length = (size_t)(found.end - text.bytes);
    token->kind = found.kind;
    token->line = lexer->line;
    token->span = (Span){(uint32_t)lexer->at, (uint32_t)text.length};
    token->content = text;
    lexer->at += text.length;
    lexer->line += found.kind == TOKEN_NEWLINE;
    if (has_delimiters(found.kind)) {
        token->content = without_delimiters(text, found.kind);
        for (size_t at = 0; (at = text_find_byte(text, '\n', at)) != NOT_FOUND; at++)
            lexer->line++;
    }
}

Token lexer_next(Lexer *lexer)
{
    Token token;
    lexer_read(lexer, &token);
    return token;
}

const char *token_description(TokenKind kind)
{
    static const char *const descriptions[] = {
        [TOKEN_END] = "the end of the file",
        [TOKEN_SPACE] = "a space",
        [TOKEN_NEWLINE] = "the end of the line",
        [TOKEN_LINE_COMMENT] = "a comment",
        [TOKEN_BRACKET_COMMENT] = "a bracket comment",
        [TOKEN_OPEN] = "an opening parenthesis",
        [TOKEN_CLOSE] = "a closing parenthesis",
        [TOKEN_UNQUOTED] = "a word",
        [TOKEN_QUOTED] = "a quoted argument",
        [TOKEN_BRACKET] = "a bracket argument",
        [TOKEN_UNCLOSED_QUOTE] = "a quote that is never closed",
        [TOKEN_UNCLOSED_BRACKET] = "a bracket that is never closed",
        [TOKEN_BAD_CHARACTER] = "a stray character",
    };
    return descriptions[kind];
}
