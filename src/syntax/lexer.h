// The lexer: cuts source text into the tokens of the cmake-language grammar.
#ifndef CMK_SYNTAX_LEXER_H
#define CMK_SYNTAX_LEXER_H

#include "syntax/source.h"

typedef enum {
    TOKEN_END,
    TOKEN_SPACE,
    TOKEN_NEWLINE,
    TOKEN_LINE_COMMENT,
    TOKEN_BRACKET_COMMENT,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_UNQUOTED, // Command names too.
    TOKEN_QUOTED,
    TOKEN_BRACKET,
    TOKEN_UNCLOSED_QUOTE,
    TOKEN_UNCLOSED_BRACKET,
    TOKEN_BAD_CHARACTER,
} TokenKind;

static inline bool token_is_malformed(TokenKind kind)
{
    return kind == TOKEN_UNCLOSED_QUOTE || kind == TOKEN_UNCLOSED_BRACKET ||
           kind == TOKEN_BAD_CHARACTER;
}

typedef struct {
    TokenKind kind;
    uint32_t line; // Where it starts.
    Span span;
    Text content; // Without its quotes or brackets; escapes are still as written.
} Token;

typedef struct {
    Text source;
    size_t at;
    uint32_t line;
} Lexer;

// `source` must be followed by a NUL, which the lexer uses as a sentinel.
Lexer lexer_start(Text source);

// After the last token it keeps returning TOKEN_END.
Token lexer_next(Lexer *lexer);

// The same without the copy, which the parser would notice.
void lexer_read(Lexer *lexer, Token *token);

// What a person would call this kind of token, such as "a quoted argument".
const char *token_description(TokenKind kind);

#endif
