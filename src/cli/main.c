#include "cli/script_mode.h"
#include "cli/tool.h"
#include "os/signals.h"

int main(int argc, char *argv[])
{
    os_install_signal_handlers();
    Values words = {0};
    for (int i = 0; i < argc; i++)
        values_push_text(&words, text_of(argv[i]));
    Args args = values_args(&words);
    int status = args_is(args, 1, "-E") ? tool_main(args_from(args, 2)) : script_mode_main(args);
    values_free(&words);
    value_free_spares();
    return status;
}
