// cmocka with the headers that it needs first, and an assertion for Text.
#ifndef CMK_TESTS_UNIT_H
#define CMK_TESTS_UNIT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

// cmocka's fail() would clash with the interpreter's.
#undef fail

#include "base/text.h"
#include "random.h"

#define TEST(name) static void name(void **state __attribute__((unused)))

#define assert_text(text, expected) check_text(text, expected, __FILE__, __LINE__)

static inline void check_text(Text text, const char *expected, const char *file, int line)
{
    if (!text_is(text, expected)) {
        print_error("\"%.*s\" != \"%s\"\n", TEXT_ARGS(text), expected);
        _fail(file, line);
    }
}

#endif
