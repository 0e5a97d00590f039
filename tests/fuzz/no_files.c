// Even the pure commands can ask about files, as if(EXISTS) does. Under libFuzzer the linker sends
// those questions here (see --wrap in CMakeLists.txt), where the file system is empty.
#include "os/directory.h"
#include "os/file.h"
#include "os/home.h"
#include "os/program.h"

__typeof__(os_can_access) __wrap_os_can_access;
__typeof__(os_file_info) __wrap_os_file_info;
__typeof__(os_file_kind) __wrap_os_file_kind;
__typeof__(os_read_file) __wrap_os_read_file, __wrap_os_real_path;
__typeof__(os_read_file_within) __wrap_os_read_file_within;
__typeof__(os_list_directory) __wrap_os_list_directory;
__typeof__(os_is_program) __wrap_os_is_program;
__typeof__(os_find_program) __wrap_os_find_program;
__typeof__(os_home_directory) __wrap_os_home_directory;

bool __wrap_os_can_access(const char *path, Access wanted)
{
    (void)path, (void)wanted;
    return false;
}

OsError __wrap_os_file_info(const char *path, LinkHandling links, FileInfo *info)
{
    (void)path, (void)links;
    *info = (FileInfo){0};
    return ENOENT;
}

FileKind __wrap_os_file_kind(const char *path, LinkHandling links)
{
    (void)path, (void)links;
    return FILE_MISSING;
}

OsError __wrap_os_read_file(const char *path, Buffer *out)
{
    (void)path, (void)out;
    return ENOENT;
}

OsError __wrap_os_read_file_within(const char *path, uint64_t largest, Buffer *out)
{
    (void)path, (void)largest, (void)out;
    return ENOENT;
}

OsError __wrap_os_list_directory(const char *path, Values *names)
{
    (void)path, (void)names;
    return ENOENT;
}

OsError __wrap_os_real_path(const char *path, Buffer *out)
{
    (void)path, (void)out;
    return ENOENT;
}

bool __wrap_os_is_program(const char *path)
{
    (void)path;
    return false;
}

bool __wrap_os_find_program(const Environment *environment, Text name, const char *except,
                            Buffer *out)
{
    (void)environment, (void)name, (void)except, (void)out;
    return false;
}

bool __wrap_os_home_directory(const Environment *environment, Text user, Buffer *out)
{
    (void)environment, (void)user, (void)out;
    return false;
}
