#include "base/arena.h"

#include "base/compiler.h"
#include "base/memory.h"

enum { ALIGNMENT = 8, SMALLEST_CHUNK = 1000, LARGEST_CHUNK = 256 * 1024 };

typedef struct ArenaChunk {
    struct ArenaChunk *previous;
    _Alignas(ALIGNMENT) char bytes[];
} ArenaChunk;

// Chunks grow with the arena, so that small arenas stay small and large ones rarely allocate.
static NOINLINE void add_chunk(Arena *arena, size_t needed)
{
    size_t size = arena->total < SMALLEST_CHUNK ? SMALLEST_CHUNK : arena->total;
    if (size > LARGEST_CHUNK)
        size = LARGEST_CHUNK;
    if (size < needed)
        size = needed;
    ArenaChunk *chunk = memory_allocate(sizeof *chunk + size);
    chunk->previous = arena->chunks;
    *arena = (Arena){chunk, chunk->bytes, size, arena->total + size};
}

void *arena_allocate(Arena *arena, size_t size)
{
    size = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (size > arena->left || !arena->next)
        add_chunk(arena, size);
    void *block = arena->next;
    arena->next += size;
    arena->left -= size;
    return block;
}

void *arena_copy(Arena *arena, const void *source, size_t size)
{
    void *copy = arena_allocate(arena, size);
    return size > 0 ? memcpy(copy, source, size) : copy;
}

Text arena_copy_text(Arena *arena, Text text)
{
    char *copy = arena_allocate(arena, text.length + 1);
    memcpy(copy, text.bytes, text.length);
    copy[text.length] = '\0';
    return (Text){copy, text.length};
}

void arena_free(Arena *arena)
{
    for (ArenaChunk *chunk = arena->chunks, *previous; chunk; chunk = previous) {
        previous = chunk->previous;
        free(chunk);
    }
    *arena = (Arena){0};
}
