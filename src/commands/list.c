#include "commands/builtins.h"

const CommandSpec list_commands[] = {{0}};
