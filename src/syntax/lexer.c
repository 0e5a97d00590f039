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

static inline Token finish(Lexer *lexer, TokenKind kind, size_t end)
{
    Token token = {kind,
                   lexer->line,
                   {(uint32_t)lexer->at, (uint32_t)(end - lexer->at)},
                   text_between(lexer->source, lexer->at, end)};
    lexer->at = end;
    return token;
}

static Token finish_at(Lexer *lexer, TokenKind kind, const char *end)
{
    return finish(lexer, kind, (size_t)(end - lexer->source.bytes));
}

static Token finish_multiline(Lexer *lexer, TokenKind kind, size_t end, Text content)
{
    Token token = finish(lexer, kind, end);
    for (size_t at = 0; (at = text_find_byte(token.content, '\n', at)) != NOT_FOUND; at++)
        lexer->line++;
    token.content = content;
    return token;
}

// quoted_argument: '"' quoted_element* '"'
static NOINLINE Token lex_quoted(Lexer *lexer)
{
    Text source = lexer->source;
    size_t start = lexer->at + 1;
    for (size_t at = start; (at = text_find_byte_nearby(source, '"', at)) != NOT_FOUND; at++) {
        size_t backslashes = 0;
        while (source.bytes[at - 1 - backslashes] == '\\')
            backslashes++;
        if (backslashes % 2 == 0)
            return finish_multiline(lexer, TOKEN_QUOTED, at + 1, text_between(source, start, at));
    }
    return finish_multiline(lexer, TOKEN_UNCLOSED_QUOTE, source.length, text_from(source, start));
}

// bracket_argument: bracket_open bracket_content bracket_close
static Token lex_bracket(Lexer *lexer, TokenKind kind, const char *open)
{
    Text source = lexer->source;
    const char *body = scan_bracket_open(open);
    size_t equals = (size_t)(body - open) - 2;
    size_t start = (size_t)(body - source.bytes) + (*body == '\n');
    for (size_t at = start; (at = text_find_byte(source, ']', at)) != NOT_FOUND; at++) {
        const char *close = source.bytes + at + 1;
        if (strspn(close, "=") == equals && close[equals] == ']')
            return finish_multiline(lexer, kind, at + equals + 2, text_between(source, start, at));
    }
    return finish_multiline(lexer, TOKEN_UNCLOSED_BRACKET, source.length, text_from(source, start));
}

static NOINLINE Token lex_comment(Lexer *lexer, const char *at)
{
    if (scan_bracket_open(at + 1) != at + 1)
        return lex_bracket(lexer, TOKEN_BRACKET_COMMENT, at + 1);
    return finish_at(lexer, TOKEN_LINE_COMMENT, at + strcspn(at, "\n"));
}

static NOINLINE Token lex_unquoted(Lexer *lexer, const char *at)
{
    if (scan_bracket_open(at) != at)
        return lex_bracket(lexer, TOKEN_BRACKET, at);
    const char *end = scan_unquoted(at);
    if (end != at)
        return finish_at(lexer, TOKEN_UNQUOTED, end);
    return lexer->at == lexer->source.length ? finish_at(lexer, TOKEN_END, at)
                                             : finish_at(lexer, TOKEN_BAD_CHARACTER, at + 1);
}

Token lexer_next(Lexer *lexer)
{
    const char *at = lexer->source.bytes + lexer->at;
    if (is_blank(*at)) {
        while (is_blank(*at))
            at++;
        return finish_at(lexer, TOKEN_SPACE, at);
    }
    if (*at == '\n') {
        Token newline = finish_at(lexer, TOKEN_NEWLINE, at + 1);
        lexer->line++;
        return newline;
    }
    if (*at == '(' || *at == ')')
        return finish_at(lexer, *at == '(' ? TOKEN_OPEN : TOKEN_CLOSE, at + 1);
    if (*at == '#')
        return lex_comment(lexer, at);
    return *at == '"' ? lex_quoted(lexer) : lex_unquoted(lexer, at);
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
