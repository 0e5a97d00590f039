#include "cli/modes.h"

const Mode check_mode = {0};
