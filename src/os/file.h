// Asking about files, changing them, and reading and writing them whole. Paths are NUL-terminated.
// To copy or overwrite a file safely, see replace.h.
#ifndef CMK_OS_FILE_H
#define CMK_OS_FILE_H

#include "base/buffer.h"
#include "os/error.h"

typedef enum { FILE_MISSING, FILE_REGULAR, FILE_DIRECTORY, FILE_SYMLINK, FILE_SPECIAL } FileKind;
typedef enum { FOLLOW_LINKS, KEEP_LINKS } LinkHandling;

typedef struct {
    int64_t seconds; // Since 1970.
    long nanoseconds;
} FileTime;

typedef struct {
    FileKind kind;
    unsigned permissions;
    uint64_t size;
    FileTime modified, accessed;
    uint64_t device, inode; // Together they tell whether two names are one file.
} FileInfo;

// On failure `info` is all zeros, so its kind is FILE_MISSING.
OsError os_file_info(const char *path, LinkHandling links, FileInfo *info);

FileKind os_file_kind(const char *path, LinkHandling links);

static inline bool os_is_directory(const char *path)
{
    return os_file_kind(path, FOLLOW_LINKS) == FILE_DIRECTORY;
}

bool os_same_file(const char *a, const char *b);

// Negative, zero or positive as `a` is before, at or after `b`.
int file_time_compare(FileTime a, FileTime b);

typedef enum { ACCESS_READ, ACCESS_WRITE, ACCESS_EXECUTE } Access;
bool os_can_access(const char *path, Access wanted);

// These append to `out`.
OsError os_read_file(const char *path, Buffer *out);
OsError os_read_link(const char *path, Buffer *out);
OsError os_real_path(const char *path, Buffer *out);

// The same as os_read_file(), but fails with EFBIG, unread, if the file's size is above `largest`.
OsError os_read_file_within(const char *path, uint64_t largest, Buffer *out);

typedef enum { WRITE_TRUNCATE, WRITE_APPEND } WriteMode;

// Creates the file if need be, but not its directory.
OsError os_write_file(const char *path, Text contents, WriteMode mode);

// The same as WRITE_TRUNCATE, for contents that come in pieces and are not empty.
OsError os_write_over(const char *path, const Text pieces[], size_t count);

// For streaming. The caller ends with os_close(); child processes do not inherit the descriptor.
OsError os_open_for_reading(const char *path, int *descriptor);
OsError os_open_for_writing(const char *path, WriteMode mode, int *descriptor);

// Whether both files can be read and hold the same bytes. A device or pipe counts as empty.
bool os_same_contents(const char *a, const char *b);

// Replaces whatever file is at `to`.
OsError os_rename(const char *from, const char *to);

// Removes a file or link, but not a directory. It is no error if there is nothing to remove.
OsError os_remove_file(const char *path);

// These fail if `link` exists.
OsError os_make_symlink(const char *target, const char *link);
OsError os_make_hard_link(const char *target, const char *link);

OsError os_set_permissions(const char *path, unsigned permissions);
OsError os_set_times(const char *path, LinkHandling links, FileTime accessed, FileTime modified);

// Sets the file's times to now. A missing file is made empty or is let be.
typedef enum { TOUCH_CREATE, TOUCH_EXISTING } TouchMode;
OsError os_touch(const char *path, TouchMode mode);

#endif
