#include "commands/builtins.h"

const CommandSpec deprecated_commands[] = {{0}};
