#include "tools/editor/keys.h"

#include "os/terminal.h"

#define ESC "\033"
#define CONTROL(letter) ((letter)&0x1f)

// The bytes of one key come together, which tells them from an Escape that is pressed alone.
enum { MILLISECONDS_WITHIN_KEY = 500, MILLISECONDS_WITHIN_PASTE = 5000, LONGEST_SEQUENCE = 32 };

static const Key control_keys[' '] = {
    [CONTROL('A')] = KEY_HOME,
    [CONTROL('B')] = KEY_LEFT,
    [CONTROL('C')] = KEY_INTERRUPT,
    [CONTROL('D')] = KEY_DELETE_OR_END,
    [CONTROL('E')] = KEY_END,
    [CONTROL('F')] = KEY_RIGHT,
    [CONTROL('G')] = KEY_ABORT,
    [CONTROL('H')] = KEY_BACKSPACE,
    [CONTROL('I')] = KEY_COMPLETE,
    [CONTROL('J')] = KEY_ENTER,
    [CONTROL('K')] = KEY_KILL_TO_END,
    [CONTROL('L')] = KEY_CLEAR_SCREEN,
    [CONTROL('M')] = KEY_ENTER,
    [CONTROL('N')] = KEY_DOWN,
    [CONTROL('P')] = KEY_UP,
    [CONTROL('R')] = KEY_SEARCH_BACK,
    [CONTROL('S')] = KEY_SEARCH_FORWARD,
    [CONTROL('T')] = KEY_TRANSPOSE,
    [CONTROL('U')] = KEY_KILL_TO_HOME,
    [CONTROL('W')] = KEY_KILL_TO_SPACE,
    [CONTROL('Y')] = KEY_YANK,
    [CONTROL('Z')] = KEY_SUSPEND,
    [CONTROL('_')] = KEY_UNDO,
};

// What follows an Escape. Terminals differ, so most keys have several spellings.
static const struct {
    const char *bytes;
    Key key;
} sequences[] = {
    {"[A", KEY_UP},
    {"OA", KEY_UP},
    {"[B", KEY_DOWN},
    {"OB", KEY_DOWN},
    {"[C", KEY_RIGHT},
    {"OC", KEY_RIGHT},
    {"[D", KEY_LEFT},
    {"OD", KEY_LEFT},
    {"[H", KEY_HOME},
    {"OH", KEY_HOME},
    {"[1~", KEY_HOME},
    {"[7~", KEY_HOME},
    {"[F", KEY_END},
    {"OF", KEY_END},
    {"[4~", KEY_END},
    {"[8~", KEY_END},
    {"[3~", KEY_DELETE},
    {"OM", KEY_ENTER},
    {"[1;5C", KEY_WORD_RIGHT},
    {"[1;3C", KEY_WORD_RIGHT},
    {"Oc", KEY_WORD_RIGHT},
    {"f", KEY_WORD_RIGHT},
    {"[1;5D", KEY_WORD_LEFT},
    {"[1;3D", KEY_WORD_LEFT},
    {"Od", KEY_WORD_LEFT},
    {"b", KEY_WORD_LEFT},
    {"[3;5~", KEY_KILL_WORD_RIGHT},
    {"d", KEY_KILL_WORD_RIGHT},
    {"\177", KEY_KILL_WORD_LEFT},
    {"\b", KEY_KILL_WORD_LEFT},
    {"<", KEY_OLDEST},
    {">", KEY_NEWEST},
    {"\r", KEY_NEW_LINE},
    {"\n", KEY_NEW_LINE},
};

static bool read_more(Buffer *bytes, int milliseconds)
{
    char byte;
    TerminalEvent event;
    do
        event = os_terminal_read(milliseconds, &byte);
    while (event == TERMINAL_RESIZED);
    if (event == TERMINAL_BYTE)
        buffer_append_byte(bytes, byte);
    return event == TERMINAL_BYTE;
}

// Terminals send a pasted line end as a carriage return.
static Key read_paste(Buffer *text)
{
    Text end = TEXT(ESC "[201~");
    Buffer pasted = {0};
    while (!text_ends_with(buffer_text(&pasted), end))
        if (!read_more(&pasted, MILLISECONDS_WITHIN_PASTE))
            buffer_append(&pasted, end);
    text->length = 0;
    for (size_t i = 0; i < pasted.length - end.length; i++)
        if (pasted.bytes[i] != '\r')
            buffer_append_byte(text, pasted.bytes[i]);
        else if (pasted.bytes[i + 1] != '\n')
            buffer_append_byte(text, '\n');
    buffer_free(&pasted);
    return KEY_TEXT;
}

static bool is_whole_sequence(Text bytes)
{
    if (bytes.length == 0 || text_is(bytes, "[") || text_is(bytes, "O"))
        return false;
    return bytes.bytes[0] != '[' || bytes.bytes[bytes.length - 1] >= '@' ||
           bytes.length == LONGEST_SEQUENCE;
}

static Key read_sequence(Buffer *bytes)
{
    while (!is_whole_sequence(buffer_text(bytes))) {
        if (!read_more(bytes, MILLISECONDS_WITHIN_KEY))
            return KEY_UNBOUND;
        if (text_is(buffer_text(bytes), ESC))
            bytes->length = 0;
    }
    if (text_is(buffer_text(bytes), "[200~"))
        return read_paste(bytes);
    for (size_t i = 0; i < COUNT_OF(sequences); i++)
        if (text_is(buffer_text(bytes), sequences[i].bytes))
            return sequences[i].key;
    return KEY_UNBOUND;
}

static Key key_starting_with(char first, Buffer *text)
{
    if (first == ESC[0])
        return read_sequence(text);
    if (first == CONTROL('V')) // Takes the next key literally.
        return read_more(text, TERMINAL_NO_TIMEOUT) ? KEY_TEXT : KEY_UNBOUND;
    if (first == '\177')
        return KEY_BACKSPACE;
    if ((unsigned char)first < COUNT_OF(control_keys))
        return control_keys[(unsigned char)first];
    buffer_append_byte(text, first);
    return KEY_TEXT;
}

Key key_read(Buffer *text)
{
    static const Key event_keys[] = {
        [TERMINAL_CLOSED] = KEY_CLOSED,   [TERMINAL_INTERRUPTED] = KEY_INTERRUPT,
        [TERMINAL_RESIZED] = KEY_RESIZED, [TERMINAL_SUSPENDED] = KEY_SUSPEND,
        [TERMINAL_RESUMED] = KEY_RESUMED,
    };
    char first;
    text->length = 0;
    TerminalEvent event = os_terminal_read(TERMINAL_NO_TIMEOUT, &first);
    return event == TERMINAL_BYTE ? key_starting_with(first, text) : event_keys[event];
}
