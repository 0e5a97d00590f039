#include "commands/builtins.h"

const CommandSpec string_commands[] = {{0}};
