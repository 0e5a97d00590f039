#include "commands/builtins.h"

const CommandSpec parse_arguments_commands[] = {{0}};
