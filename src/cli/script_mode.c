#include "cli/script_mode.h"
#include "cli/options.h"
#include "tools/session.h"
int script_mode_main(Args command_line)
{
    Interp *interp = session_create(command_line.items[0]->bytes);
    session_set_arguments(interp, command_line);
    static const Option options[] = {{"-P", OPTION_VALUE}, {"-D", OPTION_VALUE}, {0}};
    OptionReader reader = {options, args_from(command_line, 1)};
    for (Word word; (word = option_next(&reader)).kind != WORD_END;)
        if (word.kind == WORD_OPTION && (word.id ? session_define(interp, word.value)
                                                 : session_run(interp, word.value)) != STATUS_OK)
            break;
    int status = session_exit_status(interp);
    interp_destroy(interp);
    return status;
}
