#include "commands/builtins.h"

const CommandSpec policy_commands[] = {{0}};
