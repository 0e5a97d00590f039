#define _DEFAULT_SOURCE // For syscall().

#include "os/temporary.h"

#include <fcntl.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/syscall.h>
#endif

#include "base/memory.h"
#include "os/directory.h"
#include "os/file.h"

// Records are reused and never freed, so a signal handler can walk the list at any moment.
struct Temporary {
    struct Temporary *next;
    atomic_bool taken;
    _Atomic(char *) path; // Null unless there is something to delete.
    pid_t owner;          // A forked child inherits the list but not the duty.
};

// A signal belongs to the whole process, so this cannot live in an interpreter.
static _Atomic(Temporary *) registry;

static Temporary *take_record(void)
{
    for (Temporary *record = registry; record; record = record->next)
        if (!atomic_exchange(&record->taken, true))
            return record;
    Temporary *record = memory_zeroed(1, sizeof *record);
    record->taken = true;
    record->next = registry;
    while (!atomic_compare_exchange_weak(&registry, &record->next, record))
        continue;
    return record;
}

// The name need not be hard to guess, because creation fails if it exists.
static char *invent_path(Text directory, pid_t owner, int attempt)
{
    struct timespec now = {0};
    (void)clock_gettime(CLOCK_REALTIME, &now);
    Buffer path = STACK_BUFFER;
    buffer_append(&path, directory);
    if (directory.length > 0 && !text_ends_with(directory, TEXT("/")))
        buffer_append_byte(&path, '/');
    buffer_printf(&path, ".cmk-%ld-%lx", (long)owner, (unsigned long)(now.tv_nsec + attempt));
    char *copy = text_duplicate(buffer_text(&path));
    buffer_free(&path);
    return copy;
}

// Makes a directory if `descriptor` is null. No signal can come between making and recording.
static OsError create(Temporary *record, char *path, mode_t mode, int *descriptor)
{
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    if (descriptor)
        *descriptor = open(path, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    OsError error = os_check(descriptor ? *descriptor : mkdir(path, mode));
    if (error)
        free(path);
    else
        record->path = path;
    sigprocmask(SIG_SETMASK, &before, NULL);
    return error;
}

static OsError create_unique(Text directory, mode_t mode, Temporary **temporary, int *descriptor)
{
    enum { MOST_ATTEMPTS = 100 };
    Temporary *record = take_record();
    record->owner = getpid();
    OsError error = EEXIST;
    for (int attempt = 0; attempt < MOST_ATTEMPTS && error == EEXIST; attempt++)
        error = create(record, invent_path(directory, record->owner, attempt), mode, descriptor);
    if (error)
        temporary_keep(record);
    *temporary = error ? NULL : record;
    return error;
}

Text os_temporary_root(const Environment *environment)
{
    const char *chosen = environment_get(environment, TEXT("TMPDIR"));
    return text_of(chosen && os_is_directory(chosen) ? chosen : "/tmp");
}

OsError os_temporary_file(Text directory, unsigned permissions, Temporary **temporary,
                          int *descriptor)
{
    return create_unique(directory, permissions, temporary, descriptor);
}

OsError os_temporary_directory(Text directory, Temporary **temporary)
{
    return create_unique(directory, S_IRWXU, temporary, NULL);
}

const char *temporary_path(const Temporary *temporary)
{
    return temporary->path;
}

OsError temporary_remove(Temporary *temporary)
{
    OsError error = temporary ? os_remove_tree(temporary->path) : 0;
    temporary_keep(temporary);
    return error;
}

void temporary_keep(Temporary *temporary)
{
    if (!temporary)
        return;
    free(atomic_exchange(&temporary->path, NULL));
    temporary->taken = false;
}

// os_remove_tree() allocates, as readdir() does, so a signal handler needs a way of its own.
static void remove_in_handler(int parent, const char *name, int depth);

#ifdef __linux__
static void empty_in_handler(int directory, int depth)
{
    enum { LENGTH_OFFSET = 16, NAME_OFFSET = 19 }; // Of the kernel's struct linux_dirent64.
    _Alignas(uint64_t) char entries[512];
    long size;
    while ((size = syscall(SYS_getdents64, directory, entries, sizeof entries)) > 0) {
        unsigned short length;
        for (long at = 0; at < size; at += length) {
            memcpy(&length, entries + at + LENGTH_OFFSET, sizeof length);
            const char *name = entries + at + NAME_OFFSET;
            if (strcmp(name, ".") != 0 && strcmp(name, "..") != 0)
                remove_in_handler(directory, name, depth + 1);
        }
    }
}
#else
// POSIX offers no safe way to list a directory here, so only an empty one goes.
static void empty_in_handler(int directory, int depth)
{
    (void)directory;
    (void)depth;
}
#endif

static void remove_in_handler(int parent, const char *name, int depth)
{
    enum { DEEPEST = 64 };
    if (unlinkat(parent, name, 0) == 0 || depth > DEEPEST)
        return;
    int directory = openat(parent, name, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
    if (directory >= 0) {
        (void)fchmod(directory, S_IRWXU);
        empty_in_handler(directory, depth);
        (void)close(directory);
    }
    (void)unlinkat(parent, name, AT_REMOVEDIR);
}

void os_remove_temporaries(void)
{
    for (Temporary *record = registry; record; record = record->next) {
        const char *path = record->path;
        if (path && record->owner == getpid())
            remove_in_handler(AT_FDCWD, path, 0);
    }
}
