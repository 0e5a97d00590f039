#include "os/environment.h"

#include "base/memory.h"

extern char **environ; // NOLINT(readability-redundant-declaration): POSIX leaves it to programs.

char *const *environment_entries(const Environment *environment)
{
    static char *const none[1];
    if (environment->items)
        return environment->items;
    return environ ? environ : none;
}

static size_t find_entry(char *const *entries, Text name)
{
    if (name.length == 0 || text_contains_byte(name, '\0'))
        return NOT_FOUND;
    for (size_t i = 0; entries[i]; i++)
        if (entries[i][0] == name.bytes[0] && strncmp(entries[i], name.bytes, name.length) == 0 &&
            entries[i][name.length] == '=')
            return i;
    return NOT_FOUND;
}

const char *environment_get(const Environment *environment, Text name)
{
    char *const *entries = environment_entries(environment);
    size_t at = find_entry(entries, name);
    return at == NOT_FOUND ? NULL : entries[at] + name.length + 1;
}

Environment environment_copy(const Environment *environment)
{
    Environment copy = {0};
    for (char *const *entry = environment_entries(environment); *entry; entry++)
        ARRAY_PUSH(&copy, text_duplicate(text_of(*entry)));
    ARRAY_PUSH(&copy, NULL);
    return copy;
}

// Makes the entries our own, and finds the one for `name`.
static size_t find_for_change(Environment *environment, Text name)
{
    if (!environment->items)
        *environment = environment_copy(environment);
    return find_entry(environment->items, name);
}

void environment_set(Environment *environment, Text name, Text value)
{
    char *entry = memory_allocate(name.length + value.length + 2);
    memcpy(entry, name.bytes, name.length);
    entry[name.length] = '=';
    memcpy(entry + name.length + 1, value.bytes, value.length);
    entry[name.length + 1 + value.length] = '\0';

    size_t at = find_for_change(environment, name);
    if (at == NOT_FOUND) {
        at = environment->count - 1;
        ARRAY_PUSH(environment, NULL);
    }
    free(environment->items[at]);
    environment->items[at] = entry;
}

void environment_unset(Environment *environment, Text name)
{
    size_t at = find_for_change(environment, name);
    if (at == NOT_FOUND)
        return;
    char **entry = environment->items + at;
    free(*entry);
    memmove(entry, entry + 1, (--environment->count - at) * sizeof *entry);
}

void environment_free(Environment *environment)
{
    for (size_t i = 0; i < environment->count; i++)
        free(environment->items[i]);
    free(environment->items);
    *environment = (Environment){0};
}
