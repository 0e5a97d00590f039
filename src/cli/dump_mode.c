#include "cli/modes.h"

const Mode dump_tokens_mode = {0};
const Mode dump_ast_mode = {0};
