// The command line of `cmk help`.
#include "base/memory.h"
#include "cli/console.h"
#include "cli/modes.h"
#include "os/stream.h"
#include "tools/help.h"
#include "tools/session.h"

// Many programs answer `help test` as they do `test --help`, and no command has these names.
static const Mode *mode_named(Text name)
{
    static const Mode *const modes[] = {&test_mode, &check_mode, &repl_mode, &debug_mode};
    for (size_t i = 0; i < COUNT_OF(modes); i++)
        if (modes[i]->name && text_is(name, modes[i]->name))
            return modes[i];
    return NULL;
}

static int describe_mode(const char *argv0, const Mode *mode)
{
    Value *option = value_new(TEXT("--help"));
    int status = mode->main(argv0, (Args){&option, 1});
    value_release(option);
    return status;
}

static int describe_commands(Args topic)
{
    Environment inherited = {0};
    bool colour = session_wants_colour(&inherited, OS_STDOUT);
    Buffer text = {0};
    if (!help_describe(topic, colour, &text)) {
        int status = console_fail("%s", buffer_string(&text));
        buffer_free(&text);
        return status;
    }
    if (topic.count == 0)
        buffer_append_string(&text, "\ncmk help <command> [<sub-command>] shows how to call one.\n"
                                    "cmk --help lists the options of cmk itself.\n");
    return console_print(&text);
}

static int help_main(const char *argv0, Args args)
{
    if (args_is(args, 0, "--help") || args_is(args, 0, "-h"))
        return describe_commands(args_between(args, 0, 0));
    const Mode *mode = args.count == 1 ? mode_named(args_text(args, 0)) : NULL;
    return mode ? describe_mode(argv0, mode) : describe_commands(args);
}

const Mode help_mode = {"help", "[<command> [<sub-command>]]", "describe a CMake command",
                        help_main};
