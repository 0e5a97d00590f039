#include "commands/builtins.h"

const CommandSpec property_commands[] = {{0}};
