#include "cli/tool.h"

#include "base/spelling.h"
#include "cli/tool_table.h"
#include "os/file.h"
#include "os/stream.h"

static const Tool *const tables[] = {text_tools, content_tools, copy_tools, file_tools,
                                     process_tools};

// If standard error cannot be written, the exit status is all that is left to say it with.
static int complain(Buffer *message)
{
    (void)os_write_all(OS_STDERR, buffer_text(message));
    buffer_free(message);
    return 1;
}

static PRINTF_LIKE(3, 0) void append_failure(Buffer *out, const Tool *tool, const char *format,
                                             va_list arguments)
{
    Buffer message = STACK_BUFFER;
    buffer_vprintf(&message, format, arguments);
    buffer_printf(out, "cmk -E %s: ", tool->name);
    buffer_append_replacing(out, buffer_text(&message), TEXT(HINT), TEXT("\nhelp: "));
    buffer_append_byte(out, '\n');
    buffer_free(&message);
}

static void append_usage(Buffer *out, const Tool *tool)
{
    buffer_printf(out, "%s%s%s\n", tool->name, tool->usage[0] ? " " : "", tool->usage);
}

int tool_fail(const Tool *tool, const char *format, ...)
{
    Buffer message = STACK_BUFFER;
    va_list arguments;
    va_start(arguments, format);
    append_failure(&message, tool, format, arguments);
    va_end(arguments);
    return complain(&message);
}

int tool_fail_usage(const Tool *tool, const char *format, ...)
{
    Buffer message = STACK_BUFFER;
    va_list arguments;
    va_start(arguments, format);
    append_failure(&message, tool, format, arguments);
    va_end(arguments);
    buffer_append_string(&message, "usage: cmk -E ");
    append_usage(&message, tool);
    return complain(&message);
}

int tool_check(const Tool *tool, const char *action, Text path, OsError error)
{
    if (!error)
        return 0;
    return tool_fail(tool, "cannot %s %s: %s", action, QUOTE_TEXT(path), os_error_text(error));
}

int tool_print(const Tool *tool, Text text)
{
    OsError error = os_write_all(OS_STDOUT, text);
    // A reader that has seen enough, as `head` has, needs no explanation.
    if (error == EPIPE)
        return 1;
    return error ? tool_fail(tool, "cannot write to standard output: %s", os_error_text(error)) : 0;
}

int tool_print_buffer(const Tool *tool, Buffer *buffer)
{
    int status = tool_print(tool, buffer_text(buffer));
    buffer_free(buffer);
    return status;
}

OsError tool_open_input(const Value *path, int *descriptor)
{
    *descriptor = OS_STDIN;
    return value_is(path, "-") ? 0 : os_open_for_reading(path->bytes, descriptor);
}

OsError tool_close_input(int descriptor, OsError earlier)
{
    return descriptor == OS_STDIN ? earlier : os_close(descriptor, earlier);
}

static int list_tools(void)
{
    Buffer list = {0};
    buffer_append_string(&list, "usage: cmk -E <tool> [<argument>...]\n\n");
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        for (const Tool *tool = tables[i]; tool->name; tool++) {
            if (!tool->summary)
                continue;
            buffer_append_string(&list, "  ");
            append_usage(&list, tool);
            buffer_printf(&list, "      %s\n", tool->summary);
        }
    }
    return complain(&list);
}

static int fail_unknown_tool(Text name)
{
    Speller speller = speller_for(name);
    for (size_t i = 0; i < COUNT_OF(tables); i++)
        for (const Tool *tool = tables[i]; tool->name; tool++)
            speller_offer(&speller, text_of(tool->name));
    Buffer message = STACK_BUFFER;
    buffer_printf(&message, "cmk -E: there is no tool %s\nhelp: ", QUOTE_TEXT(name));
    if (speller.best.length > 0)
        buffer_printf(&message, "did you mean %.*s?\n", TEXT_ARGS(speller.best));
    else
        buffer_append_string(&message, "`cmk -E help` lists them\n");
    return complain(&message);
}

static int run_tool(const Tool *tool, Args args)
{
    if (args.count < tool->arity.least)
        return tool_fail_usage(tool, "needs %s%zu argument%s, but got %zu",
                               tool->arity.most > tool->arity.least ? "at least " : "",
                               tool->arity.least, plural(tool->arity.least), args.count);
    if (args.count > tool->arity.most)
        return tool_fail_usage(tool, "%s is one argument too many",
                               QUOTE(args.items[tool->arity.most]));
    return tool->run(tool, args);
}

int tool_main(Args args)
{
    if (args.count == 0 || args_is(args, 0, "help"))
        return list_tools();
    for (size_t i = 0; i < COUNT_OF(tables); i++)
        for (const Tool *tool = tables[i]; tool->name; tool++)
            if (args_is(args, 0, tool->name))
                return run_tool(tool, args_from(args, 1));
    return fail_unknown_tool(args_text(args, 0));
}
