#include "base/value.h"

#include "base/memory.h"
#include "base/number.h"

// Scripts make and drop values at a great rate, so freed cells are kept for reuse. That would hide
// a use after release from AddressSanitizer, so it gets none.
#if defined(__SANITIZE_ADDRESS__) || defined(CMK_SANITIZED)
static const size_t MOST_SPARES = 0;
#else
static const size_t MOST_SPARES = 4096;
#endif

static _Thread_local struct {
    Value *first;
    size_t count;
} spares;

// Below this length a copy is cheaper than sharing, and one pass cheaper than several memchr().
enum { SHORT_TEXT = 64 };

static inline Value *new_cell(void)
{
    Value *value = spares.first;
    if (LIKELY(value)) {
        spares.first = value->next_spare;
        spares.count--;
    } else {
        value = memory_allocate(sizeof *value);
    }
    value->bytes = value->inline_bytes;
    value->references = 1;
    value->storage = STORAGE_INLINE;
    value->integer_fact = INTEGER_UNKNOWN;
    value->traits_known = value->traits_present = 0;
    value->integer = 0;
    value->symbol = NULL;
    value->index = NULL;
    return value;
}

static void adopt_block(Value *value, char *block, size_t size)
{
    value->storage = STORAGE_BLOCK;
    value->bytes = value->block.start = block;
    value->block.end = block + size;
}

// A value that holds `text` and has room for `capacity` bytes.
static inline Value *new_with_capacity(Text text, size_t capacity)
{
    Value *value = new_cell();
    if (capacity >= VALUE_INLINE_SIZE)
        adopt_block(value, memory_allocate(capacity + 1), capacity + 1);
    value->length = text.length;
    value->bytes[text.length] = '\0';
    bytes_copy(value->bytes, text.bytes, text.length);
    return value;
}

Value *value_new(Text text)
{
    return new_with_capacity(text, text.length);
}

static inline Value *write_integer(Value *value, int64_t number)
{
    value->bytes = value->inline_bytes;
    value->length = integer_format(number, value->inline_bytes).length;
    value->integer = number;
    value->integer_fact = INTEGER_YES;
    value->traits_known = TRAITS_ALL;
    value->traits_present = 0;
    return value;
}

Value *value_from_integer(int64_t number)
{
    return write_integer(new_cell(), number);
}

Value *value_assign_integer(Value *value, int64_t number)
{
    if (value && value->references == 1 && value->storage == STORAGE_INLINE && !value->symbol &&
        !value->index)
        return write_integer(value, number);
    value_release(value);
    return value_from_integer(number);
}

Value *value_from_buffer(Buffer *buffer)
{
    if (buffer->on_stack || buffer->length < VALUE_INLINE_SIZE) {
        Value *value = value_new(buffer_text(buffer));
        buffer_free(buffer);
        return value;
    }
    Value *value = new_cell();
    adopt_block(value, buffer->bytes, buffer->capacity);
    value->length = buffer->length;
    value->bytes[value->length] = '\0';
    *buffer = (Buffer){0};
    return value;
}

// What a text lacks, any part of it lacks too.
static void inherit_absent_traits(Value *part, const Value *whole)
{
    part->traits_known = whole->traits_known & (uint8_t)~whole->traits_present;
    part->traits_present = 0;
}

Value *value_slice(Value *value, size_t start, size_t end)
{
    size_t length = end - start;
    if (length == value->length)
        return value_retain(value);

    // Shortcut "shared suffix": valid for a slice that ends where the value does, so that it has
    // its NUL. It must be most of the whole, or a few bytes could keep megabytes alive.
    Value *whole = value->storage == STORAGE_SUFFIX ? value->whole : value;
    Value *slice;
    if (SHORTCUTS && end == value->length && length > SHORT_TEXT && length > whole->length / 2) {
        slice = new_cell();
        slice->storage = STORAGE_SUFFIX;
        slice->whole = value_retain(whole);
        slice->bytes = value->bytes + start;
        slice->length = length;
    } else {
        slice = value_new(text_between(value_text(value), start, end));
    }
    inherit_absent_traits(slice, value);
    return slice;
}

