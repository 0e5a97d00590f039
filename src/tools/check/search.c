#include "tools/check/search.h"

#include "formats/glob.h"
#include "formats/path.h"
#include "os/directory.h"
#include "os/file.h"
#include "tools/check/argument.h"

static bool matches_end(Text pattern, Text path)
{
    if (text_starts_with(pattern, TEXT("./")))
        pattern = text_from(pattern, 2);
    if (text_ends_with(pattern, TEXT("/")))
        pattern.length--;
    for (; path.length > 0; text_cut(&path, '/'))
        if (glob_matches(pattern, path, GLOB_WITHIN_NAMES))
            return true;
    return false;
}

static bool is_excluded(const ScriptSearch *search, Text path)
{
    for (size_t i = 0; i < search->excluded.count; i++)
        if (matches_end(args_text(search->excluded, i), path))
            return true;
    return false;
}

// A folder that has a CMakeLists.txt too was built in place, and still holds sources.
static bool is_build_tree(Args names)
{
    return args_find(names, TEXT("CMakeCache.txt")) != NOT_FOUND &&
           args_find(names, TEXT("CMakeLists.txt")) == NOT_FOUND;
}

static void search_folder(ScriptSearch *search, Buffer *path, bool is_root);

static void search_entry(ScriptSearch *search, Buffer *path, Text name)
{
    if (is_excluded(search, buffer_text(path)))
        return;
    if (os_file_kind(buffer_string(path), KEEP_LINKS) == FILE_DIRECTORY) {
        if (!is_among(name, WORDS(".git", ".hg", ".svn", "CMakeFiles", "node_modules")))
            search_folder(search, path, false);
    } else if (text_ends_with(name, TEXT(".cmake")) || text_is(name, "CMakeLists.txt")) {
        FileInfo info;
        OsError error = os_file_info(buffer_string(path), FOLLOW_LINKS, &info);
        // A link that leads nowhere is no script, but a file out of reach may be.
        if (info.kind == FILE_REGULAR || (error && error != ENOENT && error != ELOOP))
            search->found(search, buffer_string(path));
    }
}

// An empty `path` is the working directory.
static void search_folder(ScriptSearch *search, Buffer *path, bool is_root)
{
    Values names = {0};
    const char *folder = path->length > 0 ? buffer_string(path) : ".";
    OsError error = os_list_directory(folder, &names);
    if (error)
        search->failed(search, folder, error);
    if (!is_root && is_build_tree(values_args(&names)))
        values_truncate(&names, 0);
    for (size_t i = 0, length = path->length; i < names.count; i++, path->length = length) {
        path_append(path, value_text(names.items[i]));
        search_entry(search, path, value_text(names.items[i]));
    }
    values_free(&names);
}

void search_scripts(ScriptSearch *search, Text folder)
{
    Buffer path = {0};
    if (!text_is(folder, ".") && !text_is(folder, "./"))
        buffer_append(&path, folder);
    search_folder(search, &path, true);
    buffer_free(&path);
}
