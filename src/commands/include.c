#include "commands/builtins.h"

const CommandSpec include_commands[] = {{0}};
