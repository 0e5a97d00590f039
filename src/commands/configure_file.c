#include "commands/builtins.h"

const CommandSpec configure_file_commands[] = {{0}};
