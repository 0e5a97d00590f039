#include "cli/modes.h"

const Mode debug_mode = {0};
