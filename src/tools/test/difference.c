#include "tools/test/difference.h"

#include "base/list.h"
#include "base/memory.h"
#include "base/quote.h"
#include "base/utf8.h"

enum {
    CONTEXT_BYTES = 40,
    CONTEXT_LINES = 3,
    MOST_LINES_SHOWN = 200,
    LARGEST_TABLE = 1 << 22, // Beyond this, lines are not matched up.
};

// Backslashes are doubled, or a tab and a written \t would look alike.
static void append_visibly(Buffer *out, Text text)
{
    for (size_t i = 0; i < text.length; i++) {
        char c = text.bytes[i];
        if (c == '\n' || c == '\t' || c == '\r' || c == '\\')
            buffer_printf(out, "\\%c", c == '\n' ? 'n' : c == '\t' ? 't' : c == '\r' ? 'r' : c);
        else if ((unsigned char)c < ' ' || c == 0x7f)
            buffer_printf(out, "\\x%02x", (unsigned)c);
        else
            buffer_append_byte(out, c);
    }
}

// Appends a line with the text around `at`, and returns the column in which that place lies.
static size_t append_window(Buffer *out, const char *label, Text text, size_t at)
{
    size_t start = utf8_start(text, at > CONTEXT_BYTES ? at - CONTEXT_BYTES : 0);
    size_t end = at + CONTEXT_BYTES < text.length ? at + CONTEXT_BYTES : text.length;
    end = utf8_start(text, end) > at ? utf8_start(text, end) : end;
    size_t line = out->length;
    buffer_printf(out, "  %s %s\"", label, start > 0 ? "..." : "");
    append_visibly(out, text_between(text, start, at));
    size_t column = utf8_count(text_from(buffer_text(out), line));
    append_visibly(out, text_between(text, at, end));
    buffer_printf(out, "\"%s\n", end < text.length ? "..." : "");
    return column;
}

static void compare_bytes(Buffer *out, Text actual, Text expected)
{
    size_t at = 0;
    while (at < actual.length && at < expected.length && actual.bytes[at] == expected.bytes[at])
        at++;
    at = utf8_start(actual, at);
    append_window(out, "actual:  ", actual, at);
    buffer_append_repeated(out, ' ', append_window(out, "expected:", expected, at));
    buffer_append(out, TEXT("^\n"));
}

static void compare_elements(Buffer *out, Value *actual, Value *expected)
{
    ListView have = list_view(actual, KEEP_EMPTY);
    ListView want = list_view(expected, KEEP_EMPTY);
    size_t at = 0;
    while (at < have.count && at < want.count && text_equal(have.items[at], want.items[at]))
        at++;
    if (at < have.count && at < want.count)
        buffer_printf(out, "  element %zu is %s instead of %s\n", at, QUOTE_TEXT(have.items[at]),
                      QUOTE_TEXT(want.items[at]));
    if (have.count != want.count)
        buffer_printf(out, "  the list has %zu element%s instead of %zu\n", have.count,
                      plural(have.count), want.count);
    list_view_free(&have);
    list_view_free(&want);
}

typedef struct {
    Text text; // With its newline, if it has one.
    char mark; // In a diff: ' ', '-' or '+'.
} Line;

typedef struct {
    Line *items;
    size_t count, capacity;
} Lines;

static Lines split_lines(Text text)
{
    Lines lines = {0};
    for (size_t start = 0, end; start < text.length; start = end) {
        end = text_find_byte(text, '\n', start);
        end = end == NOT_FOUND ? text.length : end + 1;
        ARRAY_PUSH(&lines, (Line){text_between(text, start, end), ' '});
    }
    return lines;
}

