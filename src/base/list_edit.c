#include "base/list_edit.h"

#include "base/memory.h"

// Shortcut "count semicolons": valid without brackets and backslashes, when each semicolon ends an
// element and no element changes by being split off and joined again.
static bool can_count_semicolons(Value *list)
{
    return SHORTCUTS && list->length > 0 && !value_has(list, TRAIT_BRACKET | TRAIT_BACKSLASH);
}

enum { CHUNK = 64 };

// A fixed length and no early exit let the compiler use vector instructions.
static inline size_t semicolons_in_chunk(const char *chunk)
{
    uint8_t count = 0;
    for (size_t i = 0; i < CHUNK; i++)
        count = (uint8_t)(count + (chunk[i] == ';'));
    return count;
}

static size_t count_semicolons(Text text)
{
    size_t count = 0;
    size_t at = 0;
    for (; at + CHUNK <= text.length; at += CHUNK)
        count += semicolons_in_chunk(text.bytes + at);
    for (; at < text.length; at++)
        count += text.bytes[at] == ';';
    return count;
}

// The offset of the element `count` places after the one at `at`. If there is none, it is one more
// than the length, as if the text ended with a semicolon.
static size_t skip_elements(Text text, size_t at, size_t count)
{
    if (count > text.length - at)
        return text.length + 1;
    for (; at + CHUNK <= text.length; at += CHUNK) {
        size_t found = semicolons_in_chunk(text.bytes + at);
        if (found >= count)
            break;
        count -= found;
    }
    for (; count > 0 && at < text.length; at++)
        count -= text.bytes[at] == ';';
    return count > 0 ? text.length + 1 : at;
}

size_t list_count(Value *list)
{
    if (!list->index && can_count_semicolons(list))
        return count_semicolons(value_text(list)) + 1;
    return list_length(list);
}

static Value *slice_by_elements(Value *list, size_t first, size_t count)
{
    size_t length = list_length(list);
    if (first >= length)
        return NULL;
    Buffer slice = STACK_BUFFER;
    for (size_t position = first; position < length && position - first < count; position++) {
        Value *element = list_element(list, position);
        if (position > first)
            buffer_append_byte(&slice, ';');
        buffer_append(&slice, value_text(element));
        value_release(element);
    }
    return value_from_buffer(&slice);
}

// Counting from the front costs in proportion to `first`, so a short slice from far along a list
// goes by the list's index instead.
Value *list_slice(Value *list, size_t first, size_t count)
{
    if (count <= first / CHUNK || !can_count_semicolons(list))
        return slice_by_elements(list, first, count);
    size_t start = skip_elements(value_text(list), 0, first);
    if (start > list->length)
        return NULL;
    return value_slice(list, start, skip_elements(value_text(list), start, count) - 1);
}

// Puts `insertion`, unless that is null, in place of the elements from `first` up to `end`.
static Value *splice_elements(Value *list, size_t first, size_t end, const Text *insertion)
{
    ListView view = list_view(list, KEEP_EMPTY);
    size_t after = view.count - end;
    size_t gap_end = first + (insertion != NULL);
    view.items = memory_grow(view.items, view.count, &view.capacity, sizeof *view.items);
    memmove(view.items + gap_end, view.items + end, after * sizeof *view.items);
    if (insertion)
        view.items[first] = *insertion;
    view.count = gap_end + after;
    Value *result = list_view_join(&view, TEXT(";"));
    list_view_free(&view);
    return result;
}

// The same with all that comes before the change as one part, and all that comes after as another.
static Value *splice_text(Text text, size_t first, size_t end, const Text *insertion)
{
    size_t start = skip_elements(text, 0, first);
    size_t rest = start > text.length ? start : skip_elements(text, start, end - first);
    Text parts[3];
    ListView view = {.items = parts};
    if (start > 0)
        parts[view.count++] = text_between(text, 0, start - 1);
    if (insertion)
        parts[view.count++] = *insertion;
    if (rest <= text.length)
        parts[view.count++] = text_from(text, rest);
    return list_view_join(&view, TEXT(";"));
}

static Value *splice(Value *list, size_t first, size_t end, const Text *insertion)
{
    Value *result = can_count_semicolons(list)
                        ? splice_text(value_text(list), first, end, insertion)
                        : splice_elements(list, first, end, insertion);
    value_release(list);
    return result;
}

Value *list_prepend(Value *list, Text elements)
{
    return value_prepend(list->length > 0 ? value_prepend(list, TEXT(";")) : list, elements);
}

Value *list_insert(Value *list, size_t position, Text elements)
{
    // Shortcut "insert at an end": valid without backslashes, when the other elements stay as they
    // are.
    if (SHORTCUTS && !value_has(list, TRAIT_BACKSLASH)) {
        if (position == 0)
            return list_prepend(list, elements);
        if (position == list_count(list))
            return list_append(list, elements);
    }
    return splice(list, position, position, &elements);
}

Value *list_remove(Value *list, size_t first, size_t end)
{
    // Shortcut "remove by popping": valid at either end of a list without backslashes, whose other
    // elements stay as they are from one pop to the next.
    if (!SHORTCUTS || value_has(list, TRAIT_BACKSLASH) || (first > 0 && end < list_count(list)))
        return splice(list, first, end, NULL);
    for (size_t count = end - first; count > 0 && list->length > 0; count--) {
        Value *element;
        list = first == 0 ? list_pop_front(list, &element) : list_pop_back(list, &element);
        value_release(element);
    }
    return list;
}
