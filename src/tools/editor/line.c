#include "tools/editor/line.h"

#include "base/ascii.h"
#include "base/memory.h"
#include "tools/editor/characters.h"

// What undoing needs to know.
typedef struct Change {
    size_t start;
    size_t inserted;
    Buffer removed;
    size_t cursor;
} Change;

static void splice(Line *line, size_t start, size_t end, Text text)
{
    size_t tail = line->text.length - end;
    buffer_reserve(&line->text, text.length);
    memmove(line->text.bytes + start + text.length, line->text.bytes + end, tail);
    memcpy(line->text.bytes + start, text.bytes, text.length);
    line->cursor = start + text.length;
    line->text.length = line->cursor + tail;
}

static void replace(Line *line, size_t start, size_t end, Text text)
{
    if (start == end && text.length == 0)
        return;
    Change change = {start, text.length, .cursor = line->cursor};
    buffer_append(&change.removed, text_between(buffer_text(&line->text), start, end));
    ARRAY_PUSH(&line->changes, change);
    splice(line, start, end, text);
}

void line_replace_back_to(Line *line, size_t start, Text text)
{
    replace(line, start, line->cursor, text);
}

static void type(Line *line, Text text)
{
    if (line->last_key != KEY_TEXT || line->changes.count == 0) {
        replace(line, line->cursor, line->cursor, text);
        return;
    }
    line->changes.items[line->changes.count - 1].inserted += text.length;
    splice(line, line->cursor, line->cursor, text);
}

static void undo(Line *line)
{
    if (line->changes.count == 0)
        return;
    Change *change = &line->changes.items[--line->changes.count];
    splice(line, change->start, change->start + change->inserted, buffer_text(&change->removed));
    line->cursor = change->cursor;
    buffer_free(&change->removed);
}

void line_set(Line *line, Text text)
{
    while (line->changes.count > 0)
        buffer_free(&line->changes.items[--line->changes.count].removed);
    splice(line, 0, line->text.length, text);
    line->last_key = KEY_UNBOUND;
}

void line_free(Line *line)
{
    line_set(line, TEXT(""));
    free(line->changes.items);
    buffer_free(&line->text);
    buffer_free(&line->killed);
}

// Motions: each gives the place that it leads to.

typedef bool ByteClass(char byte);

static bool is_in_word(char byte)
{
    return ascii_is_alnum(byte) || (unsigned char)byte >= 0x80;
}

static bool is_visible(char byte)
{
    return !ascii_is_space(byte);
}

static size_t run_before(Text text, size_t at, ByteClass *belongs)
{
    while (at > 0 && !belongs(text.bytes[at - 1]))
        at--;
    while (at > 0 && belongs(text.bytes[at - 1]))
        at--;
    return at;
}

static size_t word_after(Text text, size_t at)
{
    while (at < text.length && !is_in_word(text.bytes[at]))
        at++;
    while (at < text.length && is_in_word(text.bytes[at]))
        at++;
    return at;
}

static size_t row_start(Text text, size_t at)
{
    size_t newline = text_find_last_byte(text_between(text, 0, at), '\n');
    return newline == NOT_FOUND ? 0 : newline + 1;
}

static size_t row_end(Text text, size_t at)
{
    size_t newline = text_find_byte(text, '\n', at);
    return newline == NOT_FOUND ? text.length : newline;
}

size_t line_home(const Line *line)
{
    return row_start(buffer_text(&line->text), line->cursor);
}

// The place in the row around `other` that is above or below `at`.
static size_t same_column(Text text, size_t at, size_t other)
{
    size_t column = characters_width(text_between(text, row_start(text, at), at));
    size_t place = row_start(text, other), end = row_end(text, other);
    for (size_t width = 0; width < column && place < end; place = character_after(text, place))
        width += character_at(text, place).width;
    return place;
}

// Where a key moves to, or deletes up to. NOT_FOUND if it does neither.
static size_t reach_of(Key key, Text text, size_t at)
{
    size_t home = row_start(text, at), end = row_end(text, at);
    switch (key) {
    case KEY_LEFT:
    case KEY_BACKSPACE:
        return character_before(text, at);
    case KEY_RIGHT:
    case KEY_DELETE:
    case KEY_DELETE_OR_END:
        return character_after(text, at);
    case KEY_WORD_LEFT:
    case KEY_KILL_WORD_LEFT:
        return run_before(text, at, is_in_word);
    case KEY_WORD_RIGHT:
    case KEY_KILL_WORD_RIGHT:
        return word_after(text, at);
    case KEY_KILL_TO_SPACE:
        return run_before(text, at, is_visible);
    case KEY_HOME:
    case KEY_KILL_TO_HOME:
        return home;
    case KEY_END:
        return end;
    case KEY_KILL_TO_END:
        return at == end ? character_after(text, at) : end;
    case KEY_UP:
        return home > 0 ? same_column(text, at, home - 1) : NOT_FOUND;
    case KEY_DOWN:
        return end < text.length ? same_column(text, at, end + 1) : NOT_FOUND;
    default:
        return NOT_FOUND;
    }
}

static bool kills(Key key)
{
    return key >= KEY_KILL_TO_HOME && key <= KEY_KILL_TO_SPACE;
}

static void remember_killed(Line *line, Text text, bool is_backwards)
{
    Text earlier = kills(line->last_key) ? buffer_text(&line->killed) : TEXT("");
    Buffer joined = {0};
    buffer_append(&joined, is_backwards ? text : earlier);
    buffer_append(&joined, is_backwards ? earlier : text);
    buffer_free(&line->killed);
    line->killed = joined;
}

static bool move_or_delete(Line *line, Key key)
{
    Text text = buffer_text(&line->text);
    size_t reach = reach_of(key, text, line->cursor);
    if (reach == NOT_FOUND)
        return false;
    size_t start = reach < line->cursor ? reach : line->cursor;
    size_t end = reach < line->cursor ? line->cursor : reach;
    if (kills(key) && start < end)
        remember_killed(line, text_between(text, start, end), reach < line->cursor);
    if (key >= KEY_BACKSPACE)
        replace(line, start, end, TEXT(""));
    else
        line->cursor = reach;
    return true;
}

// At the end of a row, swaps the two characters before the cursor.
static void transpose(Line *line)
{
    Text text = buffer_text(&line->text);
    size_t middle = line->cursor;
    if (middle == row_end(text, middle))
        middle = character_before(text, middle);
    if (middle <= line_home(line))
        return;
    size_t start = character_before(text, middle), end = character_after(text, middle);
    Buffer swapped = STACK_BUFFER;
    buffer_append(&swapped, text_between(text, middle, end));
    buffer_append(&swapped, text_between(text, start, middle));
    replace(line, start, end, buffer_text(&swapped));
    buffer_free(&swapped);
}

bool line_apply(Line *line, Key key, Text typed)
{
    bool is_applied = true;
    if (key == KEY_TEXT)
        type(line, typed);
    else if (key == KEY_NEW_LINE)
        line_replace_back_to(line, line->cursor, TEXT("\n"));
    else if (key == KEY_YANK)
        line_replace_back_to(line, line->cursor, buffer_text(&line->killed));
    else if (key == KEY_TRANSPOSE)
        transpose(line);
    else if (key == KEY_UNDO)
        undo(line);
    else
        is_applied = move_or_delete(line, key);
    line->last_key = key == KEY_TEXT && typed.length == 0 ? KEY_UNBOUND : key;
    return is_applied;
}
