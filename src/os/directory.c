#define _DEFAULT_SOURCE // For the DT_ constants.

#include "os/directory.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/memory.h"
#include "os/stream.h"

// The next entry other than "." and "..". Null at the end, and then errno says if that is a
// failure.
static const struct dirent *next_entry(DIR *directory)
{
    for (;;) {
        errno = 0;
        const struct dirent *entry = readdir(directory);
        if (!entry || (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0))
            return entry;
    }
}

static OsError read_names(DIR *directory, Values *names)
{
    for (const struct dirent *entry; (entry = next_entry(directory));)
        values_push_text(names, text_of(entry->d_name));
    return errno;
}

static OsError close_directory(DIR *directory, OsError earlier)
{
    OsError error = os_check(closedir(directory));
    return earlier ? earlier : error;
}

OsError os_list_directory_unsorted(const char *path, Values *names)
{
    DIR *directory = opendir(path);
    return directory ? close_directory(directory, read_names(directory, names)) : errno;
}

OsError os_list_directory(const char *path, Values *names)
{
    OsError error = os_list_directory_unsorted(path, names);
    values_sort(names);
    return error;
}

// Most file systems tell the kind with the name, which saves a call for each entry.
static FileKind kind_of_entry(const char *directory, const struct dirent *entry)
{
#ifdef DT_UNKNOWN
    if (entry->d_type == DT_REG)
        return FILE_REGULAR;
    if (entry->d_type == DT_DIR)
        return FILE_DIRECTORY;
#endif
    Buffer path = STACK_BUFFER;
    buffer_printf(&path, "%s/%s", directory, entry->d_name);
    FileKind kind = os_file_kind(buffer_string(&path), KEEP_LINKS);
    buffer_free(&path);
    return kind;
}

OsError os_read_listing(const char *path, Listing *listing)
{
    *listing = (Listing){0};
    DIR *directory = opendir(path);
    if (!directory)
        return errno;
    for (const struct dirent *entry; (entry = next_entry(directory));) {
        Text name = arena_copy_text(&listing->names, text_of(entry->d_name));
        ARRAY_PUSH(listing, (ListingEntry){name, kind_of_entry(path, entry)});
    }
    return close_directory(directory, errno);
}

void listing_free(Listing *listing)
{
    free(listing->items);
    arena_free(&listing->names);
    *listing = (Listing){0};
}

static OsError make_directory(const char *path, mode_t mode)
{
    OsError error = os_check(mkdir(path, mode));
    return error && os_is_directory(path) ? 0 : error;
}

OsError os_make_directories_with(Text path, unsigned permissions)
{
    char *copy = text_duplicate(path);
    OsError error = make_directory(copy, permissions);
    if (error == ENOENT) {
        error = 0;
        for (size_t i = 1; i < path.length && !error; i++) {
            if (copy[i] != '/')
                continue;
            copy[i] = '\0';
            error = make_directory(copy, permissions);
            copy[i] = '/';
        }
        error = error ? error : make_directory(copy, permissions);
    }
    free(copy);
    return error;
}

OsError os_make_directories(Text path)
{
    return os_make_directories_with(path, 0777);
}

OsError os_make_parent_directories(Text path)
{
    size_t slash = text_find_last_byte(path, '/');
    return slash == NOT_FOUND || slash == 0 ? 0 : os_make_directories(text_between(path, 0, slash));
}

static OsError remove_entry(int parent, const char *name);

// Working from descriptors means that a directory swapped for a link midway is not followed.
static OsError remove_contents(int parent, const char *name)
{
    int descriptor = openat(parent, name, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
    if (descriptor < 0)
        return errno;
    DIR *directory = fdopendir(descriptor);
    if (!directory)
        return os_close(descriptor, errno);
    Values names = {0};
    OsError error = read_names(directory, &names);
    // A refusal may mean that this is the wrong tree altogether, so it ends the removal.
    for (size_t i = 0; i < names.count && !error; i++)
        error = remove_entry(descriptor, names.items[i]->bytes);
    values_free(&names);
    return close_directory(directory, error);
}

static OsError remove_entry(int parent, const char *name)
{
    struct stat status;
    if (fstatat(parent, name, &status, AT_SYMLINK_NOFOLLOW) != 0)
        return errno == ENOENT || errno == ENOTDIR ? 0 : errno;
    if (!S_ISDIR(status.st_mode))
        return os_check(unlinkat(parent, name, 0));
    // A read-only directory must be opened up first. If that fails, emptying it will say so.
    if ((status.st_mode & S_IRWXU) != S_IRWXU)
        (void)fchmodat(parent, name, status.st_mode | S_IRWXU, AT_SYMLINK_NOFOLLOW);
    OsError error = remove_contents(parent, name);
    return error ? error : os_check(unlinkat(parent, name, AT_REMOVEDIR));
}

OsError os_remove_tree(const char *path)
{
    // A slash at the end would make the system follow a link.
    Text name = text_of(path);
    while (name.length > 1 && text_ends_with(name, TEXT("/")))
        name.length--;
    char *copy = text_duplicate(name);
    OsError error = remove_entry(AT_FDCWD, copy);
    free(copy);
    return error;
}

OsError os_working_directory(const char *logical, Buffer *out)
{
    size_t size = 120;
    while (!getcwd(buffer_reserve(out, size), size)) {
        if (errno != ERANGE)
            return errno;
        size *= 4;
    }
    const char *physical = out->bytes + out->length;
    if (logical && logical[0] == '/' && strcmp(logical, physical) != 0 &&
        os_same_file(logical, physical))
        buffer_append_string(out, logical);
    else
        out->length += strlen(physical);
    return 0;
}
