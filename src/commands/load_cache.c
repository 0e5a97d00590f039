#include "commands/builtins.h"

const CommandSpec load_cache_commands[] = {{0}};