// For each pair of places, how many lines the rest of both can have in common. Null if that is too
// much work. The table has a row for each place in `old`, its end included.
static uint32_t *common_counts(const Line old[], size_t rows, const Line new[], size_t columns)
{
    size_t width = columns + 1;
    if (rows + 1 > LARGEST_TABLE / width)
        return NULL;
    uint32_t *table = memory_zeroed((rows + 1) * width, sizeof *table);
    for (size_t i = rows; i-- > 0;) {
        for (size_t j = columns; j-- > 0;) {
            uint32_t *cell = &table[i * width + j];
            if (text_equal(old[i].text, new[j].text))
                *cell = cell[width + 1] + 1;
            else
                *cell = cell[width] > cell[1] ? cell[width] : cell[1];
        }
    }
    return table;
}

static void match_lines(Lines *diff, const Line old[], size_t rows, const Line new[],
                        size_t columns)
{
    uint32_t *table = common_counts(old, rows, new, columns);
    size_t width = columns + 1;
    for (size_t i = 0, j = 0; i < rows || j < columns;) {
        if (i < rows && j < columns && text_equal(old[i].text, new[j].text)) {
            ARRAY_PUSH(diff, old[i++]);
            j++;
        } else if (i < rows && (j == columns || !table ||
                                table[(i + 1) * width + j] >= table[i * width + j + 1])) {
            ARRAY_PUSH(diff, (Line){old[i++].text, '-'});
        } else {
            ARRAY_PUSH(diff, (Line){new[j++].text, '+'});
        }
    }
    free(table);
}

// Setting aside the lines that both start and end with keeps the table small.
static Lines diff_lines(const Lines *old, const Lines *new)
{
    size_t shorter = old->count < new->count ? old->count : new->count;
    size_t head = 0;
    while (head < shorter && text_equal(old->items[head].text, new->items[head].text))
        head++;
    size_t tail = 0;
    while (head + tail < shorter && text_equal(old->items[old->count - 1 - tail].text,
                                               new->items[new->count - 1 - tail].text))
        tail++;
    Lines diff = {0};
    for (size_t i = 0; i < head; i++)
        ARRAY_PUSH(&diff, old->items[i]);
    match_lines(&diff, old->items + head, old->count - head - tail, new->items + head,
                new->count - head - tail);
    for (size_t i = old->count - tail; i < old->count; i++)
        ARRAY_PUSH(&diff, old->items[i]);
    return diff;
}

static bool is_near_change(const Lines *diff, size_t at)
{
    for (size_t i = at > CONTEXT_LINES ? at - CONTEXT_LINES : 0;
         i < diff->count && i <= at + CONTEXT_LINES; i++)
        if (diff->items[i].mark != ' ')
            return true;
    return false;
}

// Quotes and the newline are shown, because the difference is often in white space.
static void append_diff(Buffer *out, const Lines *diff)
{
    buffer_append(out, TEXT("  - expected, + actual\n"));
    size_t shown = 0;
    bool is_in_gap = false;
    for (size_t i = 0; i < diff->count; i++) {
        bool was_in_gap = is_in_gap;
        is_in_gap = shown == MOST_LINES_SHOWN || !is_near_change(diff, i);
        if (is_in_gap) {
            buffer_append_string(out, was_in_gap ? "" : "    ...\n");
            continue;
        }
        buffer_printf(out, "  %c \"", diff->items[i].mark);
        append_visibly(out, diff->items[i].text);
        buffer_append(out, TEXT("\"\n"));
        shown++;
    }
}

void difference_describe(Buffer *out, Value *actual, Value *expected)
{
    Lines have = split_lines(value_text(actual));
    Lines want = split_lines(value_text(expected));
    if (have.count > 0 && want.count > 0 && have.count + want.count > 2) {
        Lines diff = diff_lines(&want, &have);
        append_diff(out, &diff);
        free(diff.items);
    } else {
        compare_bytes(out, value_text(actual), value_text(expected));
        if (value_has(actual, TRAIT_SEMICOLON) || value_has(expected, TRAIT_SEMICOLON))
            compare_elements(out, actual, expected);
    }
    free(have.items);
    free(want.items);
}
