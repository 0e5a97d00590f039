#include "commands/builtins.h"

const CommandSpec find_package_commands[] = {{0}};
