#include "os/mapping.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include "os/stream.h"

static OsError map_descriptor(int descriptor, Mapping *mapping)
{
    struct stat status;
    if (fstat(descriptor, &status) != 0)
        return errno;
    if (!S_ISREG(status.st_mode) || status.st_size == 0)
        return 0;
    size_t size = (size_t)status.st_size;
    if ((off_t)size != status.st_size)
        return EFBIG;
    void *address = mmap(NULL, size, PROT_READ, MAP_PRIVATE, descriptor, 0);
    if (address == MAP_FAILED)
        return errno;
    *mapping = (Mapping){{address, size}, address};
    return 0;
}

OsError os_map_file(const char *path, Mapping *mapping)
{
    *mapping = (Mapping){TEXT("")};
    // Without O_NONBLOCK, opening a named pipe would wait for a writer.
    int descriptor = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    OsError error =
        descriptor < 0 ? errno : os_close(descriptor, map_descriptor(descriptor, mapping));
    if (error)
        os_unmap_file(mapping);
    return error;
}

void os_unmap_file(Mapping *mapping)
{
    if (mapping->address)
        munmap(mapping->address, mapping->contents.length);
    *mapping = (Mapping){TEXT("")};
}

OsError os_open_for_patching(const char *path, int *descriptor)
{
    *descriptor = open(path, O_WRONLY | O_CLOEXEC);
    return os_check(*descriptor);
}
