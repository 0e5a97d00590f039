// Buffer: a growing run of bytes. Start it as {0} or as STACK_BUFFER; end with buffer_free().
#ifndef CMK_BASE_BUFFER_H
#define CMK_BASE_BUFFER_H

#include <stdarg.h>

#include "base/compiler.h"
#include "base/text.h"

typedef struct {
    char *bytes;
    size_t length;   // May be lowered to drop the end.
    size_t capacity; // Above the length, unless both are zero: there is always room for a NUL.
    bool on_stack;
} Buffer;

// Needs no allocation while it is small, and must not outlive the block that declares it.
enum { STACK_BUFFER_SIZE = 128 };
#define STACK_BUFFER ((Buffer){(char[STACK_BUFFER_SIZE]){0}, 0, STACK_BUFFER_SIZE, true})

// Leaves an empty buffer that may be used again.
void buffer_free(Buffer *buffer);

void buffer_grow(Buffer *buffer, size_t extra);

// Makes room for `extra` more bytes and returns where they go. The caller raises the length.
static inline char *buffer_reserve(Buffer *buffer, size_t extra)
{
    if (UNLIKELY(extra >= buffer->capacity - buffer->length))
        buffer_grow(buffer, extra);
    return buffer->bytes + buffer->length;
}

// The text must not lie in the buffer itself.
static inline void buffer_append(Buffer *buffer, Text text)
{
    bytes_copy(buffer_reserve(buffer, text.length), text.bytes, text.length);
    buffer->length += text.length;
}

static inline void buffer_append_byte(Buffer *buffer, char byte)
{
    *buffer_reserve(buffer, 1) = byte;
    buffer->length++;
}

void buffer_append_string(Buffer *buffer, const char *string);
void buffer_append_repeated(Buffer *buffer, char byte, size_t count);
void buffer_append_integer(Buffer *buffer, int64_t number);
void buffer_append_lower(Buffer *buffer, Text text);
void buffer_append_upper(Buffer *buffer, Text text);

// Appends `text` with each `from`, which must not be empty, replaced by `to`.
void buffer_append_replacing(Buffer *buffer, Text text, Text from, Text to);

void buffer_printf(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);
void buffer_vprintf(Buffer *buffer, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

// The contents, valid until the buffer next changes.
static inline Text buffer_text(const Buffer *buffer)
{
    return (Text){buffer->bytes ? buffer->bytes : "", buffer->length};
}

// The same with a NUL after them.
static inline const char *buffer_string(Buffer *buffer)
{
    *buffer_reserve(buffer, 0) = '\0';
    return buffer->bytes;
}

#endif
