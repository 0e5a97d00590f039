#define _GNU_SOURCE // For syscall().
#include "os/process_family.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/syscall.h>
#endif

#include "base/number.h"

// A signal handler cannot allocate, so the size is fixed.
enum { FAMILY_LIMIT = 2048, GRACE_STEPS = 100, GRACE_STEP_MILLISECONDS = 5 };

typedef struct {
    pid_t members[FAMILY_LIMIT];
    size_t count;
    const pid_t *leaders; // Of process groups, all of whose members belong.
    size_t leader_count;
} Family;

static bool is_among(pid_t id, const pid_t ids[], size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (id > 0 && ids[i] == id)
            return true;
    return false;
}

// Stops the process, so that it cannot start another unseen.
static void enlist(Family *family, pid_t id)
{
    if (id > 0 && family->count < FAMILY_LIMIT && kill(id, SIGSTOP) == 0)
        family->members[family->count++] = id;
}

#ifdef __linux__

typedef struct {
    pid_t parent;
    pid_t group;
} Kinship;

// Reads /proc/<id>/stat: "<id> (<name>) <state> <parent> <group> ...". False if it has ended.
static bool read_kinship(pid_t id, Kinship *kinship)
{
    char path[sizeof "/proc//stat" + INTEGER_TEXT_SIZE] = "/proc/";
    size_t length = strlen(path);
    length += integer_format(id, path + length).length;
    memcpy(path + length, "/stat", sizeof "/stat");
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return false;
    char bytes[160];
    ssize_t size = read(descriptor, bytes, sizeof bytes);
    close(descriptor);

    Text rest = {bytes, size > 0 ? (size_t)size : 0};
    size_t name_end = text_find_last(rest, TEXT(") "));
    if (name_end == NOT_FOUND)
        return false;
    rest = text_from(rest, name_end + 2);
    bool is_zombie = text_is(text_cut(&rest, ' '), "Z");
    kinship->parent = (pid_t)integer_prefix(text_cut(&rest, ' '));
    kinship->group = (pid_t)integer_prefix(rest);
    return !is_zombie;
}

static bool is_running(pid_t id)
{
    return read_kinship(id, &(Kinship){0});
}

static void enlist_if_related(Family *family, pid_t id)
{
    Kinship kinship;
    if (id <= 0 || is_among(id, family->members, family->count) || !read_kinship(id, &kinship))
        return;
    if (is_among(kinship.parent, family->members, family->count) ||
        is_among(kinship.group, family->leaders, family->leader_count))
        enlist(family, id);
}

// Lists /proc with the bare system call, because opendir() allocates.
static void enlist_relatives(Family *family)
{
    enum { LENGTH_OFFSET = 16, NAME_OFFSET = 19 }; // Within the kernel's struct linux_dirent64.
    int directory = open("/proc", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (directory < 0)
        return;
    _Alignas(uint64_t) char entries[4096];
    for (long size; (size = syscall(SYS_getdents64, directory, entries, sizeof entries)) > 0;) {
        uint16_t length;
        for (long at = 0; at < size; at += length) {
            memcpy(&length, entries + at + LENGTH_OFFSET, sizeof length);
            enlist_if_related(family, (pid_t)integer_prefix(text_of(entries + at + NAME_OFFSET)));
        }
    }
    close(directory);
}

#else

static bool is_running(pid_t id)
{
    return kill(id, 0) == 0;
}

static void enlist_relatives(Family *family)
{
    (void)family;
}

#endif

static void send_to_all(const Family *family, int signal)
{
    for (size_t i = 0; i < family->count; i++)
        kill(family->members[i], signal);
    for (size_t i = 0; i < family->leader_count; i++)
        if (family->leaders[i] > 0)
            kill(-family->leaders[i], signal);
}

static void forget_the_ended(Family *family)
{
    size_t kept = 0;
    for (size_t i = 0; i < family->count; i++)
        if (is_running(family->members[i]))
            family->members[kept++] = family->members[i];
    family->count = kept;
}

// Finds the whole family, signals it, and waits a short while for it to end.
static void signal_and_wait(Family *family, int signal)
{
    for (size_t known = SIZE_MAX; known != family->count;) {
        known = family->count;
        enlist_relatives(family);
    }
    send_to_all(family, signal);
    send_to_all(family, SIGCONT);
    for (int step = 0; step < GRACE_STEPS && family->count > 0; step++) {
        poll(NULL, 0, GRACE_STEP_MILLISECONDS);
        forget_the_ended(family);
    }
}

void process_end_families(const pid_t ids[], size_t count, bool lead_groups, int signal)
{
    Family family = {.leaders = ids, .leader_count = lead_groups ? count : 0};
    for (size_t i = 0; i < count; i++)
        enlist(&family, ids[i]);
    signal_and_wait(&family, signal);
    send_to_all(&family, SIGSTOP);
    signal_and_wait(&family, SIGKILL);
    // Where /proc is missing, the family seems to have ended at once.
    for (size_t i = 0; i < count; i++)
        if (ids[i] > 0)
            kill(ids[i], SIGKILL);
}
