#include "base/list.h"

#include "base/memory.h"

// Where each element starts. Offsets count from the front that the text had when the index was
// made, so that popping the front changes two numbers instead of all of them.
typedef struct ListIndex {
    size_t first; // Elements before this one have been popped.
    size_t count; // Including those.
    size_t capacity;
    size_t scanned; // The length of the text when it was last indexed.
    size_t starts[];
} ListIndex;

static bool is_plain(Value *list)
{
    return !value_has(list, TRAIT_BRACKET | TRAIT_BACKSLASH);
}

// The offset of the semicolon that ends the element at `start`, or the length of the text.
static inline size_t element_end(Text text, size_t start, bool plain)
{
    if (plain) {
        size_t end = text_find_byte_nearby(text, ';', start);
        return end == NOT_FOUND ? text.length : end;
    }
    ptrdiff_t nesting = 0; // A stray ] makes it negative, which also protects semicolons.
    for (size_t at = start; at < text.length; at++) {
        char c = text.bytes[at];
        if (c == ';' && nesting == 0 && (at == start || text.bytes[at - 1] != '\\'))
            return at;
        nesting += (c == '[') - (c == ']');
    }
    return text.length;
}

static void unescape(Buffer *out, Text raw)
{
    buffer_append_replacing(out, raw, TEXT("\\;"), TEXT(";"));
}

static Value *make_element(Value *list, size_t start, size_t end)
{
    if (!value_has(list, TRAIT_BACKSLASH)) {
        Value *element = value_slice(list, start, end);
        if (is_plain(list))
            element->traits_known |= TRAIT_SEMICOLON | TRAIT_DOUBLE_SEMICOLON;
        return element;
    }
    Buffer element = STACK_BUFFER;
    unescape(&element, text_between(value_text(list), start, end));
    return value_from_buffer(&element);
}

void list_split(Value *list, Empties empties, Values *out)
{
    if (list->length == 0)
        return;
    if (!value_has(list, TRAIT_SEMICOLON)) {
        values_push(out, value_retain(list));
        return;
    }
    bool plain = is_plain(list);
    for (size_t start = 0, end; start <= list->length; start = end + 1) {
        end = element_end(value_text(list), start, plain);
        if (end > start || empties == KEEP_EMPTY)
            values_push(out, make_element(list, start, end));
    }
}

static Text unescape_into_arena(Arena *arena, Text raw)
{
    if (text_find(raw, TEXT("\\;"), 0) == NOT_FOUND)
        return raw;
    Buffer element = STACK_BUFFER;
    unescape(&element, raw);
    Text copy = arena_copy_text(arena, buffer_text(&element));
    buffer_free(&element);
    return copy;
}

ListView list_view(Value *list, Empties empties)
{
    enum { EVERYDAY_LENGTH = 32 };
    if (!list || list->length == 0)
        return (ListView){0};
    ListView view = {.items = memory_allocate(EVERYDAY_LENGTH * sizeof(Text)),
                     .capacity = EVERYDAY_LENGTH,
                     .list = value_retain(list)};
    bool plain = is_plain(list);
    for (size_t start = 0, end; start <= list->length; start = end + 1) {
        end = element_end(value_text(list), start, plain);
        Text raw = text_between(value_text(list), start, end);
        if (raw.length > 0 || empties == KEEP_EMPTY)
            ARRAY_PUSH(&view, plain ? raw : unescape_into_arena(&view.arena, raw));
    }
    return view;
}

Value *list_view_join(const ListView *view, Text separator)
{
    size_t length = 0;
    for (size_t i = 0; i < view->count; i++)
        length += view->items[i].length + separator.length;
    Buffer joined = STACK_BUFFER;
    buffer_reserve(&joined, length);
    for (size_t i = 0; i < view->count; i++) {
        if (i > 0 && separator.length == 1)
            buffer_append_byte(&joined, separator.bytes[0]);
        else if (i > 0)
            buffer_append(&joined, separator);
        buffer_append(&joined, view->items[i]);
    }
    return value_from_buffer(&joined);
}

void list_view_free(ListView *view)
{
    free(view->items);
    value_release(view->list);
    arena_free(&view->arena);
    *view = (ListView){0};
}

static ListIndex *resize_index(ListIndex *index, size_t capacity)
{
    index = memory_resize(index, 1, sizeof *index + capacity * sizeof index->starts[0]);
    index->capacity = capacity;
    return index;
}

