#include "commands/builtins.h"

const CommandSpec set_commands[] = {{0}};
