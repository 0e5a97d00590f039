#include "commands/builtins.h"

const CommandSpec file_binary_subcommands[] = {{0}};
