#include "tools/help.h"

#include "base/ascii.h"
#include "base/memory.h"
#include "base/quote.h"
#include "commands/builtins.h"
#include "commands/project.h"
#include "eval/condition_operators.h"
#include "formats/style.h"
#include "tools/test/commands.h"

enum { PAGE_WIDTH = 79, INDENT = 2, USAGE_INDENT = 4, WIDEST_NAME = 17, CELL_WIDTH = 25 };

static const CommandSpec *const test_tables[] = {test_commands, NULL};

typedef struct {
    Buffer *out;
    bool colour;
    size_t column;
    size_t indent; // Of the lines into which the current one wraps.
} Writer;

static void put(Writer *writer, Text text)
{
    buffer_append(writer->out, text);
    writer->column += text.length;
}

static void set_bold(Writer *writer, bool is_bold)
{
    if (writer->colour)
        buffer_append_string(writer->out, is_bold ? STYLE_BOLD : STYLE_PLAIN);
}

static void end_line(Writer *writer)
{
    buffer_append_byte(writer->out, '\n');
    writer->column = 0;
}

// Moves to a column, in the next line if this one has reached it. Text will wrap to there.
static void indent_to(Writer *writer, size_t column)
{
    if (writer->column > 0 && writer->column >= column)
        end_line(writer);
    buffer_append_repeated(writer->out, ' ', column - writer->column);
    writer->column = writer->indent = column;
}

// Writes a word, or words that should stay together, in this line or else in the next.
static void put_word(Writer *writer, Text word)
{
    if (writer->column > writer->indent && writer->column + 1 + word.length > PAGE_WIDTH)
        indent_to(writer, writer->indent);
    else if (writer->column > writer->indent)
        put(writer, TEXT(" "));
    put(writer, word);
}

// The next word, or the whole of a [bracketed option] if a line can hold that.
static Text cut_phrase(Text *rest)
{
    size_t depth = 0;
    for (size_t i = 0; i <= rest->length && i < PAGE_WIDTH - USAGE_INDENT; i++) {
        if (i == rest->length || (rest->bytes[i] == ' ' && depth == 0)) {
            Text phrase = text_between(*rest, 0, i);
            *rest = text_from(*rest, i < rest->length ? i + 1 : i);
            return phrase;
        }
        depth += rest->bytes[i] == '[';
        depth -= rest->bytes[i] == ']' && depth > 0;
    }
    return text_cut(rest, ' ');
}

static void put_text(Writer *writer, Text text)
{
    while (text.length > 0)
        put_word(writer, cut_phrase(&text));
}

static void write_paragraph(Writer *writer, const char *text)
{
    indent_to(writer, INDENT);
    put_text(writer, text_of(text));
    end_line(writer);
}

static void write_heading(Writer *writer, const char *heading)
{
    set_bold(writer, true);
    put(writer, text_of(heading));
    set_bold(writer, false);
    end_line(writer);
}

// Puts a name in the next cell of a grid. Only one that is younger than its command has a version.
static void put_name(Writer *writer, const char *name, const char *since)
{
    Buffer item = STACK_BUFFER;
    buffer_append_string(&item, name);
    if (since)
        buffer_printf(&item, " (%s)", since);
    size_t used = writer->column - writer->indent;
    size_t gap = used > 0 ? CELL_WIDTH - used % CELL_WIDTH : 0;
    if (writer->column + gap + item.length > PAGE_WIDTH) {
        indent_to(writer, writer->indent);
    } else {
        buffer_append_repeated(writer->out, ' ', gap);
        writer->column += gap;
    }
    put(writer, buffer_text(&item));
    buffer_free(&item);
}

static int compare_names(const void *a, const void *b)
{
    return strcmp(((const CommandSpec *)a)->name, ((const CommandSpec *)b)->name);
}

// A line for each row that a script can call, in the order of the alphabet.
static void write_summaries(Writer *writer, const char *heading, CommandTables tables)
{
    struct {
        CommandSpec *items;
        size_t count, capacity;
    } rows = {0};
    size_t width = 0;
    CommandCursor cursor = {tables};
    for (const CommandSpec *row; (row = command_next(&cursor));) {
        if (command_needs_project(row))
            continue;
        ARRAY_PUSH(&rows, *row);
        if (strlen(row->name) > width && strlen(row->name) <= WIDEST_NAME)
            width = strlen(row->name);
    }
    if (rows.count > 0)
        qsort(rows.items, rows.count, sizeof *rows.items, compare_names);
    write_heading(writer, heading);
    for (size_t i = 0; i < rows.count; i++) {
        indent_to(writer, INDENT);
        put(writer, text_of(rows.items[i].name));
        indent_to(writer, INDENT + width + INDENT);
        put_text(writer, text_of(rows.items[i].summary));
        end_line(writer);
    }
    free(rows.items);
}

static void write_overview(Writer *writer)
{
    write_summaries(writer, "Commands:", builtin_commands);
    end_line(writer);
    write_summaries(writer, "Only under cmk test:", test_tables);
    end_line(writer);
    write_heading(writer, "Only in a project, so not in a script:");
    indent_to(writer, INDENT);
    for (const CommandSpec *row = project_commands; row->name; row++)
        put_name(writer, row->name, NULL);
    end_line(writer);
}

static void write_usage(Writer *writer, const CommandSpec *spec)
{
    for (Text forms = text_of(spec->usage); forms.length > 0;) {
        Text form = text_cut(&forms, '\n');
        set_bold(writer, true);
        writer->indent = 0;
        put_word(writer, cut_phrase(&form));
        writer->indent = writer->column > USAGE_INDENT ? USAGE_INDENT : 0;
        put_text(writer, form);
        set_bold(writer, false);
        end_line(writer);
    }
}

