// Whole scripts: the lexer, the parser, the evaluator and the commands that need no system.
#include "fuzz.h"
#include "sandbox.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    sandbox_run_file(fuzz_text(data, size));
    return 0;
}
