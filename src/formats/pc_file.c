#include "formats/pc_file.h"

#include "base/quote.h"
#include "base/take.h"

typedef struct {
    Text name;
    Buffer value;
} Entry;

static Entry *entry_for(PcFile *file, Table *table, Text name)
{
    Entry *entry = table_find(table, name);
    if (!entry) {
        entry = arena_allocate(&file->arena, sizeof *entry);
        *entry = (Entry){arena_copy_text(&file->arena, name)};
        table_insert(table, entry);
    }
    return entry;
}

void pc_file_define(PcFile *file, Text name, Text value)
{
    Entry *entry = entry_for(file, &file->variables, name);
    entry->value.length = 0;
    buffer_append(&entry->value, value);
}

typedef struct {
    PcFile *file;
    PcStrictness strictness;
    Text rest;
    size_t line;
    size_t expanded; // Bytes that references have produced so far.
    Buffer *problem;
} Parser;

PRINTF_LIKE(2, 3) static bool refuse(Parser *parser, const char *format, ...)
{
    if (parser->strictness == PC_BEST_EFFORT)
        return false;
    if (parser->line > 0)
        buffer_printf(parser->problem, "on line %zu, ", parser->line);
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(parser->problem, format, arguments);
    va_end(arguments);
    return false;
}

static bool take(Parser *parser, const char *expected)
{
    if (!text_starts_with(parser->rest, text_of(expected)))
        return false;
    parser->rest = text_from(parser->rest, strlen(expected));
    return true;
}

static bool is_blank(char byte)
{
    return byte == ' ' || byte == '\t';
}

static bool is_in_name(char byte)
{
    return ascii_is_word(byte) || byte == '.';
}

static bool is_in_line(char byte)
{
    return byte != '\n' && byte != '\r';
}

static bool is_literal(char byte)
{
    return is_in_line(byte) && byte != '#' && byte != '$' && byte != '\\';
}

static bool take_line_end(Parser *parser)
{
    bool found = take(parser, "\r\n") || take(parser, "\n") || take(parser, "\r");
    parser->line += found;
    return found;
}

// Whether only a comment, if anything, is left on the line.
static bool at_line_end(const Parser *parser)
{
    return parser->rest.length == 0 || !is_in_line(parser->rest.bytes[0]) ||
           parser->rest.bytes[0] == '#';
}

// After a dollar sign.
static bool read_reference(Parser *parser, bool must_be_defined, Buffer *value)
{
    if (take(parser, "$")) {
        buffer_append_byte(value, '$');
        return true;
    }
    if (!take(parser, "{"))
        return refuse(parser, "a $ starts no ${variable}; write $$ for a dollar sign");
    Text name = take_while(&parser->rest, is_in_name);
    if (!take(parser, "}"))
        return refuse(parser, "a } is missing after the variable name %s", QUOTE_TEXT(name));
    const Entry *variable = table_find(&parser->file->variables, name);
    if (!variable)
        return !must_be_defined ||
               refuse(parser, "the variable %s is not defined yet", QUOTE_TEXT(name));
    parser->expanded += variable->value.length;
    if (parser->expanded > PC_EXPANSION_LIMIT)
        return refuse(parser, "its variables expand to more than the limit of %d MiB",
                      PC_EXPANSION_LIMIT >> 20);
    buffer_append(value, buffer_text(&variable->value));
    return true;
}

// After a backslash.
static void read_escape(Parser *parser, Buffer *value)
{
    if (take(parser, "\n\r")) {
        parser->line++;
    } else if (!take_line_end(parser)) {
        buffer_append_byte(value, take(parser, "#") ? '#' : '\\');
        return;
    }
    take_while(&parser->rest, is_blank);
}

