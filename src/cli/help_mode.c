#include "cli/modes.h"

const Mode help_mode = {0};
