// `cmk -E bin2c`: a file's bytes as the elements of a C array.
#include "cli/tool_table.h"

#include <stdio.h>

#include "base/ascii.h"
#include "os/directory.h"
#include "os/replace.h"
#include "os/stream.h"

enum {
    SIGNED,
    DECIMAL,
    TRAILING_COMMA,
    TEMPLATE_FILE,
    ARRAY_PLACEHOLDER,
    LENGTH_PLACEHOLDER,
    OPTION_COUNT,
};

static const Keyword options[] = {
    [SIGNED] = {"--signed", KEYWORD_FLAG},
    [DECIMAL] = {"--decimal", KEYWORD_FLAG},
    [TRAILING_COMMA] = {"--trailing-comma", KEYWORD_FLAG},
    [TEMPLATE_FILE] = {"--template-file", KEYWORD_VALUE},
    [ARRAY_PLACEHOLDER] = {"--template-array-placeholder", KEYWORD_VALUE},
    [LENGTH_PLACEHOLDER] = {"--template-length-placeholder", KEYWORD_VALUE},
    {0},
};

typedef struct {
    const Tool *tool;
    const char *given[OPTION_COUNT]; // Each option's value, or null.
    Args files;
    Buffer input;
    Buffer output;
} Conversion;

// Takes the option, as "--name value" or "--name=value", off the front of the arguments.
static int read_option(Conversion *conversion, Args *rest)
{
    const Value *word = rest->items[0];
    *rest = args_from(*rest, 1);
    Text value = value_text(word);
    Text name = text_cut(&value, '=');
    bool is_joined = name.length < word->length;
    const Keyword *option = keyword_find(options, name);
    if (!option || (is_joined && option->kind == KEYWORD_FLAG))
        return tool_fail_usage(conversion->tool, "there is no option %s", QUOTE(word));
    if (option->kind == KEYWORD_VALUE && !is_joined) {
        if (rest->count == 0)
            return tool_fail_usage(conversion->tool, "%s needs a value after it", option->name);
        value = args_text(*rest, 0);
        *rest = args_from(*rest, 1);
    }
    conversion->given[option - options] = value.bytes;
    return 0;
}

static bool is_option(const Value *word)
{
    return word->length > 1 && word->bytes[0] == '-';
}

static int read_arguments(Conversion *conversion, Args args)
{
    while (args.count > 0 && is_option(args.items[0]) && !args_is(args, 0, "--"))
        if (read_option(conversion, &args))
            return 1;
    bool is_escaped = args_is(args, 0, "--");
    Args files = conversion->files = args_from(args, is_escaped);
    if (files.count > 1 && is_option(files.items[1]) && !is_escaped)
        return tool_fail_usage(conversion->tool, "%s must come before the files",
                               QUOTE(files.items[1]));
    if (files.count > 2)
        return tool_fail_usage(conversion->tool, "%s is one file too many", QUOTE(files.items[2]));
    return 0;
}

static int check_placeholder(const Conversion *conversion, size_t id)
{
    const char *name = conversion->given[id];
    if (name && !conversion->given[TEMPLATE_FILE])
        return tool_fail_usage(conversion->tool, "%s needs --template-file", options[id].name);
    for (const char *at = name; at && *at; at++)
        if (!ascii_is_word(*at) && !strchr("/.+-", *at))
            return tool_fail(conversion->tool,
                             "%s cannot name a placeholder" HINT "use letters, digits and _/.+-",
                             QUOTE_TEXT(text_of(name)));
    return 0;
}

static int read_input(Conversion *conversion)
{
    if (conversion->files.count == 0)
        return tool_check(conversion->tool, "read", TEXT("-"),
                          os_read_all(OS_STDIN, &conversion->input));
    int input;
    OsError error = tool_open_input(conversion->files.items[0], &input);
    if (!error)
        error = tool_close_input(input, os_read_all(input, &conversion->input));
    return tool_check(conversion->tool, "read", args_text(conversion->files, 0), error);
}

// An element takes the same width whatever its value.
typedef char Element[sizeof "-0x80"];

