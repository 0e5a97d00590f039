#include "commands/builtins.h"

const CommandSpec file_archive_subcommands[] = {{0}};
