#include "cli/modes.h"

const Mode test_mode = {0};
