// The few things that cmk asks of the compiler beyond C11, and the switch for shortcuts.
#ifndef CMK_BASE_COMPILER_H
#define CMK_BASE_COMPILER_H

#include <stdint.h>

#ifdef __GNUC__
#define PRINTF_LIKE(string, first) __attribute__((format(printf, string, first)))
#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define NOINLINE __attribute__((noinline))
#define COLD __attribute__((cold, noinline))
#else
#define PRINTF_LIKE(string, first)
#define LIKELY(condition) (condition)
#define UNLIKELY(condition) (condition)
#define NOINLINE
#define COLD
#endif

// A shortcut is a faster way to the result that a general path also reaches. Each is guarded by
// this constant, so that a build without them can show that they change nothing.
#ifdef CMK_NO_SHORTCUTS
#define SHORTCUTS 0
#else
#define SHORTCUTS 1
#endif

// Roughly the top of the C stack, which grows downwards.
static inline uintptr_t stack_position(void)
{
#ifdef __GNUC__
    return (uintptr_t)__builtin_frame_address(0);
#else
    volatile char marker = 0;
    return (uintptr_t)&marker;
#endif
}

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#endif
