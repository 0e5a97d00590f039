#include "os/file.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "os/stream.h"

static FileKind kind_of(mode_t mode)
{
    if (S_ISREG(mode))
        return FILE_REGULAR;
    if (S_ISDIR(mode))
        return FILE_DIRECTORY;
    return S_ISLNK(mode) ? FILE_SYMLINK : FILE_SPECIAL;
}

OsError os_file_info(const char *path, LinkHandling links, FileInfo *info)
{
    struct stat status;
    *info = (FileInfo){0};
    if ((links == FOLLOW_LINKS ? stat(path, &status) : lstat(path, &status)) != 0)
        return errno;
    *info = (FileInfo){
        .kind = kind_of(status.st_mode),
        .permissions = status.st_mode & 07777,
        .size = (uint64_t)status.st_size,
        .modified = {status.st_mtim.tv_sec, status.st_mtim.tv_nsec},
        .accessed = {status.st_atim.tv_sec, status.st_atim.tv_nsec},
        .device = status.st_dev,
        .inode = status.st_ino,
    };
    return 0;
}

FileKind os_file_kind(const char *path, LinkHandling links)
{
    FileInfo info;
    return os_file_info(path, links, &info) ? FILE_MISSING : info.kind;
}

bool os_same_file(const char *a, const char *b)
{
    FileInfo first;
    FileInfo second;
    return !os_file_info(a, FOLLOW_LINKS, &first) && !os_file_info(b, FOLLOW_LINKS, &second) &&
           first.device == second.device && first.inode == second.inode;
}

int file_time_compare(FileTime a, FileTime b)
{
    if (a.seconds != b.seconds)
        return a.seconds < b.seconds ? -1 : 1;
    return (a.nanoseconds > b.nanoseconds) - (a.nanoseconds < b.nanoseconds);
}

bool os_can_access(const char *path, Access wanted)
{
    static const int modes[] = {
        [ACCESS_READ] = R_OK, [ACCESS_WRITE] = W_OK, [ACCESS_EXECUTE] = X_OK};
    return access(path, modes[wanted]) == 0;
}

OsError os_open_for_reading(const char *path, int *descriptor)
{
    *descriptor = open(path, O_RDONLY | O_CLOEXEC);
    return os_check(*descriptor);
}

OsError os_open_for_writing(const char *path, WriteMode mode, int *descriptor)
{
    int flags = O_WRONLY | O_CREAT | O_CLOEXEC | (mode == WRITE_APPEND ? O_APPEND : O_TRUNC);
    *descriptor = open(path, flags, 0666);
    return os_check(*descriptor);
}

OsError os_read_file_within(const char *path, uint64_t largest, Buffer *out)
{
    int descriptor;
    OsError error = os_open_for_reading(path, &descriptor);
    if (error)
        return error;
    // The size is only a hint, as /proc shows. One byte more lets the last read see the end.
    struct stat status;
    if (fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode)) {
        if ((uint64_t)status.st_size > largest)
            return os_close(descriptor, EFBIG);
        buffer_reserve(out, (size_t)status.st_size + 1);
    }
    return os_close(descriptor, os_read_all(descriptor, out));
}

OsError os_read_file(const char *path, Buffer *out)
{
    return os_read_file_within(path, SIZE_MAX - 1, out);
}

// Drops what is left of the old contents after the place where writing stopped.
static OsError cut_old_contents(int descriptor)
{
    struct stat status;
    if (fstat(descriptor, &status) != 0)
        return errno;
    if (!S_ISREG(status.st_mode))
        return 0;
    off_t end = lseek(descriptor, 0, SEEK_CUR);
    if (end < 0)
        return errno;
    return end < status.st_size ? os_check(ftruncate(descriptor, end)) : 0;
}

