// Tools that only print.
#include "cli/tool_table.h"

#include "eval/interp.h"
#include "formats/style.h"
#include "formats/truth.h"
#include "os/stream.h"
#include "tools/session.h"

enum { WITHOUT_NEWLINE, WITH_NEWLINE };

static int echo(const Tool *tool, Args args)
{
    Buffer line = STACK_BUFFER;
    args_join_into(&line, args, TEXT(" "));
    if (tool->variant == WITH_NEWLINE)
        buffer_append_byte(&line, '\n');
    return tool_print_buffer(tool, &line);
}

typedef struct {
    bool enabled;
    bool bold;
    bool newline;
    int code; // The terminal's number for the colour; zero for its normal one.
} Style;

// Applies an option of cmake_echo_color. False if the word is none.
static bool change_style(Style *style, Text word)
{
    static const char *const colours[] = {"--black", "--red",     "--green", "--yellow",
                                          "--blue",  "--magenta", "--cyan",  "--white"};
    int code = text_is(word, "--normal") ? 0 : -1;
    for (size_t i = 0; i < COUNT_OF(colours); i++)
        code = text_is(word, colours[i]) ? 30 + (int)i : code;
    Text value = word;
    Text name = text_cut(&value, '=');
    if (code >= 0)
        *style = (Style){style->enabled, false, style->newline, code};
    else if (text_is(word, "--bold"))
        style->bold = true;
    else if (text_is(word, "--no-newline") || text_is(word, "--newline"))
        style->newline = text_is(word, "--newline");
    else if (text_starts_with(word, TEXT("--switch=")))
        style->enabled = value.length == 0 ? style->enabled : is_true_constant(value);
    else
        return text_is(name, "--progress-dir") || text_is(name, "--progress-num");
    return true;
}

static void append_styled(Buffer *out, Style style, Text text)
{
    if (style.enabled && text.length > 0 && session_wants_colour(&(Environment){0}, OS_STDOUT)) {
        buffer_append_string(out, style.code == 0 ? STYLE_PLAIN : "");
        buffer_append_string(out, style.bold ? STYLE_BOLD : "");
        if (style.code != 0)
            buffer_printf(out, "\033[%dm", style.code);
        buffer_printf(out, "%.*s" STYLE_PLAIN, TEXT_ARGS(text));
    } else {
        buffer_append(out, text);
    }
    if (style.newline)
        buffer_append_byte(out, '\n');
}

static int echo_colour(const Tool *tool, Args args)
{
    Style style = {.enabled = true, .newline = true};
    Buffer lines = STACK_BUFFER;
    for (size_t i = 0; i < args.count; i++)
        if (!change_style(&style, args_text(args, i)))
            append_styled(&lines, style, args_text(args, i));
    return tool_print_buffer(tool, &lines);
}

static int show_environment(const Tool *tool, Args args)
{
    (void)args;
    Buffer lines = {0};
    for (char *const *entry = environment_entries(&(Environment){0}); *entry; entry++)
        buffer_printf(&lines, "%s\n", *entry);
    return tool_print_buffer(tool, &lines);
}

static int show_capabilities(const Tool *tool, Args args)
{
    (void)args;
    Text rest = TEXT(CMAKE_VERSION);
    Text major = text_cut(&rest, '.');
    Text minor = text_cut(&rest, '.');
    Buffer json = {0};
    buffer_printf(&json,
                  "{\"debugger\":false,\"generators\":[],\"serverMode\":false,\"tls\":true,"
                  "\"version\":{\"isDirty\":false,\"major\":%.*s,\"minor\":%.*s,\"patch\":%.*s,"
                  "\"string\":\"" CMAKE_VERSION "\",\"suffix\":\"\"}}\n",
                  TEXT_ARGS(major), TEXT_ARGS(minor), TEXT_ARGS(rest));
    return tool_print_buffer(tool, &json);
}

const Tool text_tools[] = {
    {"capabilities", show_capabilities, {0, 0}, "", "Prints the version and features as JSON."},
    {"echo", echo, {0, MANY}, "[<text>...]", "Prints the arguments and a newline.", WITH_NEWLINE},
    {"echo_append", echo, {0, MANY}, "[<text>...]", "Prints the arguments alone.", WITHOUT_NEWLINE},
    {"environment", show_environment, {0, MANY}, "", "Prints the environment variables."},
    {"cmake_echo_color", echo_colour, {0, MANY}, "[--<colour>] [--bold] [--no-newline] <text>..."},
    {0},
};
