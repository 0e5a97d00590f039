// math(EXPR). The input is an expression.
#include "fuzz.h"

#include "base/compiler.h"
#include "sandbox.h"

static const char *const scripts[] = {
    "math(EXPR direct \"${input}\" OUTPUT_FORMAT HEXADECIMAL)",

    // The node's plan is made once, and must hold or give way as ${v} changes.
    "cmake_language(EVAL CODE \"foreach(v 7 -1 9223372036854775807 010 1+2 [[]] 0)\n"
    "  math(EXPR planned \\\"${input}\\\")\n"
    "  message(\\${planned})\n"
    "endforeach()\")",
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    sandbox_run(scripts, COUNT_OF(scripts), fuzz_text(data, size));
    return 0;
}
