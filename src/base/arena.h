// Arena: many small allocations that are freed together. Start it as {0}.
#ifndef CMK_BASE_ARENA_H
#define CMK_BASE_ARENA_H

#include "base/text.h"

typedef struct {
    struct ArenaChunk *chunks;
    char *next;
    size_t left;
    size_t total;
} Arena;

// Uses the caller's array until that is full.
static inline Arena arena_on_stack(uint64_t *storage, size_t count)
{
    return (Arena){.next = (char *)storage, .left = count * sizeof *storage};
}

// Uninitialised memory, aligned for pointers, 64-bit integers and doubles.
void *arena_allocate(Arena *arena, size_t size);

// `source` may be null if `size` is zero.
void *arena_copy(Arena *arena, const void *source, size_t size);

// The copy is followed by a NUL.
Text arena_copy_text(Arena *arena, Text text);

// Leaves an empty arena that may be used again.
void arena_free(Arena *arena);

#endif