static bool read_value(Parser *parser, bool must_be_defined, Buffer *value)
{
    bool is_valid = true;
    take_while(&parser->rest, is_blank);
    while (is_valid && !at_line_end(parser)) {
        if (take(parser, "$"))
            is_valid = read_reference(parser, must_be_defined, value);
        else if (take(parser, "\\"))
            read_escape(parser, value);
        else
            buffer_append(value, take_while(&parser->rest, is_literal));
    }
    while (value->length > 0 && ascii_is_space(value->bytes[value->length - 1]))
        value->length--;
    return is_valid;
}

static bool read_entry(Parser *parser)
{
    PcFile *file = parser->file;
    Text name = take_while(&parser->rest, is_in_name);
    take_while(&parser->rest, is_blank);
    bool is_variable = take(parser, "=");
    if (name.length == 0 || !(is_variable || take(parser, ":")))
        return refuse(parser, "\"name=value\" or \"Keyword: value\" was expected");
    bool is_strict = parser->strictness == PC_STRICT;
    if (is_strict && table_find(is_variable ? &file->variables : &file->keywords, name))
        return refuse(parser, "%s is given a second time", QUOTE_TEXT(name));

    Buffer value = STACK_BUFFER;
    bool is_valid = read_value(parser, is_strict && is_variable, &value);
    if (is_variable)
        pc_file_define(file, name, buffer_text(&value));
    else
        buffer_append(&entry_for(file, &file->keywords, name)->value, buffer_text(&value));
    buffer_free(&value);
    return is_valid;
}

static bool read_lines(Parser *parser)
{
    do {
        take_while(&parser->rest, is_blank);
        if (!at_line_end(parser) && !read_entry(parser))
            return false;
        take_while(&parser->rest, is_in_line);
    } while (take_line_end(parser));
    return true;
}

static const char *const cflags_spellings[2][2] = {{"Cflags", "CFlags"},
                                                   {"Cflags.private", "CFlags.private"}};

static bool has_keyword(const PcFile *file, const char *name)
{
    return table_find(&file->keywords, text_of(name)) != NULL;
}

static bool has_both(const PcFile *file, const char *const names[2])
{
    return has_keyword(file, names[0]) && has_keyword(file, names[1]);
}

static bool check_keywords(Parser *parser)
{
    static const char *const required[] = {"Name", "Description", "Version"};
    parser->line = 0;
    for (size_t i = 0; i < COUNT_OF(required); i++) {
        if (!has_keyword(parser->file, required[i]))
            return refuse(parser, "it has no \"%s:\" line", required[i]);
    }
    for (size_t i = 0; i < COUNT_OF(cflags_spellings); i++) {
        const char *const *names = cflags_spellings[i];
        if (parser->strictness == PC_STRICT && has_both(parser->file, names))
            return refuse(parser, "it has both %s and %s", names[0], names[1]);
    }
    return true;
}

bool pc_file_parse(PcFile *file, Text source, PcStrictness strictness, Buffer *problem)
{
    Parser parser = {file, strictness, source, .line = 1, .problem = problem};
    return (read_lines(&parser) && check_keywords(&parser)) || strictness == PC_BEST_EFFORT;
}

Text pc_file_keyword(const PcFile *file, const char *name)
{
    const Entry *entry = table_find(&file->keywords, text_of(name));
    return entry ? buffer_text(&entry->value) : TEXT("");
}

void pc_file_cflags(const PcFile *file, bool is_private, Buffer *out)
{
    const char *const *names = cflags_spellings[is_private];
    buffer_append(out, pc_file_keyword(file, names[0]));
    if (has_both(file, names))
        buffer_append_byte(out, ' ');
    buffer_append(out, pc_file_keyword(file, names[1]));
}

static void free_entries(Table *table)
{
    size_t position = 0;
    for (Entry *entry; (entry = table_next(table, &position));)
        buffer_free(&entry->value);
    table_free(table);
}

void pc_file_free(PcFile *file)
{
    free_entries(&file->variables);
    free_entries(&file->keywords);
    arena_free(&file->arena);
}
