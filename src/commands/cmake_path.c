#include "commands/builtins.h"

const CommandSpec cmake_path_commands[] = {{0}};
