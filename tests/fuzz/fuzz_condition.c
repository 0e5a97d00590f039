// Conditions. The input is what stands between the parentheses of if().
#include "fuzz.h"

#include "base/compiler.h"
#include "sandbox.h"

static const char *const scripts[] = {
    // The node's plan is made once, and must hold or give way as ${v} changes.
    "set(a 1)\n"
    "set(b [[a;;2.5]])\n"
    "cmake_language(EVAL CODE \"foreach(v 1 a NOT [[]] [[a;OR;0]] [[(]] 0)\n"
    "  if(${input})\n"
    "    message(yes)\n"
    "  endif()\n"
    "endforeach()\")",

    // The same words when they come out of a variable.
    "string(REPLACE \" \" \";\" words \"${input}\")\n"
    "while(${words})\n"
    "  message(yes)\n"
    "  break()\n"
    "endwhile()",
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    sandbox_run(scripts, COUNT_OF(scripts), fuzz_text(data, size));
    return 0;
}
