// Allocation that never returns null. Release with free().
#ifndef CMK_BASE_MEMORY_H
#define CMK_BASE_MEMORY_H

#include <setjmp.h>
#include <stddef.h>
#include <stdlib.h>

void *memory_allocate(size_t size);
void *memory_zeroed(size_t count, size_t size);
void *memory_resize(void *block, size_t count, size_t size);

// Returns `items`, moved if need be, with room for at least `count + 1` elements.
static inline void *memory_grow(void *items, size_t count, size_t *capacity, size_t size)
{
    if (count < *capacity)
        return items;
    *capacity = count < 4 ? 8 : count * 2;
    return memory_resize(items, *capacity, size);
}

// Appends to any struct that has `items`, `count` and `capacity` and started as all zeros.
#define ARRAY_PUSH(array, ...)                                                                    \
    ((array)->items =                                                                             \
         memory_grow((array)->items, (array)->count, &(array)->capacity, sizeof *(array)->items), \
     (void)((array)->items[(array)->count++] = (__VA_ARGS__)))

// Running out of memory is the one failure that is not a returned status, because checking each
// allocation would bury the code. It jumps to this thread's recovery point, which reports it and
// abandons the interpreter; with none set, the process ends with a message and status 1.
_Noreturn void memory_exhausted(void);

// Sets the recovery point, which may be null, and returns the previous one.
jmp_buf *memory_recover_at(jmp_buf *point);

// Lets a program end in its own way when there is no recovery point. `give_up` must not return.
void memory_give_up_with(void (*give_up)(void));

#endif
