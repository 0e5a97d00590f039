#include "tools/check/silence.h"

#include "base/memory.h"
#include "base/take.h"
#include "syntax/lexer.h"

#define MARKER "cmk:"

// Takes `prefix`, after any white space, off the front of `rest` if it is there.
static bool take_token(Text *rest, Text prefix)
{
    take_while(rest, ascii_is_space);
    return take_prefix(rest, prefix);
}

// What follows "# cmk: ignore" in a comment, which may have begun with other words.
static bool find_request(Text comment, Text *request)
{
    for (text_cut(&comment, '#'); comment.length > 0; text_cut(&comment, '#')) {
        if (take_token(&comment, TEXT(MARKER)) && take_token(&comment, TEXT("ignore"))) {
            *request = comment;
            return true;
        }
    }
    return false;
}

static RuleSet read_rules(Checker *checker, const Token *comment, Text request)
{
    RuleSet named = 0;
    Text unknown;
    if (!take_token(&request, TEXT("[")) || !text_contains_byte(request, ']')) {
        checker_flag(checker, RULE_BAD_IGNORE, NULL, comment->span,
                     "this comment silences nothing" HINT "write # cmk: ignore[<rule>, ...]");
    } else if (!rules_parse(text_cut(&request, ']'), &named, &unknown)) {
        Text nearest = rule_nearest(unknown);
        checker_flag(checker, RULE_BAD_IGNORE, NULL, comment->span,
                     "there is no rule named %s" HINT "%s%.*s%s", QUOTE_TEXT(unknown),
                     nearest.length > 0 ? "did you mean " : "see cmk check --list-rules",
                     TEXT_ARGS(nearest), nearest.length > 0 ? "?" : "");
    }
    return named;
}

// Returns the rules that the comment silences for one line.
static RuleSet read_comment(Checker *checker, const Token *comment, Silences *silences)
{
    Text request;
    if (!find_request(comment->content, &request))
        return 0;
    if (!take_token(&request, TEXT("-file")))
        return read_rules(checker, comment, request);
    silences->everywhere |= read_rules(checker, comment, request);
    return 0;
}

Silences silences_read(Checker *checker)
{
    Silences silences = {0};
    Text source = checker_source(checker);
    if (source.length > SOURCE_MAX_LENGTH || text_find(source, TEXT(MARKER), 0) == NOT_FOUND)
        return silences;
    Lexer lexer = lexer_start(source);
    uint32_t code_line = 0; // Where the last token of code ended.
    RuleSet pending = 0;
    for (Token token; (token = lexer_next(&lexer)).kind != TOKEN_END;) {
        if (token.kind == TOKEN_SPACE || token.kind == TOKEN_NEWLINE ||
            token.kind == TOKEN_BRACKET_COMMENT)
            continue;
        if (token.kind == TOKEN_LINE_COMMENT)
            pending |= read_comment(checker, &token, &silences);
        else
            code_line = lexer.line;
        if (pending && code_line >= token.line) {
            ARRAY_PUSH(&silences, (Silence){token.line, pending});
            pending = 0;
        }
    }
    return silences;
}

static RuleSet silenced_on(const Silences *silences, size_t line)
{
    size_t low = 0;
    for (size_t high = silences->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (silences->items[middle].line < line)
            low = middle + 1;
        else
            high = middle;
    }
    RuleSet silenced = 0;
    for (; low < silences->count && silences->items[low].line == line; low++)
        silenced |= silences->items[low].rules;
    return silenced;
}

void silences_apply(const Silences *silences, Findings *findings)
{
    size_t kept = 0;
    for (size_t i = 0; i < findings->count; i++) {
        Finding finding = findings->items[i];
        RuleSet silenced = silences->everywhere | silenced_on(silences, finding.start.line) |
                           silenced_on(silences, finding.first_line) |
                           silenced_on(silences, finding.last_line);
        if (silenced & rule_bit(finding.rule))
            free(finding.message);
        else
            findings->items[kept++] = finding;
    }
    findings->count = kept;
}
