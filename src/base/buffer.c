#include "base/buffer.h"

#include <stdio.h>

#include "base/ascii.h"
#include "base/memory.h"
#include "base/number.h"

void buffer_free(Buffer *buffer)
{
    if (!buffer->on_stack)
        free(buffer->bytes);
    *buffer = (Buffer){0};
}

NOINLINE void buffer_grow(Buffer *buffer, size_t extra)
{
    if (extra >= PTRDIFF_MAX - buffer->length)
        memory_exhausted();
    size_t needed = buffer->length + extra + 1;
    size_t doubled = buffer->capacity < 32 ? 64 : buffer->capacity * 2;
    // Even a leap leaves some room, since a long text is often followed by a short ending.
    size_t capacity = needed > doubled ? needed + needed / 64 : doubled;
    char *bytes = memory_resize(buffer->on_stack ? NULL : buffer->bytes, capacity, 1);
    if (buffer->on_stack)
        memcpy(bytes, buffer->bytes, buffer->length);
    *buffer = (Buffer){bytes, buffer->length, capacity, false};
}

// Mostly called for messages, hundreds of times over, so inlining it would only add bulk.
NOINLINE void buffer_append_string(Buffer *buffer, const char *string)
{
    buffer_append(buffer, text_of(string));
}

void buffer_append_repeated(Buffer *buffer, char byte, size_t count)
{
    memset(buffer_reserve(buffer, count), byte, count);
    buffer->length += count;
}

void buffer_append_integer(Buffer *buffer, int64_t number)
{
    size_t length = integer_format(number, buffer_reserve(buffer, INTEGER_TEXT_SIZE)).length;
    buffer->length += length;
}

void buffer_append_lower(Buffer *buffer, Text text)
{
    char *out = buffer_reserve(buffer, text.length);
    for (size_t i = 0; i < text.length; i++)
        out[i] = ascii_to_lower(text.bytes[i]);
    buffer->length += text.length;
}

void buffer_append_upper(Buffer *buffer, Text text)
{
    char *out = buffer_reserve(buffer, text.length);
    for (size_t i = 0; i < text.length; i++)
        out[i] = ascii_to_upper(text.bytes[i]);
    buffer->length += text.length;
}

void buffer_append_replacing(Buffer *buffer, Text text, Text from, Text to)
{
    size_t done = 0;
    for (size_t at; (at = text_find(text, from, done)) != NOT_FOUND; done = at + from.length) {
        buffer_append(buffer, text_between(text, done, at));
        buffer_append(buffer, to);
    }
    buffer_append(buffer, text_from(text, done));
}

void buffer_vprintf(Buffer *buffer, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(NULL, 0, format, arguments);
    if (length > 0)
        length =
            vsnprintf(buffer_reserve(buffer, (size_t)length), (size_t)length + 1, format, again);
    va_end(again);
    if (length < 0) // The result is longer than an int can count.
        memory_exhausted();
    buffer->length += (size_t)length;
}

void buffer_printf(Buffer *buffer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(buffer, format, arguments);
    va_end(arguments);
}
