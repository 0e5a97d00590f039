#include "tools/editor/screen.h"

#include "formats/style.h"
#include "os/stream.h"
#include "os/terminal.h"
#include "tools/editor/characters.h"

#define ERASE_RIGHT "\033[K"
#define ERASE_BELOW "\033[J"

typedef struct {
    size_t row, column;
} Cell;

// Follows the terminal's cursor through a view, and collects what to write for some of the rows.
typedef struct {
    size_t columns;
    size_t first_row, end_row;
    bool colour;
    Buffer *out; // Null to measure only.
    Cell at;
    Cell cursor;
} Pen;

static void emit(const Pen *pen, Text bytes)
{
    if (pen->out && pen->at.row >= pen->first_row && pen->at.row < pen->end_row)
        buffer_append(pen->out, bytes);
}

static void next_row(Pen *pen, Text how)
{
    if (pen->at.row + 1 < pen->end_row)
        emit(pen, how);
    pen->at = (Cell){pen->at.row + 1, 0};
}

// Writing past the edge, instead of a newline, lets the terminal know that the rows are one line.
static void make_room(Pen *pen, size_t width)
{
    if (pen->at.column + width <= pen->columns || pen->at.column == 0)
        return;
    if (pen->at.column < pen->columns)
        emit(pen, TEXT(" "));
    next_row(pen, TEXT(" \r"));
}

static void put(Pen *pen, Text bytes, size_t width)
{
    make_room(pen, width);
    emit(pen, bytes);
    pen->at.column += width;
}

// What is not printable must not reach the terminal, which would obey it.
static void put_character(Pen *pen, Text bytes, Character character)
{
    enum { TAB_WIDTH = 4 };
    char first = bytes.bytes[0];
    if (character.is_printable) {
        put(pen, bytes, character.width);
    } else if (first == '\t') {
        for (size_t i = 0; i < TAB_WIDTH; i++)
            put(pen, TEXT(" "), 1);
    } else if ((unsigned char)first < 0x80) {
        put(pen, TEXT("^"), 1);
        put(pen, (Text){&(char){(char)(first ^ 0x40)}, 1}, 1);
    } else {
        put(pen, TEXT("?"), 1);
    }
}

static size_t put_next(Pen *pen, Text text, size_t at)
{
    Character character = character_at(text, at);
    put_character(pen, text_between(text, at, at + character.length), character);
    return at + character.length;
}

static void put_prompt(Pen *pen, Text prompt)
{
    if (pen->colour)
        emit(pen, TEXT(STYLE_BOLD));
    for (size_t at = 0; at < prompt.length;)
        at = put_next(pen, prompt, at);
    if (pen->colour && pen->out)
        buffer_append(pen->out, TEXT(STYLE_PLAIN));
}

static void put_view(Pen *pen, View view)
{
    put_prompt(pen, view.prompt);
    for (size_t at = 0;;) {
        bool ends_line = at == view.text.length || view.text.bytes[at] == '\n';
        make_room(pen, ends_line ? 1 : character_at(view.text, at).width);
        if (at <= view.cursor)
            pen->cursor = pen->at;
        if (at == view.text.length)
            return;
        if (ends_line) {
            emit(pen, TEXT(ERASE_RIGHT));
            next_row(pen, TEXT("\r\n"));
            put_prompt(pen, view.continuation);
        }
        at = ends_line ? at + 1 : put_next(pen, view.text, at);
    }
}

static Pen measure(View view, size_t columns)
{
    Pen pen = {columns};
    put_view(&pen, view);
    return pen;
}

// If the terminal has gone, reading the next key says so.
static void flush(const Screen *screen, Buffer *out)
{
    (void)os_write_all(screen->output, buffer_text(out));
    buffer_free(out);
}

static void move(Buffer *out, size_t rows_up, size_t column)
{
    buffer_append_byte(out, '\r');
    if (rows_up > 0)
        buffer_printf(out, "\033[%zuA", rows_up);
    if (column > 0)
        buffer_printf(out, "\033[%zuC", column);
}