OsError os_write_over(const char *path, const Text pieces[], size_t count)
{
    int descriptor = open(path, O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return errno;
    OsError error = 0;
    for (size_t i = 0; i < count && !error; i++)
        error = os_write_all(descriptor, pieces[i]);
    OsError cutting = cut_old_contents(descriptor);
    return os_close(descriptor, error ? error : cutting);
}

OsError os_write_file(const char *path, Text contents, WriteMode mode)
{
    // Shortcut "write over": valid when there is something to write, which sets the file's time.
    // Emptying a file first makes ext4 and others go to the disk, which takes a hundred times
    // longer.
    if (SHORTCUTS && mode == WRITE_TRUNCATE && contents.length > 0)
        return os_write_over(path, &contents, 1);
    int descriptor;
    OsError error = os_open_for_writing(path, mode, &descriptor);
    return error ? error : os_close(descriptor, os_write_all(descriptor, contents));
}

OsError os_read_link(const char *path, Buffer *out)
{
    for (size_t size = 120;; size *= 4) {
        ssize_t length = readlink(path, buffer_reserve(out, size), size);
        if (length < 0)
            return errno;
        if ((size_t)length < size) {
            out->length += (size_t)length;
            return 0;
        }
    }
}

OsError os_real_path(const char *path, Buffer *out)
{
    char *resolved = realpath(path, NULL);
    if (!resolved)
        return errno;
    buffer_append_string(out, resolved);
    free(resolved);
    return 0;
}

static bool same_streams(int first, int second)
{
    char a[16384];
    char b[sizeof a];
    size_t a_count;
    size_t b_count;
    do {
        if (os_read_fully(first, a, sizeof a, &a_count) ||
            os_read_fully(second, b, sizeof b, &b_count) ||
            !text_equal((Text){a, a_count}, (Text){b, b_count}))
            return false;
    } while (a_count == sizeof a);
    return true;
}

bool os_same_contents(const char *a, const char *b)
{
    FileInfo a_info;
    FileInfo b_info;
    if (os_file_info(a, FOLLOW_LINKS, &a_info) || os_file_info(b, FOLLOW_LINKS, &b_info) ||
        a_info.size != b_info.size)
        return false;
    // Opening a pipe could wait for ever, and reading it would use it up.
    if (a_info.kind == FILE_SPECIAL || b_info.kind == FILE_SPECIAL)
        return a_info.size == 0;
    int first;
    int second;
    if (os_open_for_reading(a, &first))
        return false;
    bool same = false;
    if (!os_open_for_reading(b, &second)) {
        same = same_streams(first, second);
        (void)os_close(second, 0);
    }
    (void)os_close(first, 0);
    return same;
}

OsError os_rename(const char *from, const char *to)
{
    return os_check(rename(from, to));
}

OsError os_remove_file(const char *path)
{
    OsError error = os_check(unlink(path));
    return error == ENOENT ? 0 : error;
}

OsError os_make_symlink(const char *target, const char *link)
{
    return os_check(symlink(target, link));
}

OsError os_make_hard_link(const char *target, const char *link)
{
    return os_check(linkat(AT_FDCWD, target, AT_FDCWD, link, 0));
}

OsError os_set_permissions(const char *path, unsigned permissions)
{
    return os_check(chmod(path, permissions));
}

OsError os_set_times(const char *path, LinkHandling links, FileTime accessed, FileTime modified)
{
    const struct timespec times[] = {
        {.tv_sec = accessed.seconds, .tv_nsec = accessed.nanoseconds},
        {.tv_sec = modified.seconds, .tv_nsec = modified.nanoseconds},
    };
    int flags = links == KEEP_LINKS ? AT_SYMLINK_NOFOLLOW : 0;
    return os_check(utimensat(AT_FDCWD, path, times, flags));
}

OsError os_touch(const char *path, TouchMode mode)
{
    OsError error = os_check(utimensat(AT_FDCWD, path, NULL, 0));
    if (error != ENOENT && error != ENOTDIR)
        return error;
    return mode == TOUCH_CREATE ? os_write_file(path, TEXT(""), WRITE_APPEND) : 0;
}
