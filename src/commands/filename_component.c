#include "commands/builtins.h"

const CommandSpec filename_component_commands[] = {{0}};
