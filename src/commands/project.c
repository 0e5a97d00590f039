#include "commands/builtins.h"

const CommandSpec project_commands[] = {{0}};
