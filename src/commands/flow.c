#include "commands/builtins.h"

const CommandSpec flow_commands[] = {{0}};
