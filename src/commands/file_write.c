// file(WRITE), file(APPEND) and file(TOUCH).
#include "commands/configure_output.h"
#include "commands/file.h"
#include "os/file.h"

// A read-only file is opened up for the moment.
static OsError write_protected_file(const char *path, Text contents, WriteMode mode)
{
    FileInfo info;
    if (os_file_info(path, FOLLOW_LINKS, &info) ||
        os_set_permissions(path, info.permissions | 0200))
        return EACCES;
    OsError error = os_write_file(path, contents, mode);
    OsError restoring = os_set_permissions(path, info.permissions);
    return error ? error : restoring;
}

// Trying first and mending afterwards leaves the usual case with three system calls.
static OsError write_anyhow(const Interp *interp, const Value *path, Text contents, WriteMode mode)
{
    OsError error = os_write_file(path->bytes, contents, mode);
    if (error == EACCES)
        return write_protected_file(path->bytes, contents, mode);
    if (error != ENOENT)
        return error;
    error = file_make_parents(interp, value_text(path));
    return error ? error : os_write_file(path->bytes, contents, mode);
}

static Status file_write(Interp *interp, Args args)
{
    if (configure_is_forbidden(interp))
        return fail_forbidden(interp, args.items[0]);
    Value *path = file_full_path(interp, args.items[0]);
    Value *contents = args_join(args_from(args, 1), TEXT(""));
    WriteMode mode = (WriteMode)current_command(interp)->variant;
    OsError error = write_anyhow(interp, path, value_text(contents), mode);
    Status status =
        error ? fail_os(interp, args.items[0], "write", value_text(path), error) : STATUS_OK;
    value_release(contents);
    value_release(path);
    return status;
}

static Status file_touch(Interp *interp, Args args)
{
    Status status = STATUS_OK;
    for (size_t i = 0; i < args.count && !status; i++) {
        Value *path = file_full_path(interp, args.items[i]);
        OsError error = os_touch(path->bytes, (TouchMode)current_command(interp)->variant);
        if (error)
            status = fail_os(interp, args.items[i], "touch", value_text(path), error);
        value_release(path);
    }
    return status;
}

const CommandSpec file_write_subcommands[] = {
    {"WRITE",
     file_write,
     {1, MANY},
     "file(WRITE <file> <content>...)",
     "Writes a file afresh, making its directory if need be.",
     .variant = WRITE_TRUNCATE},
    {"APPEND",
     file_write,
     {1, MANY},
     "file(APPEND <file> <content>...)",
     "Adds to the end of a file, making it if need be.",
     .variant = WRITE_APPEND},
    {"TOUCH",
     file_touch,
     {0, MANY},
     "file(TOUCH <file>...)",
     "Sets the times of files to now, and makes those that are missing.",
     "3.12",
     .variant = TOUCH_CREATE},
    {"TOUCH_NOCREATE",
     file_touch,
     {0, MANY},
     "file(TOUCH_NOCREATE <file>...)",
     "Sets the times of files to now, if they exist.",
     "3.12",
     .variant = TOUCH_EXISTING},
    {0},
};
