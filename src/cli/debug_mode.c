// `cmk debug`. It takes the command line that would run the script, so the script finds its
// arguments where it always does.
#include "cli/console.h"
#include "cli/modes.h"
#include "cli/options.h"
#include "tools/debug/debug.h"

enum { DEFINE, SCRIPT, HELP };

static const Option options[] = {
    [DEFINE] = {"-D", OPTION_VALUE, "<name>[:<type>]=<value>", "set a cache variable in each run"},
    [SCRIPT] = {"-P", OPTION_FLAG, NULL, "may stand before the script"},
    [HELP] = {"--help", OPTION_FLAG, NULL, "show this text"},
    {"-h"},
    {0},
};

static int print_help(void)
{
    Buffer text = {0};
    buffer_append_string(&text, "Usage: cmk debug [<option>...] <script> [-- <argument>...]\n\n"
                                "Runs a script under a debugger with gdb's commands, typed or "
                                "piped in.\nAt the prompt, help lists them.\n\n");
    options_describe(options, &text);
    return console_print(&text);
}

static int debug_script(const char *argv0, Args args, size_t script, Args definitions)
{
    if (args_is(args, script, "-"))
        return console_fail("the script must be a file, because standard input has the commands");
    size_t leading = script > 0 && args_is(args, script - 1, "-P") ? script - 1 : script;
    return debug_run((DebugTarget){argv0, args_between(args, 0, leading), args_text(args, script),
                                   args_from(args, script + 1), definitions});
}

// After the script, a word that is not a -D is the script's own.
static int read_options_and_run(const char *argv0, Args args, Values *definitions)
{
    OptionReader reader = {(const Option *const[]){options, NULL}, args};
    size_t script = NOT_FOUND;
    for (Word word; (word = option_next(&reader)).kind != WORD_END;) {
        if (word.kind == WORD_OPTION && word.id == DEFINE)
            values_push_text(definitions, word.value);
        else if (script != NOT_FOUND)
            continue;
        else if (word.kind == WORD_PLAIN)
            script = args.count - reader.rest.count - 1;
        else if (word.kind != WORD_OPTION)
            return option_refuse(&reader, word);
        else if (word.id != SCRIPT)
            return print_help();
    }
    if (script == NOT_FOUND)
        return console_fail("there is no script to debug; write cmk debug <script>");
    return debug_script(argv0, args, script, values_args(definitions));
}

static int debug_main(const char *argv0, Args args)
{
    Values definitions = {0};
    int status = read_options_and_run(argv0, args, &definitions);
    values_free(&definitions);
    return status;
}

const Mode debug_mode = {"debug", "[<option>...] <script>", "step through a script", debug_main};
