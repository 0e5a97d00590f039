#include "commands/builtins.h"

const CommandSpec math_commands[] = {{0}};
