#include "os/program.h"

#include <sys/resource.h>
#include <unistd.h>

#include "os/file.h"

bool os_is_program(const char *path)
{
    return os_can_access(path, ACCESS_EXECUTE) && !os_is_directory(path);
}

static bool try_program(Text directory, Text name, const char *except, Buffer *out)
{
    size_t start = out->length;
    buffer_append(out, directory);
    if (directory.length > 0 && !text_ends_with(directory, TEXT("/")))
        buffer_append_byte(out, '/');
    buffer_append(out, name);
    const char *path = buffer_string(out) + start;
    if (os_is_program(path) && !(except && os_same_file(path, except)))
        return true;
    out->length = start;
    return false;
}

bool os_find_program(const Environment *environment, Text name, const char *except, Buffer *out)
{
    if (text_contains_byte(name, '/'))
        return try_program(TEXT(""), name, except, out);
    const char *path = environment_get(environment, TEXT("PATH"));
    for (Text rest = text_of(path ? path : "/usr/bin:/bin"); rest.length > 0;) {
        Text directory = text_cut(&rest, ':');
        if (try_program(directory.length > 0 ? directory : TEXT("."), name, except, out))
            return true;
    }
    return false;
}

void os_own_path(const char *argv0, Buffer *out)
{
#ifdef __linux__
    if (os_read_link("/proc/self/exe", out) == 0)
        return;
#endif
    Buffer found = STACK_BUFFER;
    if (!os_find_program(&(Environment){0}, text_of(argv0), NULL, &found) ||
        os_real_path(buffer_string(&found), out) != 0)
        buffer_append_string(out, argv0);
    buffer_free(&found);
}

long os_process_id(void)
{
    return (long)getpid();
}

size_t os_stack_size(void)
{
    const size_t usual = (size_t)8 << 20;
    const size_t largest = (size_t)1 << 30;
    struct rlimit limit;
    if (getrlimit(RLIMIT_STACK, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
        return usual;
    return limit.rlim_cur < largest ? (size_t)limit.rlim_cur : largest;
}