// A row's worth of spaces wraps to the next row unless it starts at the left edge.
void screen_begin(Screen *screen)
{
    Buffer out = {0};
    buffer_append_repeated(&out, ' ', os_terminal_size(OS_STDIN).columns);
    buffer_append(&out, TEXT("\r" ERASE_RIGHT));
    flush(screen, &out);
    screen->cursor_row = screen->first_row = 0;
}

// Scrolls no further than it takes to keep the cursor in sight and the terminal filled.
static void scroll(Screen *screen, const Pen *extent, size_t rows)
{
    size_t most = extent->at.row >= rows ? extent->at.row + 1 - rows : 0;
    most = extent->cursor.row < most ? extent->cursor.row : most;
    if (screen->first_row > most)
        screen->first_row = most;
    if (screen->first_row + rows <= extent->cursor.row)
        screen->first_row = extent->cursor.row + 1 - rows;
}

void screen_draw(Screen *screen, View view)
{
    TerminalSize size = os_terminal_size(OS_STDIN);
    Pen extent = measure(view, size.columns);
    scroll(screen, &extent, size.rows);
    Buffer out = {0};
    Pen pen = {size.columns, screen->first_row, screen->first_row + size.rows, screen->colour,
               &out};
    move(&out, screen->cursor_row, 0);
    put_view(&pen, view);
    emit(&pen, TEXT(ERASE_BELOW));
    size_t last_row = pen.at.row < pen.end_row ? pen.at.row : pen.end_row - 1;
    move(&out, last_row - pen.cursor.row, pen.cursor.column);
    screen->cursor_row = pen.cursor.row - screen->first_row;
    flush(screen, &out);
}

void screen_end(Screen *screen, View view, const char *mark)
{
    Buffer out = {0};
    move(&out, screen->cursor_row, 0);
    put_view(&(Pen){os_terminal_size(OS_STDIN).columns, 0, SIZE_MAX, screen->colour, &out}, view);
    buffer_printf(&out, ERASE_BELOW "%s\r\n", mark);
    flush(screen, &out);
    screen->cursor_row = screen->first_row = 0;
}

void screen_reflow(Screen *screen, View view)
{
    size_t row = measure(view, os_terminal_size(OS_STDIN).columns).cursor.row;
    screen->cursor_row = row > screen->first_row ? row - screen->first_row : 0;
}

void screen_clear(Screen *screen)
{
    Buffer out = {0};
    buffer_append(&out, TEXT("\033[H\033[2J"));
    flush(screen, &out);
    screen->cursor_row = 0;
}

static void put_word(Buffer *out, Text word, size_t width)
{
    Pen pen = {SIZE_MAX, 0, SIZE_MAX, false, out};
    put_prompt(&pen, word);
    if (pen.at.column < width)
        buffer_append_repeated(out, ' ', width - pen.at.column);
}

void screen_list(Screen *screen, Args words)
{
    enum { GAP = 2, ROWS_KEPT_FREE = 3 };
    TerminalSize size = os_terminal_size(OS_STDIN);
    size_t width = GAP;
    for (size_t i = 0; i < words.count; i++)
        if (characters_width(args_text(words, i)) + GAP > width)
            width = characters_width(args_text(words, i)) + GAP;
    size_t columns = size.columns / width;
    columns = columns > 0 ? columns : 1;
    size_t room = columns * (size.rows > ROWS_KEPT_FREE ? size.rows - ROWS_KEPT_FREE : 1);
    size_t count = words.count < room ? words.count : room;
    size_t rows = (count + columns - 1) / columns;
    Buffer out = {0};
    for (size_t row = 0; row < rows; row++) {
        for (size_t i = row; i < count; i += rows)
            put_word(&out, args_text(words, i), i + rows < count ? width : 0);
        buffer_append(&out, TEXT("\r\n"));
    }
    if (count < words.count)
        buffer_printf(&out, "(and %zu more)\r\n", words.count - count);
    flush(screen, &out);
}
