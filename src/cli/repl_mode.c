// `cmk repl`.
#include <stdlib.h>

#include "cli/console.h"
#include "cli/modes.h"
#include "cli/options.h"
#include "tools/repl/repl.h"
#include "tools/session.h"

enum { DEFINE, HELP };

static const Option options[] = {
    [DEFINE] = {"-D", OPTION_VALUE, "<name>[:<type>]=<value>", "set a cache variable"},
    [HELP] = {"--help", OPTION_FLAG, NULL, "show this text"},
    {"-h"},
    {0},
};

static int print_help(void)
{
    Buffer text = {0};
    buffer_printf(&text,
                  "Usage: cmk repl %s\n\nLoads the files, then runs the CMake commands that you "
                  "type or pipe in.\nAt the prompt, :help says more.\n\n",
                  repl_mode.arguments);
    options_describe(options, &text);
    return console_print(&text);
}

static int read_options_and_run(Interp *interp, Args args, Values *files)
{
    OptionReader reader = {(const Option *const[]){options, NULL}, args};
    for (Word word; (word = option_next(&reader)).kind != WORD_END;) {
        if (word.kind == WORD_PLAIN)
            values_push_text(files, word.word);
        else if (word.kind != WORD_OPTION)
            return option_refuse(&reader, word);
        else if (word.id != DEFINE)
            return print_help();
        else if (session_define(interp, word.value) != STATUS_OK)
            return EXIT_FAILURE;
    }
    return repl_run(interp, values_args(files));
}

static int repl_main(const char *argv0, Args args)
{
    Interp *interp = session_create(argv0);
    Values files = {0};
    int status = read_options_and_run(interp, args, &files);
    values_free(&files);
    interp_destroy(interp);
    return status;
}

const Mode repl_mode = {"repl", "[<option>...] [<file>...]", "try commands at a prompt", repl_main};