static ListIndex *add_start(ListIndex *index, size_t start)
{
    if (index->count == index->capacity) {
        // Popped entries go now, or a list used as a queue would grow for ever.
        index->count -= index->first;
        memmove(index->starts, index->starts + index->first, index->count * sizeof(size_t));
        index->first = 0;
        index = resize_index(index, index->count * 2);
    }
    index->starts[index->count++] = start;
    return index;
}

static size_t start_of(const ListIndex *index, size_t position)
{
    return index->starts[index->first + position] - index->starts[index->first];
}

// Appending can only change the last element and add more, so indexing resumes from there.
static NOINLINE void extend_index(Value *list)
{
    ListIndex *index = list->index;
    if (!index) {
        index = resize_index(NULL, 8);
        index->first = index->starts[0] = 0;
        index->count = 1;
    }
    size_t origin = index->starts[index->first];
    bool plain = is_plain(list);
    size_t end = element_end(value_text(list), index->starts[index->count - 1] - origin, plain);
    for (; end < list->length; end = element_end(value_text(list), end + 1, plain))
        index = add_start(index, origin + end + 1);
    index->scanned = list->length;
    list->index = index;
}

size_t list_length(Value *list)
{
    if (!value_has(list, TRAIT_SEMICOLON))
        return list->length > 0;
    if (!list->index || list->index->scanned != list->length)
        extend_index(list);
    return list->index->count - list->index->first;
}

Value *list_element(Value *list, size_t position)
{
    size_t count = list_length(list);
    if (!value_has(list, TRAIT_SEMICOLON))
        return value_retain(list);
    size_t end = position + 1 < count ? start_of(list->index, position + 1) - 1 : list->length;
    return make_element(list, start_of(list->index, position), end);
}

size_t list_find(Value *list, Text wanted)
{
    if (list->length == 0)
        return NOT_FOUND;
    bool plain = is_plain(list);
    Arena unescaped = {0};
    size_t found = NOT_FOUND;
    for (size_t start = 0, position = 0; start <= list->length && found == NOT_FOUND; position++) {
        size_t end = element_end(value_text(list), start, plain);
        Text raw = text_between(value_text(list), start, end);
        if (text_equal(plain ? raw : unescape_into_arena(&unescaped, raw), wanted))
            found = position;
        start = end + 1;
    }
    arena_free(&unescaped);
    return found;
}

Value *list_append(Value *list, Text element)
{
    return value_append(list->length > 0 ? value_append(list, TEXT(";")) : list, element);
}

typedef enum { FRONT, BACK } End;

static Value *pop_by_rejoining(Value *list, End end)
{
    ListView view = list_view(list, KEEP_EMPTY);
    ListView rest = {0};
    if (view.count > 1)
        rest = (ListView){.items = view.items + (end == FRONT), .count = view.count - 1};
    Value *joined = list_view_join(&rest, TEXT(";"));
    list_view_free(&view);
    value_release(list);
    return joined;
}

// Shortcut "pop in place": valid without backslashes, when the other elements joined again are
// simply the rest of the text. An unshared list keeps its index.
static Value *pop_in_place(Value *list, End end, size_t count)
{
    ListIndex *index = list->index;
    bool keeps_index = list->references == 1;
    if (keeps_index)
        list->index = NULL;
    list = end == FRONT ? value_drop_front(list, start_of(index, 1))
                        : value_truncate(list, start_of(index, count - 1) - 1);
    if (keeps_index) {
        index->first += end == FRONT;
        index->count -= end == BACK;
        index->scanned = list->length;
        list->index = index;
    }
    return list;
}

static Value *pop(Value *list, End end, Value **element)
{
    size_t count = list_length(list);
    *element = list_element(list, end == FRONT ? 0 : count - 1);
    if (SHORTCUTS && count > 1 && !value_has(list, TRAIT_BACKSLASH))
        return pop_in_place(list, end, count);
    return pop_by_rejoining(list, end);
}

Value *list_pop_front(Value *list, Value **element)
{
    return pop(list, FRONT, element);
}

Value *list_pop_back(Value *list, Value **element)
{
    return pop(list, BACK, element);
}

bool list_survives_splitting(Value *list)
{
    if (!value_has(list, TRAIT_SEMICOLON))
        return true;
    return list->bytes[0] != ';' && list->bytes[list->length - 1] != ';' &&
           !value_has(list, TRAIT_BACKSLASH | TRAIT_DOUBLE_SEMICOLON);
}
