#include "os/private_file.h"

#include <fcntl.h>
#include <unistd.h>

#include "os/stream.h"

static OsError append_lines(int descriptor, Text lines)
{
    off_t size = lseek(descriptor, 0, SEEK_END);
    char last = '\n';
    if (size < 0 || (size > 0 && pread(descriptor, &last, 1, size - 1) < 0))
        return errno;
    OsError error = last == '\n' ? 0 : os_write_all(descriptor, TEXT("\n"));
    if (!error)
        error = os_write_all(descriptor, lines);
    if (error && ftruncate(descriptor, size) < 0)
        return errno;
    return error;
}

OsError os_append_private_lines(const char *path, Text lines)
{
    int descriptor = open(path, O_RDWR | O_APPEND | O_CREAT | O_CLOEXEC, 0600);
    return descriptor < 0 ? errno : os_close(descriptor, append_lines(descriptor, lines));
}
