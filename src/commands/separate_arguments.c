#include "commands/builtins.h"

const CommandSpec separate_arguments_commands[] = {{0}};
