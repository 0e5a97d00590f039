#include "commands/find/search_path.h"

#include "commands/find/package_stack.h"
#include "commands/find/paths.h"
#include "eval/variables.h"
#include "formats/path.h"
#include "os/directory.h"
#include "os/file.h"

// Gathering the directories.

typedef struct {
    Interp *interp;
    const Search *search;
    Values directories;
    Table seen; // The directories offered so far: texts in `keys` that point into `offered`.
    Arena keys;
    Values offered;
    bool in_ignored_prefix;
} Gatherer;

typedef void Splitter(Interp *interp, Text name, Values *entries);
typedef void Adder(Gatherer *gatherer, Text path);

static bool seeks_package(const Gatherer *gatherer)
{
    return gatherer->search->sought == SEEK_PACKAGE;
}

// Consumes `directory`.
static void keep_unless_ignored(Gatherer *gatherer, Value *directory)
{
    Text path = value_text(directory);
    if (gatherer->in_ignored_prefix || search_ignores_directory(gatherer->interp, path) ||
        (seeks_package(gatherer) && search_ignores_prefix(gatherer->interp, path)))
        value_release(directory);
    else
        values_push(&gatherer->directories, directory);
}

// A directory counts only where it first appears.
static void add_as_written(Gatherer *gatherer, Text path)
{
    Value *directory = search_tidy_path(gatherer->interp, path);
    values_push(&gatherer->offered, directory);
    if (table_find(&gatherer->seen, value_text(directory)))
        return;
    Text *key = arena_allocate(&gatherer->keys, sizeof *key);
    *key = value_text(directory);
    table_insert(&gatherer->seen, key);
    Args suffixes = values_args(&gatherer->search->suffixes);
    for (size_t i = 0; i < suffixes.count && !seeks_package(gatherer); i++)
        keep_unless_ignored(gatherer, search_join(*key, args_text(suffixes, i)));
    keep_unless_ignored(gatherer, value_retain(directory));
}

static void add_directory(Gatherer *gatherer, Text path)
{
    Value *absolute = search_absolute_path(gatherer->interp, path);
    add_as_written(gatherer, value_text(absolute));
    value_release(absolute);
}

static void add_below(Gatherer *gatherer, Text prefix, const char *folder, Text subfolder)
{
    Buffer path = STACK_BUFFER;
    buffer_append(&path, prefix);
    path_append(&path, text_of(folder));
    path_append(&path, subfolder);
    add_as_written(gatherer, buffer_text(&path));
    buffer_free(&path);
}

static void add_architecture(Gatherer *gatherer, Text prefix, const char *folder)
{
    Text triple = search_setting(gatherer->interp, "CMAKE_LIBRARY_ARCHITECTURE");
    if (triple.length == 0)
        return;
    // Debian names these folders without the vendor.
    Buffer shorter = STACK_BUFFER;
    buffer_append_replacing(&shorter, triple, TEXT("-unknown-"), TEXT("-"));
    add_below(gatherer, prefix, folder, buffer_text(&shorter));
    add_below(gatherer, prefix, folder, triple);
    buffer_free(&shorter);
}

static void add_prefix_as_written(Gatherer *gatherer, Text prefix)
{
    Sought sought = gatherer->search->sought;
    if (sought == SEEK_PACKAGE) {
        add_directory(gatherer, prefix);
        return;
    }
    gatherer->in_ignored_prefix = search_ignores_prefix(gatherer->interp, prefix);
    if (sought != SEEK_PROGRAM)
        add_architecture(gatherer, prefix, search_conventions[sought].folder);
    add_below(gatherer, prefix, search_conventions[sought].folder, TEXT(""));
    if (sought == SEEK_PROGRAM)
        add_below(gatherer, prefix, "sbin", TEXT(""));
    if (!text_is(prefix, "/"))
        add_as_written(gatherer, prefix);
    gatherer->in_ignored_prefix = false;
}

static void add_prefix(Gatherer *gatherer, Text path)
{
    Value *absolute = search_absolute_path(gatherer->interp, path);
    add_prefix_as_written(gatherer, value_text(absolute));
    value_release(absolute);
}

// An entry of PATH stands for the prefix that it belongs to.
static void add_prefix_of_bin(Gatherer *gatherer, Text path)
{
    Value *absolute = search_absolute_path(gatherer->interp, path);
    Text name = path_name(value_text(absolute));
    bool is_bin = text_is(name, "bin") || text_is(name, "sbin");
    add_directory(gatherer, is_bin ? path_directory(value_text(absolute)) : value_text(absolute));
    value_release(absolute);
}

