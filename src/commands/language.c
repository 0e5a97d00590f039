#include "commands/builtins.h"

const CommandSpec language_commands[] = {{0}};
