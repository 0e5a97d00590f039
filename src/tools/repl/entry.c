#include "tools/repl/entry.h"

#include "base/ascii.h"
#include "syntax/blocks.h"
#include "syntax/lexer.h"

Text entry_cut_word(Text *rest)
{
    Text text = text_trim(*rest);
    size_t length = 0;
    while (length < text.length && !ascii_is_space(text.bytes[length]))
        length++;
    *rest = text_trim(text_from(text, length));
    return text_between(text, 0, length);
}

bool entry_is_code(Text text)
{
    text = text_trim(text);
    size_t length = 0;
    while (length < text.length && ascii_is_word(text.bytes[length]))
        length++;
    return text_starts_with(text_trim(text_from(text, length)), length > 0 ? TEXT("(") : TEXT("#"));
}

// A command of the REPL, such as :explain, may be followed by code.
static bool holds_code(Text line)
{
    if (text_starts_with(text_trim(line), TEXT(":")))
        entry_cut_word(&line);
    return entry_is_code(line);
}

static int block_change_of(Text spelling)
{
    Buffer name = STACK_BUFFER;
    buffer_append_lower(&name, spelling);
    NodeKind kind = node_kind_of(buffer_text(&name));
    buffer_free(&name);
    return kind == NODE_END ? -1 : kind != NODE_COMMAND && kind != NODE_ELSEIF && kind != NODE_ELSE;
}

static void count_token(Entry *entry, Token token)
{
    if (token.kind == TOKEN_OPEN && entry->open_parentheses++ == 0)
        entry->open_blocks += entry->block_change;
    if (token.kind == TOKEN_CLOSE && entry->open_parentheses > 0)
        entry->open_parentheses--;
    if (token.kind != TOKEN_SPACE)
        entry->block_change = token.kind == TOKEN_UNQUOTED ? block_change_of(token.content) : 0;
}

// Returns false if the text ends inside a quote or a bracket, which is then left for next time.
static bool count_tokens(Entry *entry)
{
    size_t start = entry->scanned;
    Lexer lexer =
        lexer_start((Text){buffer_string(&entry->text) + start, entry->text.length - start});
    for (Token token; (token = lexer_next(&lexer)).kind != TOKEN_END;) {
        if (token.kind == TOKEN_UNCLOSED_QUOTE || token.kind == TOKEN_UNCLOSED_BRACKET)
            return false;
        count_token(entry, token);
        entry->scanned = start + lexer.at;
    }
    return true;
}

bool entry_add_line(Entry *entry, Text line)
{
    bool is_quoted = entry->scanned < entry->text.length;
    if (entry->text.length == 0)
        entry->is_code = holds_code(line);
    buffer_append(&entry->text, line);
    buffer_append_byte(&entry->text, '\n');
    if (!entry->is_code || entry->text.length > SOURCE_MAX_LENGTH)
        return true;
    if (is_quoted && !text_contains_byte(line, '"') && !text_contains_byte(line, ']'))
        return false;
    return count_tokens(entry) && entry->open_parentheses == 0 && entry->open_blocks <= 0;
}

bool entries_are_finished(Text text)
{
    Entry entry = {0};
    while (text.length > 0)
        if (entry_add_line(&entry, text_cut(&text, '\n')))
            entry = (Entry){.text = {entry.text.bytes, 0, entry.text.capacity}};
    bool is_finished = entry.text.length == 0;
    buffer_free(&entry.text);
    return is_finished;
}
