// Characters that look like something else, or like nothing.
#include "syntax/hazards.h"
#include "syntax/lexer.h"
#include "tools/check/checker.h"

typedef struct {
    Checker *checker;
    bool has_lone_cr;      // One report covers the file,
    uint32_t flagged_line; // and one covers a line of the other kinds.
} Scan;

static void flag_hazard(Scan *scan, const Token *token, Hazard hazard)
{
    if (hazard.kind == HAZARD_LONE_CR) {
        if (!scan->has_lone_cr)
            checker_flag(scan->checker, RULE_LINE_ENDING, NULL, hazard.span, "this is %s" HINT "%s",
                         hazard.name, hazard.advice);
        scan->has_lone_cr = true;
    } else if (token->kind != TOKEN_LINE_COMMENT && token->line != scan->flagged_line) {
        checker_flag(scan->checker, RULE_LOOKALIKE_CHARACTER, NULL, hazard.span,
                     "this is %s" HINT "%s", hazard.name, hazard.advice);
        scan->flagged_line = token->line;
    }
}

static void scan_token(Scan *scan, const Token *token)
{
    uint32_t end = token->span.offset + token->span.length;
    for (uint32_t at = token->span.offset; at < end;) {
        Hazard hazard = hazard_find(checker_source(scan->checker), (Span){at, end - at});
        if (hazard.kind == HAZARD_NONE)
            return;
        flag_hazard(scan, token, hazard);
        at = hazard.span.offset + hazard.span.length;
    }
}

void check_characters(Checker *checker)
{
    Text source = checker_source(checker);
    // A file that is one comment parses in any encoding.
    if (wide_encoding_by_guess(source)) {
        checker_flag(checker, RULE_ENCODING, NULL, (Span){0},
                     "this file seems to be in %s, and scripts must be in UTF-8" HINT
                     "save it as UTF-8",
                     wide_encoding_by_guess(source));
        return;
    }
    if (source.length > SOURCE_MAX_LENGTH ||
        hazard_find(source, (Span){0, (uint32_t)source.length}).kind == HAZARD_NONE)
        return;
    Scan scan = {checker};
    Lexer lexer = lexer_start(source);
    // A comment counts because it runs on past a lone CR, and swallows the commands after it.
    for (Token token; (token = lexer_next(&lexer)).kind != TOKEN_END;)
        if (token.kind == TOKEN_UNQUOTED || token.kind == TOKEN_SPACE ||
            token.kind == TOKEN_LINE_COMMENT)
            scan_token(&scan, &token);
}
