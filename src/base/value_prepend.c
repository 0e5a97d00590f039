#include "base/value_prepend.h"

// Shortcut "room in front": valid when nobody else holds the value, and its block starts early
// enough.
static bool has_room_in_front(const Value *value, size_t count)
{
    return SHORTCUTS && value->references == 1 && value->storage == STORAGE_BLOCK &&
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
    if (!has_room_in_front(value, text.length))
        return copy_with_room(value, text);
    value->bytes = memcpy(value->bytes - text.length, text.bytes, text.length);
    value->length += text.length;
    value->traits_known = 0;
    return value_drop_front(value, 0); // This forgets the other facts about the old text.
}
