#include "commands/builtins.h"

const CommandSpec string_regex_subcommands[] = {{0}};
