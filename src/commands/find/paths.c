#include "commands/find/paths.h"

#include "base/list.h"
#include "commands/path_lookup.h"
#include "eval/variables.h"
#include "formats/path.h"
#include "os/file.h"

Value *search_join(Text directory, Text name)
{
    Buffer path = {0};
    buffer_append(&path, directory);
    path_append(&path, name);
    return value_from_buffer(&path);
}

bool search_is_file(const Value *path)
{
    return os_can_access(path->bytes, ACCESS_READ) && !os_is_directory(path->bytes);
}

Value *search_tidy_path(Interp *interp, Text path)
{
    Buffer tidy = STACK_BUFFER;
    lookup_tidy_path(interp, path, &tidy);
    return value_from_buffer(&tidy);
}

Value *search_absolute_path(Interp *interp, Text path)
{
    Value *result = search_tidy_path(interp, path);
    value_replace(&result, interp_absolute_path(interp, value_text(result)));
    return result;
}

void search_split_environment(Interp *interp, Text name, Values *entries)
{
    const char *list = environment_get(&interp->environment, name);
    for (Text rest = text_of(list ? list : ""); rest.length > 0;) {
        Text entry = text_cut(&rest, ':');
        if (entry.length > 0)
            values_push_text(entries, entry);
    }
}

void search_split_variable(Interp *interp, Text name, Values *entries)
{
    Value *list = variable_get_named(interp, name);
    if (list)
        list_split(list, DROP_EMPTY, entries);
}

void search_make_absolute(Interp *interp, Values *paths, size_t first)
{
    for (size_t i = first; i < paths->count; i++)
        value_replace(&paths->items[i], search_absolute_path(interp, value_text(paths->items[i])));
}

static bool is_listed(Interp *interp, Text path, const char *variable, const char *other_variable)
{
    Values paths = {0};
    search_split_variable(interp, text_of(variable), &paths);
    search_split_variable(interp, text_of(other_variable), &paths);
    for (size_t i = 0; i < paths.count; i++)
        value_replace(&paths.items[i], search_tidy_path(interp, value_text(paths.items[i])));
    bool found = args_find(values_args(&paths), path) != NOT_FOUND;
    values_free(&paths);
    return found;
}

bool search_ignores_directory(Interp *interp, Text path)
{
    return is_listed(interp, path, "CMAKE_IGNORE_PATH", "CMAKE_SYSTEM_IGNORE_PATH");
}

bool search_ignores_prefix(Interp *interp, Text path)
{
    return is_listed(interp, path, "CMAKE_IGNORE_PREFIX_PATH", "CMAKE_SYSTEM_IGNORE_PREFIX_PATH");
}
