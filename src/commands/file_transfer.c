#include "commands/builtins.h"

const CommandSpec file_transfer_subcommands[] = {{0}};
