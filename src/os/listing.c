#define _DEFAULT_SOURCE // For the DT_ constants.

#include "os/listing.h"

#include <dirent.h>

#include "base/memory.h"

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

static OsError read_entries(DIR *directory, const char *path, Listing *listing)
{
    for (;;) {
        errno = 0;
        const struct dirent *entry = readdir(directory);
        if (!entry)
            return errno;
        Text name = text_of(entry->d_name);
        if (!text_is(name, ".") && !text_is(name, ".."))
            ARRAY_PUSH(listing, (ListingEntry){arena_copy_text(&listing->names, name),
                                               kind_of_entry(path, entry)});
    }
}

OsError os_read_listing(const char *path, Listing *listing)
{
    *listing = (Listing){0};
    DIR *directory = opendir(path);
    if (!directory)
        return errno;
    OsError error = read_entries(directory, path, listing);
    OsError closing = os_check(closedir(directory));
    return error ? error : closing;
}

void listing_free(Listing *listing)
{
    free(listing->items);
    arena_free(&listing->names);
    *listing = (Listing){0};
}
