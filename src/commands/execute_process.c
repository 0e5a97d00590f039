#include "commands/builtins.h"

const CommandSpec execute_process_commands[] = {{0}};
