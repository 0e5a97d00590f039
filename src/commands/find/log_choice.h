// Which searches give an account of themselves: all of them while CMAKE_FIND_DEBUG_MODE is on, and
// otherwise those that the command line has chosen.
#ifndef CMK_COMMANDS_FIND_LOG_CHOICE_H
#define CMK_COMMANDS_FIND_LOG_CHOICE_H

#include "eval/interp.h"

void find_log_everything(Interp *interp);

// Each takes names with commas between them.
void find_log_packages(Interp *interp, Text names);
void find_log_variables(Interp *interp, Text names);

// Whether to log a search whose result goes to `variable`. That is null for the search of the
// innermost find_package() itself.
bool find_logs_search(Interp *interp, const Value *variable);

#endif
