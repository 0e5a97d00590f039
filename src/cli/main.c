// The cmk program: chooses what to do from the command line.
#include "cli/console.h"
#include "cli/handover.h"
#include "cli/modes.h"
#include "cli/script_mode.h"
#include "cli/tool.h"
#include "cmk/cmk.h"
#include "eval/interp.h"
#include "os/heap.h"
#include "os/signals.h"
#include "os/stream.h"
#include "tools/exhaustion.h"

static int run_tool(const char *argv0, Args args)
{
    (void)argv0;
    return tool_main(args);
}

static const Mode tool_mode = {"-E", "<tool> [<argument>...]",
                               "run a portable shell tool; -E alone lists them", run_tool};

static const Mode *const modes[] = {&tool_mode,  &test_mode, &check_mode,       &repl_mode,
                                    &debug_mode, &help_mode, &dump_tokens_mode, &dump_ast_mode};

// The first line is CMake's, because scripts parse it.
static int print_version(void)
{
    Buffer text = {0};
    buffer_append_string(&text, "cmake version " CMAKE_VERSION "\n\ncmk " CMK_VERSION
                                ", an independent interpreter for CMake scripts.\n");
    return console_print(&text);
}

static void describe_mode(Buffer *out, const char *name, const char *arguments, const char *summary)
{
    enum { WIDTH = 36 };
    buffer_printf(out, "  cmk %s %-*s %s\n", name, WIDTH - (int)strlen(name), arguments, summary);
}

static int print_help(void)
{
    Buffer text = {0};
    buffer_append_string(&text, "cmk runs CMake scripts as `cmake -P` does.\n\nUsage:\n");
    describe_mode(&text, "[<option>...]", "[-P] <script> [-- ...]", "run a script");
    for (size_t i = 0; i < COUNT_OF(modes); i++)
        describe_mode(&text, modes[i]->name, modes[i]->arguments, modes[i]->summary);
    describe_mode(&text, "--version", "", "show the versions of cmk and of its language");
    script_mode_describe(&text);
    buffer_append_string(&text, "\nOptions that configure or build a project, such as -S and "
                                "--build, go to the cmake on PATH.\n");
    return console_print(&text);
}

static int dispatch(Args command_line)
{
    const char *argv0 = command_line.items[0]->bytes;
    Args args = args_from(command_line, 1);
    if (args.count == 0 && os_is_terminal(OS_STDIN))
        return repl_mode.main(argv0, args);
    if (args.count == 0 || args_is(args, 0, "--help") || args_is(args, 0, "-h") ||
        args_is(args, 0, "-help"))
        return print_help();
    if (args_is(args, 0, "--version") || args_is(args, 0, "-version"))
        return print_version();
    for (size_t i = 0; i < COUNT_OF(modes); i++)
        if (args_is(args, 0, modes[i]->name))
            return modes[i]->main(argv0, args_from(args, 1));
    return needs_handover(command_line) ? hand_over(command_line) : script_mode_main(command_line);
}

// A mode comes first, but the dumps look like options, so their --format may be put before them.
static void put_dump_first(Values *command_line)
{
    Args words = values_args(command_line);
    if ((args_is(words, 2, dump_tokens_mode.name) || args_is(words, 2, dump_ast_mode.name)) &&
        text_starts_with(args_text(words, 1), TEXT("--format="))) {
        Value *format = command_line->items[1];
        command_line->items[1] = command_line->items[2];
        command_line->items[2] = format;
    }
}

int main(int argc, char *argv[])
{
    os_prepare_heap();
    OsError error = os_hold_standard_streams();
    if (error)
        return console_fail("cannot stand in for a closed standard stream: %s",
                            os_error_text(error));
    os_install_signal_handlers();
    exhaustion_prepare();
    Values command_line = {0};
    values_push_text(&command_line, text_of(argc > 0 ? argv[0] : "cmk"));
    for (int i = 1; i < argc; i++)
        values_push_text(&command_line, text_of(argv[i]));
    put_dump_first(&command_line);
    int status = dispatch(values_args(&command_line));
    values_free(&command_line);
    value_free_spares();
    return status;
}
