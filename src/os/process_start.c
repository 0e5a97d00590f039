#define _GNU_SOURCE // For pipe2() and posix_spawn_file_actions_addchdir_np().
#include "os/process_start.h"

#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/memory.h"
#include "os/file.h"

// One search for a program, and what to do with each file that might be it.
typedef struct Attempt {
    OsError (*execute)(struct Attempt *attempt, const char *path, char **arguments);
    const Environment *environment;
    char **arguments; // A spare place comes before them.
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    pid_t id;
} Attempt;

// Like execvp(), takes an executable file of no known format for a shell script.
static OsError try_file(Attempt *attempt, char *path)
{
    OsError error = attempt->execute(attempt, path, attempt->arguments);
    if (error != ENOEXEC)
        return error;
    char shell[] = "/bin/sh";
    char *name = attempt->arguments[0];
    attempt->arguments[-1] = shell;
    attempt->arguments[0] = path;
    error = attempt->execute(attempt, shell, attempt->arguments - 1);
    attempt->arguments[0] = name;
    return error;
}

static OsError try_directory(Attempt *attempt, Text directory)
{
    Buffer path = STACK_BUFFER;
    buffer_append(&path, directory.length > 0 ? directory : TEXT("."));
    buffer_append_byte(&path, '/');
    buffer_append_string(&path, attempt->arguments[0]);
    // Looking is far cheaper than trying, but a relative path starts from the program's directory.
    bool is_relative = buffer_string(&path)[0] != '/';
    bool may_exist = is_relative || os_file_kind(path.bytes, FOLLOW_LINKS) != FILE_MISSING;
    OsError error = may_exist ? try_file(attempt, path.bytes) : ENOENT;
    buffer_free(&path);
    return error;
}

// execvp() would do, but for reading PATH from the process instead of from the Environment.
static OsError search_path(Attempt *attempt)
{
    const char *path = environment_get(attempt->environment, TEXT("PATH"));
    Text rest = text_of(path ? path : "/bin:/usr/bin");
    OsError verdict = ENOENT;
    for (bool more = true; more;) {
        more = text_contains_byte(rest, ':');
        OsError error = try_directory(attempt, text_cut(&rest, ':'));
        if (error == EACCES)
            verdict = error;
        else if (error != ENOENT && error != ENOTDIR)
            return error;
    }
    return verdict;
}

static OsError find_and_execute(Attempt *attempt, Args command)
{
    static const Environment own_environment;
    if (command.count == 0 || command.items[0]->length == 0)
        return ENOENT;
    if (!attempt->environment)
        attempt->environment = &own_environment;
    char **storage = memory_zeroed(command.count + 2, sizeof *storage);
    attempt->arguments = storage + 1;
    for (size_t i = 0; i < command.count; i++)
        attempt->arguments[i] = command.items[i]->bytes;
    char *name = command.items[0]->bytes;
    OsError error = strchr(name, '/') ? try_file(attempt, name) : search_path(attempt);
    free(storage);
    return error;
}

static OsError spawn(Attempt *attempt, const char *path, char **arguments)
{
    return posix_spawn(&attempt->id, path, &attempt->actions, &attempt->attributes, arguments,
                       environment_entries(attempt->environment));
}

static OsError plan_files(const Launch *launch, posix_spawn_file_actions_t *actions)
{
    OsError error = 0;
    // Standard error comes first, as it may be a copy of our own standard output.
    for (int stream = STDERR_FILENO; stream >= 0 && !error; stream--)
        if (launch->streams[stream] != NO_DESCRIPTOR)
            error = posix_spawn_file_actions_adddup2(actions, launch->streams[stream], stream);
    if (error || !launch->directory)
        return error;
    // posix_spawn() would report a bad directory as if the program were missing.
    FileInfo directory;
    error = os_file_info(launch->directory, FOLLOW_LINKS, &directory);
    if (directory.kind != FILE_DIRECTORY)
        return error ? error : ENOTDIR;
    return posix_spawn_file_actions_addchdir_np(actions, launch->directory);
}

// A program starts with no signal blocked or ignored, except SIGHUP, so that `nohup` reaches it.
static void plan_signals(const Launch *launch, posix_spawnattr_t *attributes)
{
    sigset_t signals;
    sigemptyset(&signals);
    posix_spawnattr_setsigmask(attributes, &signals);
    sigfillset(&signals);
    sigdelset(&signals, SIGHUP);
    posix_spawnattr_setsigdefault(attributes, &signals);
    int group = launch->leads_group ? POSIX_SPAWN_SETPGROUP : 0;
    posix_spawnattr_setflags(attributes,
                             (short)(POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF | group));
}

OsError process_start(const Launch *launch, pid_t *id)
{
    Attempt attempt = {.execute = spawn, .environment = launch->environment};
    if (posix_spawn_file_actions_init(&attempt.actions) ||
        posix_spawnattr_init(&attempt.attributes))
        memory_exhausted();
    plan_signals(launch, &attempt.attributes);
    OsError error = plan_files(launch, &attempt.actions);
    if (!error)
        error = find_and_execute(&attempt, launch->command);
    posix_spawnattr_destroy(&attempt.attributes);
    posix_spawn_file_actions_destroy(&attempt.actions);
    *id = error ? 0 : attempt.id;
    return error;
}

ProcessResult process_wait(pid_t id)
{
    int status;
    while (waitpid(id, &status, 0) < 0)
        if (errno != EINTR)
            return (ProcessResult){PROCESS_NOT_STARTED, errno};
    if (WIFSIGNALED(status))
        return (ProcessResult){PROCESS_SIGNALLED, WTERMSIG(status)};
    return (ProcessResult){PROCESS_EXITED, WEXITSTATUS(status)};
}

static OsError replace(Attempt *attempt, const char *path, char **arguments)
{
    return os_check(execve(path, arguments, environment_entries(attempt->environment)));
}

OsError os_replace_process(const Environment *environment, Args command)
{
    return find_and_execute(&(Attempt){.execute = replace, .environment = environment}, command);
}

// A new descriptor gets the number of a standard stream if that was closed, and would then be
// overwritten while a program's streams are put in place.
static int above_standard_streams(int descriptor)
{
    if (descriptor > STDERR_FILENO)
        return descriptor;
    int moved = fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    if (moved < 0)
        return descriptor;
    close(descriptor);
    return moved;
}

OsError process_make_pipe(int *reading, int *writing)
{
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0)
        return errno;
    *reading = above_standard_streams(ends[0]);
    *writing = above_standard_streams(ends[1]);
    return 0;
}

void process_close_end(int *descriptor)
{
    if (*descriptor != NO_DESCRIPTOR)
        close(*descriptor);
    *descriptor = NO_DESCRIPTOR;
}
