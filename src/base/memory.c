#include "base/memory.h"

#include <stdint.h>
#include <stdio.h>

static _Thread_local jmp_buf *recovery_point;
static void (*last_resort)(void);

jmp_buf *memory_recover_at(jmp_buf *point)
{
    jmp_buf *previous = recovery_point;
    recovery_point = point;
    return previous;
}

void memory_give_up_with(void (*give_up)(void))
{
    last_resort = give_up;
}

_Noreturn void memory_exhausted(void)
{
    if (recovery_point)
        longjmp(*recovery_point, 1);
    if (last_resort)
        last_resort();
    (void)fputs("cmk: out of memory\n", stderr);
    exit(EXIT_FAILURE);
}

static void *checked(void *block)
{
    if (!block)
        memory_exhausted();
    return block;
}

void *memory_allocate(size_t size)
{
    return checked(malloc(size ? size : 1));
}

void *memory_zeroed(size_t count, size_t size)
{
    return checked(calloc(count ? count : 1, size));
}

void *memory_resize(void *block, size_t count, size_t size)
{
    if (count > PTRDIFF_MAX / size)
        memory_exhausted();
    return checked(realloc(block, count ? count * size : 1));
}
