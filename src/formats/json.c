// Looking into JSON values and changing them.
#include "formats/json.h"

const char *json_type_name(const Json *json)
{
    static const char *const names[] = {
        [JSON_NULL] = "NULL",     [JSON_BOOLEAN] = "BOOLEAN", [JSON_INTEGER] = "NUMBER",
        [JSON_REAL] = "NUMBER",   [JSON_STRING] = "STRING",   [JSON_ARRAY] = "ARRAY",
        [JSON_OBJECT] = "OBJECT",
    };
    return names[json->kind];
}

static bool entries_equal(const Json *a, const Json *b)
{
    if (a->count != b->count)
        return false;
    for (size_t i = 0; i < a->count; i++) {
        const JsonEntry *left = &a->entries[i], *right = &b->entries[i];
        if (!text_equal(left->name, right->name) || !json_equal(&left->value, &right->value))
            return false;
    }
    return true;
}

bool json_equal(const Json *a, const Json *b)
{
    if (a->kind != b->kind)
        return false;
    switch (a->kind) {
    case JSON_NULL:
        return true;
    case JSON_BOOLEAN:
        return a->truth == b->truth;
    case JSON_INTEGER:
        return a->integer.magnitude == b->integer.magnitude &&
               a->integer.is_negative == b->integer.is_negative;
    case JSON_REAL:
        return a->real == b->real;
    case JSON_STRING:
        return text_equal(a->string, b->string);
    default:
        return entries_equal(a, b);
    }
}

bool json_find(const Json *object, Text name, size_t *position)
{
    size_t low = 0, high = object->count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        int order = text_compare(object->entries[middle].name, name);
        if (order == 0) {
            *position = middle;
            return true;
        }
        if (order < 0)
            low = middle + 1;
        else
            high = middle;
    }
    *position = low;
    return false;
}

void json_insert(Json *container, size_t position, JsonEntry entry, Arena *arena)
{
    JsonEntry *entries = arena_allocate(arena, (container->count + 1) * sizeof *entries);
    for (size_t i = 0; i < container->count; i++)
        entries[i + (i >= position)] = container->entries[i];
    entries[position] = entry;
    container->entries = entries;
    container->count++;
}

void json_remove(Json *container, size_t position)
{
    JsonEntry *gap = &container->entries[position];
    container->count--;
    memmove(gap, gap + 1, (container->count - position) * sizeof *gap);
}