// In HINTS and PATHS, a * after a slash stands for every directory there. `from` is where the part
// that may hold one starts.
static void add_matches(Gatherer *gatherer, Text pattern, size_t from)
{
    size_t star = text_find(pattern, TEXT("/*"), from);
    if (star == NOT_FOUND) {
        add_directory(gatherer, pattern);
        return;
    }
    Buffer path = STACK_BUFFER;
    buffer_append(&path, text_between(pattern, 0, star + 1));
    Values names = {0};
    (void)os_list_directory(buffer_string(&path), &names); // If it fails, nothing matches.
    for (size_t i = 0; i < names.count; i++) {
        path.length = star + 1;
        buffer_append(&path, value_text(names.items[i]));
        size_t end = path.length;
        if (!os_is_directory(buffer_string(&path)))
            continue;
        buffer_append(&path, text_from(pattern, star + 2));
        add_matches(gatherer, buffer_text(&path), end);
    }
    values_free(&names);
    buffer_free(&path);
}

static void add_written_path(Gatherer *gatherer, Text path)
{
    bool queries_registry = text_find(path, TEXT("[HK"), 0) != NOT_FOUND ||
                            text_find(path, TEXT("}HK"), 0) != NOT_FOUND;
    if (!queries_registry)
        add_matches(gatherer, path, 0);
}

static void add_each(Gatherer *gatherer, Adder *add, const Values *paths)
{
    for (size_t i = 0; i < paths->count; i++)
        add(gatherer, value_text(paths->items[i]));
}

// Adds the entries of the variable whose name is the three parts together.
static void add_listed(Gatherer *gatherer, Adder *add, Splitter *split, const char *start,
                       Text middle, const char *end)
{
    Buffer name = STACK_BUFFER;
    buffer_append_string(&name, start);
    buffer_append(&name, middle);
    buffer_append_string(&name, end);
    Values paths = {0};
    split(gatherer->interp, buffer_text(&name), &paths);
    add_each(gatherer, add, &paths);
    values_free(&paths);
    buffer_free(&name);
}

// <stem>PREFIX_PATH, <stem>LIBRARY_PATH and so on.
static void add_family(Gatherer *gatherer, Splitter *split, const char *stem)
{
    Sought sought = gatherer->search->sought;
    add_listed(gatherer, add_prefix, split, stem, TEXT("PREFIX"), "_PATH");
    if (sought != SEEK_PACKAGE)
        add_listed(gatherer, add_directory, split, stem, text_of(search_conventions[sought].word),
                   "_PATH");
    if (sought != SEEK_PROGRAM)
        add_listed(gatherer, add_directory, split, stem, TEXT("FRAMEWORK"), "_PATH");
    if (sought == SEEK_PROGRAM || sought == SEEK_PACKAGE)
        add_listed(gatherer, add_directory, split, stem, TEXT("APPBUNDLE"), "_PATH");
}

static void add_package_roots(Gatherer *gatherer)
{
    for (const PackageCall *call = package_innermost(gatherer->interp); call; call = call->outer)
        add_each(gatherer, add_prefix_as_written, &call->roots);
}

static void add_cmake_environment(Gatherer *gatherer)
{
    if (seeks_package(gatherer))
        add_listed(gatherer, add_directory, search_split_environment, "", gatherer->search->package,
                   "_DIR");
    add_family(gatherer, search_split_environment, "CMAKE_");
}

static void add_system_environment(Gatherer *gatherer)
{
    const char *own = search_conventions[gatherer->search->sought].environment;
    if (own)
        add_listed(gatherer, add_directory, search_split_environment, own, TEXT(""), "");
    add_listed(gatherer, seeks_package(gatherer) ? add_prefix_of_bin : add_directory,
               search_split_environment, "PATH", TEXT(""), "");
}

// The first line of a registry entry names a package's directory, or a file in it.
static void add_registry_entry(Gatherer *gatherer, const char *entry)
{
    Buffer contents = {0};
    if (os_file_kind(entry, FOLLOW_LINKS) == FILE_REGULAR && os_read_file(entry, &contents) == 0) {
        Text rest = buffer_text(&contents);
        contents.length = text_cut(&rest, '\n').length;
        FileKind kind = os_file_kind(buffer_string(&contents), FOLLOW_LINKS);
        Text path = buffer_text(&contents);
        if (kind != FILE_MISSING && path_is_absolute(path))
            add_directory(gatherer, kind == FILE_DIRECTORY ? path : path_directory(path));
    }
    buffer_free(&contents);
}

static void add_user_registry(Gatherer *gatherer)
{
    const char *home = environment_get(&gatherer->interp->environment, TEXT("HOME"));
    if (!home)
        return;
    Buffer folder = STACK_BUFFER;
    buffer_printf(&folder, "%s/.cmake/packages/%.*s", home, TEXT_ARGS(gatherer->search->package));
    Values names = {0};
    (void)os_list_directory(buffer_string(&folder), &names); // Most packages have none.
    for (size_t i = 0; i < names.count; i++) {
        Value *entry = search_join(buffer_text(&folder), value_text(names.items[i]));
        add_registry_entry(gatherer, entry->bytes);
        value_release(entry);
    }
    values_free(&names);
    buffer_free(&folder);
}

