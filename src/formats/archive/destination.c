#include "formats/archive/destination.h"

#include "base/memory.h"
#include "os/clock.h"
#include "os/node.h"
#include "os/stream.h"
#include "os/temporary.h"

enum { ORDINARY_PERMISSIONS = 0777, OWNER_PERMISSIONS = 0700 };

typedef struct {
    char *path;
    bool is_new;
    unsigned permissions;
    FileTime modified;
} PendingDirectory;

struct Destination {
    ExtractedTimes times;
    ArchiveError *error;
    size_t root_length; // Of the directory, with which all the paths below start.
    Buffer path;        // Of the entry in hand.
    Buffer target;      // Of its link.
    Buffer checked;     // The last entry's parent. No entry changes its own, so this is still safe.
    struct {
        PendingDirectory *items;
        size_t count, capacity;
    } pending;
};

Destination *destination_open(Text directory, ExtractedTimes times, ArchiveError *error)
{
    Destination *self = memory_allocate(sizeof *self);
    *self = (Destination){times, error, directory.length};
    buffer_append(&self->path, directory);
    return self;
}

// Makes `out` the path for a name from the archive.
static bool locate(Destination *self, Text name, Buffer *out)
{
    if (out != &self->path) {
        out->length = 0;
        buffer_append(out, (Text){self->path.bytes, self->root_length});
    }
    out->length = self->root_length;
    entry_name_tidy(out, name);
    Text inside = text_from(buffer_text(out), self->root_length);
    bool climbs =
        text_find(inside, TEXT("/../"), 0) != NOT_FOUND || text_ends_with(inside, TEXT("/.."));
    if (!climbs && !text_starts_with(name, TEXT("/")))
        return true;
    return archive_fail(self->error,
                        "the archive names %s, which could lead outside the destination" HINT
                        "names in an archive must be relative and must not contain \"..\"",
                        QUOTE_TEXT(name));
}

