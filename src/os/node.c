#include "os/node.h"

#include <stdio.h>
#include <sys/stat.h>
#ifdef __linux__
#include <sys/sysmacros.h>
#endif

#include "base/number.h"

static FileTime time_of(struct timespec time)
{
    return (FileTime){time.tv_sec, time.tv_nsec};
}

static OsError describe(int result, const struct stat *status, NodeInfo *info)
{
    *info = (NodeInfo){0};
    if (result != 0)
        return errno;
    *info = (NodeInfo){
        .mode = status->st_mode,
        .size = (uint64_t)status->st_size,
        .user = status->st_uid,
        .group = status->st_gid,
        .modified = time_of(status->st_mtim),
        .accessed = time_of(status->st_atim),
        .changed = time_of(status->st_ctim),
        .device = status->st_dev,
        .inode = status->st_ino,
    };
#ifdef __linux__
    info->major = major(status->st_rdev);
    info->minor = minor(status->st_rdev);
#endif
    return 0;
}

OsError os_node_info(const char *path, NodeInfo *info)
{
    struct stat status;
    return describe(lstat(path, &status), &status, info);
}

OsError os_open_node_info(int descriptor, NodeInfo *info)
{
    struct stat status;
    return describe(fstat(descriptor, &status), &status, info);
}

OsError os_make_directory(const char *path, unsigned permissions)
{
    return os_check(mkdir(path, permissions));
}

OsError os_make_fifo(const char *path, unsigned permissions)
{
    return os_check(mkfifo(path, permissions));
}

OsError os_remove_node(const char *path)
{
    OsError error = os_check(remove(path));
    return error == ENOENT ? 0 : error;
}

// Both files have lines that start "name:password:number". getpwuid() rules out static linking.
static void find_name(const char *path, uint64_t wanted, Buffer *out)
{
    Buffer accounts = {0};
    Text rest = os_read_file(path, &accounts) ? TEXT("") : buffer_text(&accounts);
    while (rest.length > 0) {
        Text fields = text_cut(&rest, '\n');
        Text name = text_cut(&fields, ':');
        text_cut(&fields, ':');
        int64_t number;
        if (integer_parse(text_cut(&fields, ':'), &number) && (uint64_t)number == wanted) {
            buffer_append(out, name);
            break;
        }
    }
    buffer_free(&accounts);
}

void os_user_name(uint64_t user, Buffer *out)
{
    find_name("/etc/passwd", user, out);
}

void os_group_name(uint64_t group, Buffer *out)
{
    find_name("/etc/group", group, out);
}
