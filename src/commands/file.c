#include "commands/builtins.h"

const CommandSpec file_commands[] = {{0}};