// The length of the first directory above `path` that is not a real one, or zero if all are.
static size_t find_obstacle(const Destination *self, char *path, size_t from)
{
    from = from > self->root_length ? from : self->root_length;
    if (path[from] == '\0')
        return 0;
    for (char *slash = path + from; (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        FileKind kind = os_file_kind(path, KEEP_LINKS);
        *slash = '/';
        if (kind != FILE_DIRECTORY)
            return (size_t)(slash - path);
    }
    return 0;
}

static bool fail_on_symlink(Destination *self, Text name, Text link)
{
    return archive_fail(self->error,
                        "the way to %s leads through the symlink %s" HINT
                        "extracting follows no symlink, as that could lead outside the destination",
                        QUOTE_TEXT(name), QUOTE_TEXT(link));
}

// A file in the way gives way, just as it does to an entry of its own name.
static bool make_parent(Destination *self, Text name, size_t length)
{
    char *parent = text_duplicate((Text){self->path.bytes, length});
    if (os_file_kind(parent, KEEP_LINKS) == FILE_SYMLINK) {
        fail_on_symlink(self, name, text_of(parent));
    } else {
        OsError cause = os_remove_file(parent);
        cause = cause ? cause : os_make_directory(parent, ORDINARY_PERMISSIONS);
        if (cause)
            archive_fail_os(self->error, "create the directory", text_of(parent), cause);
    }
    free(parent);
    return !self->error->failed;
}

static bool make_parents(Destination *self, Text name)
{
    Text parent = buffer_text(&self->path);
    parent.length = text_find_last_byte(parent, '/');
    if (text_equal(parent, buffer_text(&self->checked)))
        return true;
    for (size_t at = 0; (at = find_obstacle(self, self->path.bytes, at)) != 0;) {
        if (!make_parent(self, name, at))
            return false;
    }
    self->checked.length = 0;
    buffer_append(&self->checked, parent);
    return true;
}

static OsError set_times(const Destination *self, const char *path, FileTime modified)
{
    return self->times == TIMES_FROM_CLOCK ? 0 : os_set_times(path, KEEP_LINKS, os_now(), modified);
}

static OsError write_contents(int descriptor, ByteSource *contents)
{
    OsError cause = 0;
    while (!cause && source_fill(contents))
        cause = os_write_all(descriptor, source_take(contents, UINT64_MAX));
    return os_close(descriptor, contents->error->failed ? ECANCELED : cause);
}

static OsError move_into_place(const char *from, const char *to)
{
    OsError cause = os_rename(from, to);
    if (cause != EISDIR)
        return cause;
    cause = os_remove_node(to);
    return cause ? cause : os_rename(from, to);
}

// The file takes its name only when complete, so a damaged archive does not ruin an older copy.
static OsError add_file(Destination *self, const ArchiveEntry *entry, ByteSource *contents)
{
    Temporary *temporary;
    int descriptor;
    OsError cause =
        os_temporary_file(buffer_text(&self->checked), entry->permissions & ORDINARY_PERMISSIONS,
                          &temporary, &descriptor);
    if (cause)
        return cause;
    cause = write_contents(descriptor, contents);
    cause = cause ? cause : set_times(self, temporary_path(temporary), entry->modified);
    cause = cause ? cause : move_into_place(temporary_path(temporary), self->path.bytes);
    if (cause)
        (void)temporary_remove(temporary);
    else
        temporary_keep(temporary);
    return cause;
}

static OsError add_directory(Destination *self, const ArchiveEntry *entry)
{
    const char *path = self->path.bytes;
    unsigned permissions = entry->permissions & ORDINARY_PERMISSIONS;
    bool is_new = os_file_kind(path, KEEP_LINKS) != FILE_DIRECTORY;
    if (is_new) {
        OsError cause = os_remove_node(path);
        cause = cause ? cause : os_make_directory(path, permissions | OWNER_PERMISSIONS);
        if (cause)
            return cause;
    }
    char *copy = text_duplicate(buffer_text(&self->path));
    ARRAY_PUSH(&self->pending, (PendingDirectory){copy, is_new, permissions, entry->modified});
    return 0;
}

static OsError add_symlink(Destination *self, Text target, FileTime modified)
{
    char *copy = text_duplicate(target);
    OsError cause = target.length > 0 ? os_remove_node(self->path.bytes) : EINVAL;
    cause = cause ? cause : os_make_symlink(copy, self->path.bytes);
    free(copy);
    return cause ? cause : set_times(self, self->path.bytes, modified);
}

// Some systems would link to what the symlink leads to.
static OsError copy_symlink(Destination *self, const char *original, FileTime modified)
{
    Buffer target = STACK_BUFFER;
    OsError cause = os_read_link(original, &target);
    cause = cause ? cause : add_symlink(self, buffer_text(&target), modified);
    buffer_free(&target);
    return cause;
}

static OsError add_hard_link(Destination *self, const ArchiveEntry *entry)
{
    if (!locate(self, entry->target, &self->target))
        return ECANCELED;
    const char *original = buffer_string(&self->target);
    bool is_reachable = find_obstacle(self, self->target.bytes, 0) == 0;
    FileKind kind = is_reachable ? os_file_kind(original, KEEP_LINKS) : FILE_MISSING;
    if (kind == FILE_MISSING || kind == FILE_DIRECTORY) {
        archive_fail(self->error, "%s is a hard link to %s, which is not a file in the destination",
                     QUOTE_TEXT(entry->name), QUOTE_TEXT(entry->target));
        return ECANCELED;
    }
    if (strcmp(original, self->path.bytes) == 0)
        return 0;
    if (kind == FILE_SYMLINK)
        return copy_symlink(self, original, entry->modified);
    OsError cause = os_remove_node(self->path.bytes);
    return cause ? cause : os_make_hard_link(original, self->path.bytes);
}

static OsError add_fifo(Destination *self, const ArchiveEntry *entry)
{
    const char *path = self->path.bytes;
    OsError cause = os_remove_node(path);
    cause = cause ? cause : os_make_fifo(path, entry->permissions & ORDINARY_PERMISSIONS);
    return cause ? cause : set_times(self, path, entry->modified);
}

static OsError add_by_kind(Destination *self, const ArchiveEntry *entry, ByteSource *contents)
{
    switch (entry->kind) {
    case ENTRY_FILE:
        return add_file(self, entry, contents);
    case ENTRY_DIRECTORY:
        return add_directory(self, entry);
    case ENTRY_SYMLINK:
        return add_symlink(self, entry->target, entry->modified);
    case ENTRY_HARD_LINK:
        return add_hard_link(self, entry);
    case ENTRY_FIFO:
        return add_fifo(self, entry);
    default:
        archive_fail(self->error,
                     "%s is a device, which would open a way out of the destination" HINT
                     "extract only the other entries, by name or pattern",
                     QUOTE_TEXT(entry->name));
        return ECANCELED;
    }
}

bool destination_add(Destination *destination, const ArchiveEntry *entry, ByteSource *contents)
{
    if (!locate(destination, entry->name, &destination->path))
        return false;
    if (destination->path.length == destination->root_length)
        return entry->kind == ENTRY_DIRECTORY ||
               archive_fail_damaged(destination->error, "an entry has no name");
    Text path = text_of(buffer_string(&destination->path));
    if (!make_parents(destination, entry->name))
        return false;
    OsError cause = add_by_kind(destination, entry, contents);
    return !cause || archive_fail_os(destination->error, "create", path, cause);
}

static void finish_directory(Destination *self, const PendingDirectory *directory)
{
    // A later entry may have put a symlink in its place, or in that of a parent.
    FileInfo info;
    if (find_obstacle(self, directory->path, 0) != 0 ||
        os_file_info(directory->path, KEEP_LINKS, &info) || info.kind != FILE_DIRECTORY)
        return;
    // One that was there before keeps its permissions, and may not be ours to date.
    OsError cause = set_times(self, directory->path, directory->modified);
    if (!directory->is_new)
        return;
    unsigned lent = OWNER_PERMISSIONS & ~directory->permissions;
    if (!cause && lent != 0)
        cause = os_set_permissions(directory->path, info.permissions & ~lent);
    if (cause)
        archive_fail_os(self->error, "finish the directory", text_of(directory->path), cause);
}

// What is inside a directory comes before the directory, which may then be closed to us.
static int compare_innermost_first(const void *a, const void *b)
{
    return strcmp(((const PendingDirectory *)b)->path, ((const PendingDirectory *)a)->path);
}

void destination_close(Destination *destination)
{
    PendingDirectory *pending = destination->pending.items;
    if (pending)
        qsort(pending, destination->pending.count, sizeof *pending, compare_innermost_first);
    for (size_t i = 0; pending && i < destination->pending.count; i++) {
        finish_directory(destination, &pending[i]);
        free(pending[i].path);
    }
    free(pending);
    buffer_free(&destination->path);
    buffer_free(&destination->target);
    buffer_free(&destination->checked);
    free(destination);
}
