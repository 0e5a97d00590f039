#include "commands/builtins.h"

const CommandSpec host_information_commands[] = {{0}};