static bool has_word(const char *text, const char *word)
{
    for (const char *at = text; (at = strstr(at, word)); at++)
        if ((at == text || !ascii_is_word(at[-1])) && !ascii_is_word(at[strlen(word)]))
            return true;
    return false;
}

// They are listed only if that adds to the usage: by a name that it lacks, or by a version.
static void write_keywords(Writer *writer, const CommandSpec *spec)
{
    const Keyword *news = spec->keywords;
    while (news && news->name && !news->since && has_word(spec->usage, news->name))
        news++;
    if (!news || !news->name)
        return;
    end_line(writer);
    write_heading(writer, "Keywords:");
    indent_to(writer, INDENT);
    for (const Keyword *keyword = spec->keywords; keyword->name; keyword++)
        put_name(writer, keyword->name, keyword->since);
    end_line(writer);
}

static void write_operators(Writer *writer, const char *heading, OperatorLevel level)
{
    end_line(writer);
    write_heading(writer, heading);
    indent_to(writer, INDENT);
    for (const Operator *op = condition_operators; op->name; op++)
        if (op->level == level)
            put_name(writer, op->name, op->since);
    end_line(writer);
}

static void write_conditions(Writer *writer)
{
    write_operators(writer, "Tests of one operand:", LEVEL_UNARY);
    write_operators(writer, "Comparisons of two:", LEVEL_BINARY);
    end_line(writer);
    write_heading(writer, "Order:");
    write_paragraph(writer, "Parentheses, tests, comparisons, NOT, and last AND and OR, which rank "
                            "alike and always evaluate both sides.");
}

static void write_command(Writer *writer, const CommandSpec *spec, const char *since)
{
    write_usage(writer, spec);
    write_paragraph(writer, spec->summary);
    if (since)
        buffer_printf(writer->out, "%*sSince CMake %s.\n", INDENT, "", since);
    if (command_find(test_tables, text_of(spec->name)))
        write_paragraph(writer, "It exists only under cmk test.");
    write_keywords(writer, spec);
    if (strstr(spec->usage, "<condition>"))
        write_conditions(writer);
    if (spec->subcommands) {
        end_line(writer);
        write_summaries(writer, "Sub-commands:", spec->subcommands);
    }
}

static const CommandSpec *find_ignoring_case(CommandTables tables, Text name)
{
    CommandCursor cursor = {tables};
    const CommandSpec *row = command_next(&cursor);
    while (row && !text_equal_ignoring_case(text_of(row->name), name))
        row = command_next(&cursor);
    return row;
}

// Suggests "list APPEND or string APPEND" for APPEND alone. Returns whether there is any such.
static bool suggest_owners(Buffer *out, Text name)
{
    size_t count = 0;
    CommandCursor cursor = {builtin_commands};
    for (const CommandSpec *row; (row = command_next(&cursor));) {
        const CommandSpec *sub =
            row->subcommands ? find_ignoring_case(row->subcommands, name) : NULL;
        if (sub)
            buffer_printf(out, "%s%s %s", count++ > 0 ? " or " : "; did you mean ", row->name,
                          sub->name);
    }
    buffer_append_string(out, count > 0 ? "?" : "");
    return count > 0;
}

static void suggest(Buffer *out, Text nearest)
{
    if (nearest.length > 0)
        buffer_printf(out, "; did you mean %.*s?", TEXT_ARGS(nearest));
}

static const CommandSpec *find_command(Text name, Buffer *complaint)
{
    const CommandSpec *spec = find_ignoring_case(builtin_commands, name);
    spec = spec ? spec : find_ignoring_case(test_tables, name);
    if (spec)
        return spec;
    buffer_printf(complaint, "there is no built-in command named %s", QUOTE_TEXT(name));
    if (!suggest_owners(complaint, name)) {
        Text nearest = command_nearest(builtin_commands, name);
        suggest(complaint, nearest.length > 0 ? nearest : command_nearest(test_tables, name));
    }
    return NULL;
}

// A keyword leads to its own command: to a reader, the GET of string(JSON) is a sub-command too.
static const CommandSpec *find_subcommand(const CommandSpec *parent, Text name, Buffer *complaint)
{
    const CommandSpec *spec =
        parent->subcommands ? find_ignoring_case(parent->subcommands, name) : NULL;
    for (const Keyword *keyword = parent->keywords; !spec && keyword && keyword->name; keyword++)
        spec = text_equal_ignoring_case(text_of(keyword->name), name) ? parent : NULL;
    if (spec)
        return spec;
    buffer_printf(complaint, "%s is not a %s of %s", QUOTE_TEXT(name),
                  parent->subcommands ? "sub-command" : "keyword", parent->name);
    suggest(complaint, parent->subcommands ? command_nearest(parent->subcommands, name)
                                           : keyword_nearest(parent->keywords, name));
    return NULL;
}

bool help_describe(Args topic, bool colour, Buffer *out)
{
    Writer writer = {out, colour};
    if (topic.count == 0) {
        write_overview(&writer);
        return true;
    }
    const CommandSpec *spec = find_command(args_text(topic, 0), out);
    const char *since = NULL;
    for (size_t i = 1; spec && i < topic.count; i++) {
        since = spec->since ? spec->since : since;
        spec = find_subcommand(spec, args_text(topic, i), out);
    }
    if (spec)
        write_command(&writer, spec, spec->since ? spec->since : since);
    return spec;
}