static inline void forget_symbol(Value *value)
{
    if (value->symbol)
        symbol_unpin(value->symbol);
    value->symbol = NULL;
}

static NOINLINE void free_parts(Value *value)
{
    free(value->index);
    if (value->storage == STORAGE_BLOCK)
        free(value->block.start);
    else if (value->storage == STORAGE_SUFFIX)
        value_release(value->whole);
}

void value_destroy(Value *value)
{
    forget_symbol(value);
    if (value->storage != STORAGE_INLINE || value->index)
        free_parts(value);
    if (UNLIKELY(spares.count == MOST_SPARES)) {
        free(value);
        return;
    }
    value->next_spare = spares.first;
    spares.first = value;
    spares.count++;
}

void value_free_spares(void)
{
    while (spares.first)
        free(new_cell());
}

// Finds the traits that are single bytes.
static inline unsigned scan_short_text(Text text)
{
    static const uint8_t trait_of[256] = {
        [';'] = TRAIT_SEMICOLON,  ['['] = TRAIT_BRACKET, [']'] = TRAIT_BRACKET,
        ['\\'] = TRAIT_BACKSLASH, ['$'] = TRAIT_DOLLAR,  ['\0'] = TRAIT_NUL,
    };
    unsigned found = 0;
    for (size_t i = 0; i < text.length; i++)
        found |= trait_of[(unsigned char)text.bytes[i]];
    return found;
}

// Lists are full of single semicolons, so a search would stop at each. This loop has no early
// exit, which lets the compiler use vector instructions.
static NOINLINE bool has_double_semicolon(Text text)
{
    unsigned char found = 0;
    for (size_t i = 1; i < text.length; i++)
        found |= (unsigned char)((text.bytes[i - 1] == ';') & (text.bytes[i] == ';'));
    return found;
}

static NOINLINE unsigned scan_long_text(Text text, unsigned wanted)
{
    unsigned found = 0;
    if (wanted & TRAIT_SEMICOLON && text_contains_byte(text, ';'))
        found |= TRAIT_SEMICOLON;
    if (wanted & TRAIT_BRACKET && (text_contains_byte(text, '[') || text_contains_byte(text, ']')))
        found |= TRAIT_BRACKET;
    if (wanted & TRAIT_BACKSLASH && text_contains_byte(text, '\\'))
        found |= TRAIT_BACKSLASH;
    if (wanted & TRAIT_DOLLAR && text_contains_byte(text, '$'))
        found |= TRAIT_DOLLAR;
    if (wanted & TRAIT_NUL && text_contains_byte(text, '\0'))
        found |= TRAIT_NUL;
    return found;
}

// Which of the `wanted` traits the text has.
static inline unsigned scan_traits(Text text, unsigned wanted)
{
    bool is_short = text.length < SHORT_TEXT;
    unsigned found = is_short ? scan_short_text(text) : scan_long_text(text, wanted);
    if (wanted & TRAIT_DOUBLE_SEMICOLON && (found & TRAIT_SEMICOLON || !is_short) &&
        has_double_semicolon(text))
        found |= TRAIT_DOUBLE_SEMICOLON;
    return found & wanted;
}

void value_find_traits(Value *value, unsigned traits)
{
    // In a short text, finding one single byte costs as much as finding them all.
    unsigned wanted =
        traits | (value->length < SHORT_TEXT ? TRAITS_ALL & ~TRAIT_DOUBLE_SEMICOLON : 0);
    wanted &= ~(unsigned)value->traits_known;
    value->traits_present |= (uint8_t)scan_traits(value_text(value), wanted);
    value->traits_known |= (uint8_t)wanted;
}

void value_find_integer(Value *value)
{
    bool is_integer = integer_parse_canonical(value_text(value), &value->integer);
    value->integer_fact = is_integer ? INTEGER_YES : INTEGER_NO;
}

bool value_as_integer(Value *value, int64_t *number)
{
    return value_as_canonical_integer(value, number) || integer_parse(value_text(value), number);
}

static bool is_editable(const Value *value)
{
    return SHORTCUTS && value->references == 1 && value_owns_bytes(value);
}