// In a project, the platform files put the install prefix into CMAKE_SYSTEM_PREFIX_PATH unless
// CMAKE_FIND_NO_INSTALL_PREFIX is on. It is added here only if that is overruled.
static void add_platform_paths(Gatherer *gatherer)
{
    Interp *interp = gatherer->interp;
    if (!gatherer->search->skips[SEARCH_NO_CMAKE_INSTALL_PREFIX] &&
        variable_is_on(interp, TEXT("CMAKE_FIND_NO_INSTALL_PREFIX")) &&
        variable_is_on(interp, TEXT("CMAKE_FIND_USE_INSTALL_PREFIX"))) {
        add_listed(gatherer, add_prefix, search_split_variable, "CMAKE_", TEXT("INSTALL"),
                   "_PREFIX");
        if (!seeks_package(gatherer))
            add_listed(gatherer, add_prefix, search_split_variable, "CMAKE_", TEXT("STAGING"),
                       "_PREFIX");
    }
    add_family(gatherer, search_split_variable, "CMAKE_SYSTEM_");
}

static bool uses(const Search *search, size_t switch_off)
{
    return !search->skips[SEARCH_NO_DEFAULT_PATH] && !search->skips[switch_off];
}

static void gather(Gatherer *gatherer)
{
    const Search *search = gatherer->search;
    if (uses(search, SEARCH_NO_PACKAGE_ROOT_PATH))
        add_package_roots(gatherer);
    if (uses(search, SEARCH_NO_CMAKE_PATH))
        add_family(gatherer, search_split_variable, "CMAKE_");
    if (uses(search, SEARCH_NO_CMAKE_ENVIRONMENT_PATH))
        add_cmake_environment(gatherer);
    add_each(gatherer, add_written_path, &search->hints);
    if (uses(search, SEARCH_NO_SYSTEM_ENVIRONMENT_PATH))
        add_system_environment(gatherer);
    if (seeks_package(gatherer) && uses(search, SEARCH_NO_DEFAULT_PATH) && !search->skips_registry)
        add_user_registry(gatherer);
    if (uses(search, SEARCH_NO_CMAKE_SYSTEM_PATH))
        add_platform_paths(gatherer);
    add_each(gatherer, add_written_path, &search->paths);
}

// Moving the search under the roots of a cross-compiling setup.

static void add_under_root(Interp *interp, Text written, Args staging, Args directories,
                           Values *out)
{
    Value *root = search_tidy_path(interp, written);
    Value *absolute = search_absolute_path(interp, written);
    for (size_t i = 0; i < directories.count; i++) {
        Text directory = args_text(directories, i);
        if (path_is_within(directory, value_text(absolute)) ||
            (staging.count > 0 && path_is_within(directory, args_text(staging, 0))))
            values_push_text(out, directory);
        else if (text_is(directory, "/"))
            values_push(out, value_retain(root));
        else
            values_push(out, search_join(value_text(root),
                                         text_from(directory, directory.bytes[0] == '/')));
    }
    value_release(absolute);
    value_release(root);
}

static void reroot(Interp *interp, RootMode mode, Args directories, Values *out)
{
    static const char *const root_variables[] = {"CMAKE_FIND_ROOT_PATH", "CMAKE_SYSROOT_COMPILE",
                                                 "CMAKE_SYSROOT_LINK", "CMAKE_SYSROOT"};
    Values roots = {0};
    Values staging = {0};
    for (size_t i = 0; i < COUNT_OF(root_variables) && mode != ROOTS_NEVER; i++)
        search_split_variable(interp, text_of(root_variables[i]), &roots);
    search_split_variable(interp, TEXT("CMAKE_STAGING_PREFIX"), &staging);
    search_make_absolute(interp, &staging, 0);
    for (size_t i = 0; i < roots.count; i++)
        add_under_root(interp, value_text(roots.items[i]), values_args(&staging), directories, out);
    if (roots.count == 0 || mode == ROOTS_BOTH)
        values_push_all(out, directories);
    values_free(&staging);
    values_free(&roots);
}

void search_directories(Interp *interp, const Search *search, Values *directories)
{
    Gatherer gatherer = {interp, search};
    gather(&gatherer);
    reroot(interp, search->roots, values_args(&gatherer.directories), directories);
    values_free(&gatherer.directories);
    values_free(&gatherer.offered);
    table_free(&gatherer.seen);
    arena_free(&gatherer.keys);
}
