#include "os/replace.h"

#include <sys/stat.h>

#include "base/memory.h"
#include "os/stream.h"

// Up to and including the last slash.
static Text directory_of(Text path)
{
    size_t slash = text_find_last_byte(path, '/');
    return text_between(path, 0, slash == NOT_FOUND ? 0 : slash + 1);
}

// Such a link leads to whatever a descriptor has open, which a rename would cut it off from.
static bool is_descriptor_link(Text link)
{
    return text_starts_with(link, TEXT("/dev/std")) || text_starts_with(link, TEXT("/dev/fd/")) ||
           text_starts_with(link, TEXT("/proc/"));
}

static OsError follow_link(Buffer *path)
{
    Buffer target = STACK_BUFFER;
    OsError error = os_read_link(buffer_string(path), &target);
    bool absolute = text_starts_with(buffer_text(&target), TEXT("/"));
    path->length = absolute ? 0 : directory_of(buffer_text(path)).length;
    buffer_append(path, buffer_text(&target));
    buffer_free(&target);
    return error;
}

// Leaves in `path` the name to replace, which need not exist, and describes what is there.
static OsError find_target(Buffer *path, LinkHandling links, FileInfo *info)
{
    enum { MOST_LINKS = 40 };
    for (int followed = 0; followed < MOST_LINKS; followed++) {
        OsError error = os_file_info(buffer_string(path), KEEP_LINKS, info);
        if (info->kind == FILE_SYMLINK && is_descriptor_link(buffer_text(path)))
            info->kind = FILE_SPECIAL;
        if (info->kind != FILE_SYMLINK || links == KEEP_LINKS)
            return error == ENOENT && path->length > 0 ? 0 : error;
        error = follow_link(path);
        if (error)
            return error;
    }
    return ELOOP;
}

static OsError open_replacement(Replacement *replacement, const FileInfo *old)
{
    if (old->kind == FILE_DIRECTORY)
        return EISDIR;
    if (old->kind == FILE_SPECIAL)
        return os_open_for_writing(replacement->path, WRITE_TRUNCATE, &replacement->descriptor);
    bool exists = old->kind == FILE_REGULAR;
    OsError error =
        os_temporary_file(directory_of(text_of(replacement->path)), exists ? 0600 : 0666,
                          &replacement->temporary, &replacement->descriptor);
    if (exists && (error == EACCES || error == EPERM || error == EROFS))
        return os_open_for_writing(replacement->path, WRITE_TRUNCATE, &replacement->descriptor);
    // A file system without permissions refuses this, and has none to keep.
    if (exists && !error)
        (void)fchmod(replacement->descriptor, old->permissions);
    return error;
}

OsError os_replace_begin(const char *path, LinkHandling links, Replacement *replacement)
{
    Buffer target = STACK_BUFFER;
    buffer_append_string(&target, path);
    FileInfo old;
    OsError error = find_target(&target, links, &old);
    *replacement = (Replacement){.descriptor = -1, .path = text_duplicate(buffer_text(&target))};
    buffer_free(&target);
    error = error ? error : open_replacement(replacement, &old);
    if (error) {
        free(replacement->path);
        replacement->path = NULL;
    }
    return error;
}

OsError os_replace_set_permissions(const Replacement *replacement, unsigned permissions)
{
    if (!replacement->temporary && os_file_kind(replacement->path, KEEP_LINKS) != FILE_REGULAR)
        return 0;
    return os_check(fchmod(replacement->descriptor, permissions));
}

static OsError overwrite(const char *from, const char *to)
{
    int input;
    OsError error = os_open_for_reading(from, &input);
    if (error)
        return error;
    int output;
    error = os_open_for_writing(to, WRITE_TRUNCATE, &output);
    return os_close(input, error ? error : os_close(output, os_copy_stream(input, output)));
}

static OsError move_into_place(Temporary *temporary, const char *path)
{
    OsError error = os_rename(temporary_path(temporary), path);
    if (!error) {
        temporary_keep(temporary);
        return 0;
    }
    // A file that is mounted on its own, as containers do, can be written but not renamed over.
    if (error == EBUSY)
        error = overwrite(temporary_path(temporary), path);
    (void)temporary_remove(temporary);
    return error;
}

OsError os_replace_finish(Replacement *replacement, OsError earlier)
{
    OsError error = os_close(replacement->descriptor, earlier);
    if (error)
        (void)temporary_remove(replacement->temporary);
    else if (replacement->temporary)
        error = move_into_place(replacement->temporary, replacement->path);
    free(replacement->path);
    *replacement = (Replacement){.descriptor = -1};
    return error;
}

OsError os_replace_file(const char *path, LinkHandling links, Text contents)
{
    Replacement replacement;
    OsError error = os_replace_begin(path, links, &replacement);
    return error ? error
                 : os_replace_finish(&replacement, os_write_all(replacement.descriptor, contents));
}

static OsError replace_from_stream(const char *path, int input, unsigned permissions)
{
    Replacement replacement;
    OsError error = os_replace_begin(path, KEEP_LINKS, &replacement);
    if (error)
        return error;
    // The copy of a private file must be private from the start. Writing clears the SETUID and
    // SETGID bits, so the exact permissions come last.
    if (replacement.temporary)
        (void)fchmod(replacement.descriptor, permissions & 0777);
    error = os_copy_stream(input, replacement.descriptor);
    error = error ? error : os_replace_set_permissions(&replacement, permissions);
    return os_replace_finish(&replacement, error);
}

OsError os_copy_file(const char *from, const char *to)
{
    FileInfo source;
    OsError error = os_file_info(from, FOLLOW_LINKS, &source);
    if (error || os_same_file(from, to))
        return error;
    int input;
    error = source.kind == FILE_DIRECTORY ? EISDIR : os_open_for_reading(from, &input);
    return error ? error : os_close(input, replace_from_stream(to, input, source.permissions));
}

OsError os_replace_by_hard_link(const char *target, const char *link)
{
    Temporary *folder;
    OsError error = os_temporary_directory(directory_of(text_of(link)), &folder);
    if (error)
        return error;
    Buffer made = STACK_BUFFER;
    buffer_printf(&made, "%s/link", temporary_path(folder));
    error = os_make_hard_link(target, buffer_string(&made));
    error = error ? error : os_rename(made.bytes, link);
    buffer_free(&made);
    (void)temporary_remove(folder);
    return error;
}
