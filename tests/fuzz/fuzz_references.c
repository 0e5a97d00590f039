// Variable references and escapes. The input is the text of an argument, and of a template.
#include "fuzz.h"

#include "base/compiler.h"
#include "sandbox.h"

static const char *const scripts[] = {
    "set(a b)\n"
    "set(b [[x;;y\\;[z;]${a}]])\n"
    "set(c a CACHE STRING \"\")\n"
    "set(ENV{e} b)",

    "cmake_language(EVAL CODE \"set(quoted \\\"${input}\\\")\")",
    "cmake_language(EVAL CODE \"set(unquoted ${input})\")",

    // In the body of a macro, and then as what is pasted into it.
    "cmake_language(EVAL CODE \"macro(m a)\nmessage(\\\"${input}\\\" \\${a})\nendmacro()\")\n"
    "m(c d)\n"
    "m(\"${input}\")",

    "string(CONFIGURE \"${input}\" configured ESCAPE_QUOTES)",
    "string(CONFIGURE \"${input}\" at_only @ONLY)",
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    sandbox_run(scripts, COUNT_OF(scripts), fuzz_text(data, size));
    return 0;
}
