#include "cli/modes.h"

const Mode repl_mode = {0};