static void spell_elements(const Conversion *conversion, Element elements[256])
{
    for (int byte = 0; byte < 256; byte++) {
        bool is_negative = conversion->given[SIGNED] && byte >= 128;
        unsigned char size = (unsigned char)(is_negative ? 256 - byte : byte);
        if (conversion->given[DECIMAL])
            snprintf(elements[byte], sizeof(Element), "%4d", is_negative ? -size : size);
        else
            snprintf(elements[byte], sizeof(Element), "%c0x%02X", is_negative ? '-' : ' ', size);
    }
}

static void append_array(Conversion *conversion)
{
    enum { PER_LINE = 32 };
    Element elements[256];
    spell_elements(conversion, elements);
    size_t width = strlen(elements[0]);
    Text input = buffer_text(&conversion->input);
    Buffer *out = &conversion->output;
    if (input.length > 0 && conversion->given[TEMPLATE_FILE])
        buffer_append_byte(out, '\n');
    for (size_t i = 0; i < input.length; i++) {
        bool is_last = i + 1 == input.length;
        if (i % PER_LINE == 0)
            buffer_append_byte(out, ' ');
        buffer_append(out, (Text){elements[(unsigned char)input.bytes[i]], width});
        if (!is_last || conversion->given[TRAILING_COMMA])
            buffer_append_byte(out, ',');
        if (is_last || i % PER_LINE == PER_LINE - 1)
            buffer_append_byte(out, '\n');
    }
}

// Takes "@name@" off the front of `rest`, if it is there.
static bool take_placeholder(Text *rest, const char *given, const char *usual)
{
    Text name = text_of(given ? given : usual);
    if (rest->length < name.length + 2 || rest->bytes[0] != '@' ||
        rest->bytes[name.length + 1] != '@' || !text_starts_with(text_from(*rest, 1), name))
        return false;
    *rest = text_from(*rest, name.length + 2);
    return true;
}

static int fill_template(Conversion *conversion, Text rest)
{
    bool has_array = false;
    while (rest.length > 0) {
        if (take_placeholder(&rest, conversion->given[ARRAY_PLACEHOLDER], "array")) {
            if (has_array)
                return tool_fail(conversion->tool, "the template asks for the array twice" HINT
                                                   "keep only one of its placeholders");
            has_array = true;
            append_array(conversion);
        } else if (take_placeholder(&rest, conversion->given[LENGTH_PLACEHOLDER], "length")) {
            if (!has_array)
                return tool_fail(conversion->tool, "the template asks for the length too early" HINT
                                                   "put its placeholder after the array's");
            buffer_append_integer(&conversion->output, (int64_t)conversion->input.length);
        } else {
            buffer_append_byte(&conversion->output, rest.bytes[0]);
            rest = text_from(rest, 1);
        }
    }
    return 0;
}

static int convert(Conversion *conversion)
{
    const char *path = conversion->given[TEMPLATE_FILE];
    if (!path) {
        append_array(conversion);
        return 0;
    }
    Buffer template = {0};
    int status =
        tool_check(conversion->tool, "read", text_of(path), os_read_file(path, &template)) ||
        fill_template(conversion, buffer_text(&template));
    buffer_free(&template);
    return status;
}

static int write_output(const Conversion *conversion)
{
    Text output = buffer_text(&conversion->output);
    if (conversion->files.count < 2 || args_is(conversion->files, 1, "-"))
        return tool_print(conversion->tool, output);
    Text path = args_text(conversion->files, 1);
    OsError error = os_make_parent_directories(path);
    return tool_check(conversion->tool, "write", path,
                      error ? error : os_replace_file(path.bytes, FOLLOW_LINKS, output));
}

int tool_bin2c(const Tool *tool, Args args)
{
    Conversion conversion = {tool};
    int status = read_arguments(&conversion, args) ||
                 check_placeholder(&conversion, ARRAY_PLACEHOLDER) ||
                 check_placeholder(&conversion, LENGTH_PLACEHOLDER) || read_input(&conversion) ||
                 convert(&conversion) || write_output(&conversion);
    buffer_free(&conversion.input);
    buffer_free(&conversion.output);
    return status;
}
