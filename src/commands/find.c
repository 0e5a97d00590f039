#include "commands/builtins.h"

const CommandSpec find_commands[] = {{0}};
