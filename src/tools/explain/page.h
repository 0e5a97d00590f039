// Page: how the narration is laid out. A command has its line number; the notes under it have none.
//
//       --> greet.cmake
//         7 | greet(${names})
//           |   ${names} -> "Ada" "Lin"  (split into 2 arguments)
//
// The margin sets it apart from what the script prints, which starts in the first column.
#ifndef CMK_TOOLS_EXPLAIN_PAGE_H
#define CMK_TOOLS_EXPLAIN_PAGE_H

#include "base/quote.h"
#include "eval/interp.h"

typedef enum { INK_PLAIN, INK_MARGIN, INK_COMMAND, INK_VALUE, INK_REMARK, INK_SURPRISE } Ink;

enum { MOST_REMARKS = 8 };

// Start it as {interp}.
typedef struct {
    Interp *interp;
    size_t depth; // How many calls the next lines are indented by.
    Buffer line;
    size_t width;                  // Of the line so far, not counting colours,
    size_t margin;                 // and of its indentation.
    Value *path;                   // Of the script that was last named.
    Values remarks;                // For the end of the line,
    Ink remark_inks[MOST_REMARKS]; // and the colour of each.
} Page;

void page_free(Page *page);

// Each line is begun by one of these two. The first names the script, if it is another than before.
void page_begin_command(Page *page, const Script *script, uint32_t line);
void page_begin_note(Page *page);

void page_write(Page *page, Ink ink, const char *format, ...) PRINTF_LIKE(3, 4);

// Writes a value as one would in a quoted argument, without the middle of a long one. A space goes
// before it, unless it begins the note.
void page_value(Page *page, Text value);

// The same for a name or another word, which has no quotes.
void page_name(Page *page, Text name);

// The same for several values, without the middle of a long row.
void page_values(Page *page, Args values);

// Adds to the remarks in parentheses that end the line, if there are not too many yet.
void page_remark(Page *page, Ink ink, const char *format, ...) PRINTF_LIKE(3, 4);

// Prints the line.
void page_end(Page *page);

// A whole note of plain text.
void page_note(Page *page, const char *format, ...) PRINTF_LIKE(2, 3);

// A name or a piece of source, made short and printable, for use like QUOTE().
Quoted page_word(Text text);
#define WORD(text) (page_word(text).string)

#endif
