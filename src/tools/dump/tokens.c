// The lexer's view. The JSON has every token, so their texts add up to the source; the text leaves
// out the spaces, which would fill every other line.
#include "syntax/lexer.h"
#include "tools/dump/dump.h"
#include "tools/dump/dumper.h"

static const char *const kind_names[] = {
    [TOKEN_SPACE] = "space",
    [TOKEN_NEWLINE] = "newline",
    [TOKEN_LINE_COMMENT] = "line_comment",
    [TOKEN_BRACKET_COMMENT] = "bracket_comment",
    [TOKEN_OPEN] = "open_paren",
    [TOKEN_CLOSE] = "close_paren",
    [TOKEN_UNQUOTED] = "unquoted",
    [TOKEN_QUOTED] = "quoted",
    [TOKEN_BRACKET] = "bracket",
    [TOKEN_UNCLOSED_QUOTE] = "unclosed_quote",
    [TOKEN_UNCLOSED_BRACKET] = "unclosed_bracket",
    [TOKEN_BAD_CHARACTER] = "bad_character",
};

static void write_text(Dumper *dumper, Token token)
{
    dumper_margin(dumper, token.span.offset);
    buffer_printf(dumper->out, "%-16s ", kind_names[token.kind]);
    dumper_excerpt(dumper, token.span);
    buffer_append_byte(dumper->out, '\n');
}

static void write_json(Dumper *dumper, Token token)
{
    size_t start = token.span.offset;
    size_t end = start + token.span.length;
    buffer_printf(dumper->out, "%s\n{\"kind\":\"%s\"", start > 0 ? "," : "",
                  kind_names[token.kind]);
    dumper_json_string(dumper, "text", text_between(dumper->source, start, end));
    dumper_json_position(dumper, "start", start);
    dumper_json_position(dumper, "end", end);
    buffer_append_byte(dumper->out, '}');
}

bool dump_tokens(Text name, const Value *source, DumpFormat format, Buffer *out)
{
    Dumper dumper = dumper_start(source, out);
    Lexer lexer = lexer_start(dumper.source);
    bool is_well_formed = true;
    if (format == DUMP_JSON)
        dumper_json_begin(&dumper, name, "tokens");
    for (Token token; (token = lexer_next(&lexer)).kind != TOKEN_END;) {
        is_well_formed &= !token_is_malformed(token.kind);
        if (format == DUMP_JSON)
            write_json(&dumper, token);
        else if (token.kind != TOKEN_SPACE)
            write_text(&dumper, token);
    }
    if (format == DUMP_JSON)
        dumper_json_end(&dumper);
    return is_well_formed;
}
