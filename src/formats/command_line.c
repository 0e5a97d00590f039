#include "formats/command_line.h"

#include "base/ascii.h"

typedef struct {
    Values *arguments;
    Buffer word;
    bool in_word; // Also true after empty quotes, which make an empty argument.
} Splitter;

static void add_byte(Splitter *splitter, char byte)
{
    buffer_append_byte(&splitter->word, byte);
    splitter->in_word = true;
}

static void end_word(Splitter *splitter)
{
    if (splitter->in_word)
        values_push_text(splitter->arguments, buffer_text(&splitter->word));
    splitter->word.length = 0;
    splitter->in_word = false;
}

// Whether the byte opens or closes quotes. `open` is the quote that is open, or NUL.
static bool toggle_quote(char *open, char byte)
{
    if ((byte != '"' && byte != '\'') || (*open && *open != byte))
        return false;
    *open = (char)(*open ? '\0' : byte);
    return true;
}

void command_line_split_unix(Text line, Values *arguments)
{
    Splitter splitter = {arguments, STACK_BUFFER};
    char quote = '\0';
    for (size_t i = 0; i < line.length; i++) {
        char byte = line.bytes[i];
        if (byte == '\\') {
            if (++i < line.length)
                add_byte(&splitter, line.bytes[i]);
        } else if (toggle_quote(&quote, byte)) {
            splitter.in_word = true;
        } else if (ascii_is_space(byte) && !quote) {
            end_word(&splitter);
        } else {
            add_byte(&splitter, byte);
        }
    }
    end_word(&splitter);
    buffer_free(&splitter.word);
}

void command_line_split_windows(Text line, Values *arguments)
{
    Splitter splitter = {arguments, STACK_BUFFER};
    bool in_quotes = false;
    size_t backslashes = 0; // Just before this byte.
    for (size_t i = 0; i < line.length; i++) {
        char byte = line.bytes[i];
        if (byte == '"') {
            // Each pair of backslashes stands for one, and an odd one makes the quote ordinary.
            splitter.word.length -= (backslashes + 1) / 2;
            splitter.in_word = true;
            if (backslashes % 2 == 1)
                add_byte(&splitter, byte);
            else
                in_quotes = !in_quotes;
        } else if (ascii_is_space(byte) && !in_quotes) {
            end_word(&splitter);
        } else {
            add_byte(&splitter, byte);
        }
        backslashes = byte == '\\' ? backslashes + 1 : 0;
    }
    end_word(&splitter);
    buffer_free(&splitter.word);
}

bool command_line_first_word(Text line, Buffer *word, Text *rest)
{
    size_t i = 0;
    while (i < line.length && ascii_is_space(line.bytes[i]))
        i++;
    char quote = '\0';
    for (; i < line.length && (quote || !ascii_is_space(line.bytes[i])); i++) {
        if (line.bytes[i] == '\\' && quote != '\'') {
            if (++i == line.length)
                return false;
            buffer_append_byte(word, line.bytes[i]);
        } else if (!toggle_quote(&quote, line.bytes[i])) {
            buffer_append_byte(word, line.bytes[i]);
        }
    }
    *rest = text_from(line, i);
    return !quote;
}
