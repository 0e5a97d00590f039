#include "commands/builtins.h"

const CommandSpec pkg_config_commands[] = {{0}};
