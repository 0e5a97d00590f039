#include "tools/explain/page.h"

#include "base/utf8.h"
#include "eval/diagnostic.h"
#include "formats/style.h"

// A text of more than LONGEST bytes keeps only its ends, and so does a row of more than
// MOST_VALUES.
enum { LONGEST = 60, HEAD = 32, TAIL = 16, MOST_VALUES = 8 };

// Deeper calls get a number instead of more indentation.
enum { INDENT = 4, DEEPEST = 10 };

// A note goes on in the next line to fit a terminal, but keeps some room however deep it is.
enum { PAGE_WIDTH = 79, LEAST_ROOM = 56 };

void page_free(Page *page)
{
    buffer_free(&page->line);
    value_replace(&page->path, NULL);
    values_free(&page->remarks);
}

static void put(Page *page, Ink ink, Text text)
{
    static const char *const styles[] = {
        [INK_PLAIN] = NULL,        [INK_MARGIN] = STYLE_CYAN,  [INK_COMMAND] = STYLE_BOLD,
        [INK_VALUE] = STYLE_GREEN, [INK_REMARK] = STYLE_FAINT, [INK_SURPRISE] = STYLE_YELLOW};
    style_append(&page->line, page->interp->settings.colour ? styles[ink] : NULL, text);
    page->width += text.length;
}

static void print_line(Page *page)
{
    buffer_append_byte(&page->line, '\n');
    // A failure halts the script by itself.
    if (!page->interp->halted)
        (void)output_write(page->interp, STREAM_ERR, buffer_text(&page->line));
    page->line.length = page->width = 0;
}

// Writes `space`, or starts a new line if `length` more bytes would not fit after it.
static void make_room(Page *page, Text space, size_t length)
{
    size_t end = page->width + space.length + length;
    if (end <= PAGE_WIDTH || end <= page->margin + LEAST_ROOM) {
        put(page, INK_PLAIN, space);
        return;
    }
    print_line(page);
    page_begin_note(page);
    put(page, INK_PLAIN, TEXT("    "));
}

void page_write(Page *page, Ink ink, const char *format, ...)
{
    Buffer text = STACK_BUFFER;
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&text, format, arguments);
    va_end(arguments);
    put(page, ink, buffer_text(&text));
    buffer_free(&text);
}

static void indent(Page *page)
{
    int spaces = 1 + INDENT * (int)(page->depth < DEEPEST ? page->depth : DEEPEST);
    page_write(page, INK_PLAIN, "%*s", spaces, "");
    if (page->depth > DEEPEST)
        page_write(page, INK_REMARK, "[%zu] ", page->depth);
    page->margin = page->width;
}

void page_begin_command(Page *page, const Script *script, uint32_t line)
{
    if (!page->path || !text_equal(value_text(page->path), value_text(script->path))) {
        value_replace(&page->path, value_retain(script->path));
        page_write(page, INK_MARGIN, "  --> %.*s",
                   TEXT_ARGS(diagnostic_path(page->interp, script)));
        page_end(page);
    }
    if (line == LINE_OF_WATCHER)
        page_write(page, INK_MARGIN, "watch |");
    else
        page_write(page, INK_MARGIN, "%5u |", (unsigned)line);
    indent(page);
}

void page_begin_note(Page *page)
{
    page_write(page, INK_MARGIN, "      |");
    indent(page);
    put(page, INK_PLAIN, TEXT("  "));
}

static bool is_blank(const Page *page)
{
    return page->width == page->margin + strlen("  ");
}

void page_remark(Page *page, Ink ink, const char *format, ...)
{
    if (page->remarks.count == MOST_REMARKS)
        return;
    Buffer text = STACK_BUFFER;
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&text, format, arguments);
    va_end(arguments);
    page->remark_inks[page->remarks.count] = ink;
    values_push(&page->remarks, value_from_buffer(&text));
}

// They move to the next line together, and are parted only if that cannot hold them either.
static void put_remarks(Page *page, Args remarks)
{
    size_t length = 0;
    for (size_t i = 0; i < remarks.count; i++)
        length += remarks.items[i]->length + strlen("; ");
    make_room(page, TEXT("  "), length);
    for (size_t i = 0; i < remarks.count; i++) {
        put(page, INK_REMARK, i == 0 ? TEXT("(") : TEXT(";"));
        if (i > 0)
            make_room(page, TEXT(" "), remarks.items[i]->length + strlen(")"));
        put(page, page->remark_inks[i], args_text(remarks, i));
    }
    put(page, INK_REMARK, TEXT(")"));
}

void page_end(Page *page)
{
    if (page->remarks.count > 0)
        put_remarks(page, values_args(&page->remarks));
    values_truncate(&page->remarks, 0);
    print_line(page);
}

void page_note(Page *page, const char *format, ...)
{
    page_begin_note(page);
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&page->line, format, arguments);
    va_end(arguments);
    page_end(page);
}

static void append_shortened(Buffer *out, Text text)
{
    if (text.length > LONGEST) {
        buffer_append(out, text_between(text, 0, utf8_start(text, HEAD)));
        buffer_append(out, TEXT("..."));
        text = text_from(text, utf8_start(text, text.length - TAIL));
    }
    buffer_append(out, text);
}

Quoted page_word(Text text)
{
    Buffer shortened = STACK_BUFFER;
    append_shortened(&shortened, text);
    Quoted word = quote_text(buffer_text(&shortened));
    size_t length = strlen(word.string) - strlen("\"\"");
    memmove(word.string, word.string + 1, length);
    word.string[length] = '\0';
    buffer_free(&shortened);
    return word;
}

// Escaping keeps the ends of a value unmistakable. A quoted argument leaves `\;` as it is.
static Quoted quote_value(Text value)
{
    Buffer shortened = STACK_BUFFER;
    Buffer escaped = STACK_BUFFER;
    append_shortened(&shortened, value);
    const char *bytes = buffer_string(&shortened);
    for (size_t i = 0; i < shortened.length; i++) {
        if (bytes[i] == '"' || (bytes[i] == '\\' && bytes[i + 1] != ';'))
            buffer_append_byte(&escaped, '\\');
        buffer_append_byte(&escaped, bytes[i]);
    }
    Quoted quoted = quote_text(buffer_text(&escaped));
    buffer_free(&shortened);
    buffer_free(&escaped);
    return quoted;
}

void page_value(Page *page, Text value)
{
    Quoted quoted = quote_value(value);
    if (!is_blank(page))
        make_room(page, TEXT(" "), strlen(quoted.string));
    put(page, INK_VALUE, text_of(quoted.string));
    if (value.length > LONGEST) {
        make_room(page, TEXT(" "), strlen("[1000 bytes]"));
        page_write(page, INK_REMARK, "[%zu bytes]", value.length);
    }
}

void page_name(Page *page, Text name)
{
    Quoted word = page_word(name);
    if (!is_blank(page))
        make_room(page, TEXT(" "), strlen(word.string));
    put(page, INK_PLAIN, text_of(word.string));
}

void page_values(Page *page, Args values)
{
    for (size_t i = 0; i < values.count; i++) {
        if (i == MOST_VALUES - 2 && values.count > MOST_VALUES) {
            make_room(page, TEXT(" "), strlen("..."));
            put(page, INK_PLAIN, TEXT("..."));
            i = values.count - 1;
        }
        page_value(page, args_text(values, i));
    }
}