static size_t room_left(const Value *value)
{
    const char *end = value->storage == STORAGE_BLOCK ? value->block.end
                                                      : value->inline_bytes + VALUE_INLINE_SIZE;
    return (size_t)(end - value->bytes) - value->length - 1;
}

// Growing by a share of the length is what makes a series of appends linear.
static NOINLINE void grow(Value *value, size_t extra)
{
    size_t size = value->length + value->length / 2 + extra + SHORT_TEXT;
    if (value->storage == STORAGE_BLOCK && value->bytes == value->block.start) {
        adopt_block(value, memory_resize(value->block.start, size, 1), size);
        return;
    }
    char *block = memcpy(memory_allocate(size), value->bytes, value->length);
    if (value->storage == STORAGE_BLOCK)
        free(value->block.start);
    adopt_block(value, block, size);
}

static NOINLINE Value *unshare(Value *value, size_t extra)
{
    Value *copy = new_with_capacity(value_text(value), value->length + extra);
    copy->traits_known = value->traits_known;
    copy->traits_present = value->traits_present;
    value_release(value);
    return copy;
}

// The list index needs no care here: it notices that the text has grown.
Value *value_append(Value *value, Text text)
{
    if (text.length == 0)
        return value;
    if (!is_editable(value))
        value = unshare(value, text.length);
    else if (text.length > room_left(value))
        grow(value, text.length);

    size_t seam = value->length > 0 ? value->length - 1 : 0;
    bytes_copy(value->bytes + value->length, text.bytes, text.length);
    value->length += text.length;
    value->bytes[value->length] = '\0';

    unsigned absent = value->traits_known & ~(unsigned)value->traits_present;
    if (absent)
        value->traits_present |= (uint8_t)scan_traits(text_from(value_text(value), seam), absent);
    value->integer_fact = INTEGER_UNKNOWN;
    forget_symbol(value);
    return value;
}

static Value *keep_part(Value *value, size_t start, size_t end)
{
    if (!is_editable(value)) {
        Value *part = value_slice(value, start, end);
        value_release(value);
        return part;
    }
    value->bytes += start;
    value->length = end - start;
    value->bytes[value->length] = '\0';
    inherit_absent_traits(value, value);
    value->integer_fact = INTEGER_UNKNOWN;
    forget_symbol(value);
    free(value->index);
    value->index = NULL;
    return value;
}

Value *value_drop_front(Value *value, size_t count)
{
    return keep_part(value, count, value->length);
}

Value *value_truncate(Value *value, size_t length)
{
    return keep_part(value, 0, length);
}

// Shortcut "room in front": valid when nobody else holds the value, and its block starts early
// enough.
static bool has_room_in_front(const Value *value, size_t count)
{
    return is_editable(value) && value->storage == STORAGE_BLOCK &&
           (size_t)(value->bytes - value->block.start) >= count;
}

// A shared value is likely to be shared again next time, so spare room would be wasted on it.
static Value *copy_with_room(Value *value, Text text)
{
    bool may_grow_in_place =
        SHORTCUTS && value->references == 1 && value->length >= VALUE_INLINE_SIZE;
    size_t room = may_grow_in_place ? value->length / 2 : 0;
    Buffer copy = STACK_BUFFER;
    buffer_reserve(&copy, room + text.length + value->length);
    buffer_append_repeated(&copy, '\0', room);
    buffer_append(&copy, text);
    buffer_append(&copy, value_text(value));
    value_release(value);
    return value_drop_front(value_from_buffer(&copy), room);
}

Value *value_prepend(Value *value, Text text)
{
    uint8_t known = value->traits_known;
    uint8_t present = value->traits_present;
    size_t seam = text.length + (value->length > 0);
    if (has_room_in_front(value, text.length)) {
        value->bytes = memcpy(value->bytes - text.length, text.bytes, text.length);
        value->length += text.length;
        value = value_drop_front(value, 0); // This forgets the facts about the old text.
    } else {
        value = copy_with_room(value, text);
    }
    value->traits_known = known;
    value->traits_present =
        present | (uint8_t)scan_traits(text_between(value_text(value), 0, seam), known);
    return value;
}
