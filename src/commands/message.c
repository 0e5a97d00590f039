#include "commands/builtins.h"

const CommandSpec message_commands[] = {{0}};
