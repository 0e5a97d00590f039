#include "commands/builtins.h"

const CommandSpec file_configure_subcommands[] = {{0}};
