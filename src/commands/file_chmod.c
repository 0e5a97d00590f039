// file(CHMOD) and file(CHMOD_RECURSE).
#include "commands/file.h"
#include "commands/permissions.h"
#include "formats/path.h"
#include "os/directory.h"

enum { PERMISSIONS, FILE_PERMISSIONS, DIRECTORY_PERMISSIONS, KEYWORD_COUNT };
static const Keyword chmod_keywords[] = {
    [PERMISSIONS] = {"PERMISSIONS", KEYWORD_LIST},
    [FILE_PERMISSIONS] = {"FILE_PERMISSIONS", KEYWORD_LIST},
    [DIRECTORY_PERMISSIONS] = {"DIRECTORY_PERMISSIONS", KEYWORD_LIST},
    {0},
};

typedef struct {
    unsigned permissions[KEYWORD_COUNT]; // Zero for a keyword that was not given.
    bool recurses;
    Buffer path; // After a failure, the path that it concerns.
} Change;

static Status parse_permissions(Interp *interp, Args args, unsigned permissions[])
{
    for (Clause clause; clause_next(chmod_keywords, &args, &clause);) {
        if (clause.values.count == 0)
            return fail_usage(interp, clause.word, "%s needs permissions after it",
                              clause.word->bytes);
        unsigned more;
        Status status = permissions_parse(interp, clause.values, &more);
        if (status)
            return status;
        permissions[clause.id] |= more;
    }
    if (permissions[PERMISSIONS] && permissions[FILE_PERMISSIONS] &&
        permissions[DIRECTORY_PERMISSIONS])
        return fail(interp, NULL,
                    "FILE_PERMISSIONS and DIRECTORY_PERMISSIONS leave nothing for PERMISSIONS to "
                    "apply to" HINT "leave out one of the three");
    return STATUS_OK;
}

static OsError change_path(Change *change);

// Symlinks are followed, so the system's limit on them ends a cycle.
static OsError change_contents(Change *change)
{
    size_t length = change->path.length;
    Listing listing;
    OsError error = os_read_listing(buffer_string(&change->path), &listing);
    for (size_t i = 0; i < listing.count && !error; i++) {
        path_append(&change->path, listing.items[i].name);
        error = change_path(change);
        if (!error)
            change->path.length = length;
    }
    listing_free(&listing);
    return error;
}

static OsError change_path(Change *change)
{
    FileInfo info;
    OsError error = os_file_info(buffer_string(&change->path), FOLLOW_LINKS, &info);
    if (error)
        return error;
    bool is_directory = info.kind == FILE_DIRECTORY;
    unsigned wanted = change->permissions[is_directory ? DIRECTORY_PERMISSIONS : FILE_PERMISSIONS];
    wanted = wanted ? wanted : change->permissions[PERMISSIONS];

    // A directory is changed before its contents, unless that would shut us out of it.
    bool descends = is_directory && change->recurses;
    bool stays_open = (wanted & 0500) == 0500;
    if (descends && !stays_open)
        error = change_contents(change);
    if (!error && wanted)
        error = os_set_permissions(buffer_string(&change->path), wanted);
    return !error && descends && stays_open ? change_contents(change) : error;
}

static Status file_chmod(Interp *interp, Args args)
{
    size_t count = 0;
    while (count < args.count && !keyword_find(chmod_keywords, args_text(args, count)))
        count++;
    if (count == args.count)
        return fail_usage(interp, NULL, "no permissions are given");
    Change change = {.recurses = current_command(interp)->variant};
    Status status = parse_permissions(interp, args_from(args, count), change.permissions);
    for (size_t i = 0; i < count && !status; i++) {
        Value *path = file_full_path(interp, args.items[i]);
        change.path.length = 0;
        if (args.items[i]->length > 0)
            buffer_append(&change.path, value_text(path));
        value_release(path);
        OsError error = change_path(&change);
        if (error)
            status = fail_os(interp, args.items[i], "change the permissions of",
                             buffer_text(&change.path), error);
    }
    buffer_free(&change.path);
    return status;
}

const CommandSpec file_chmod_subcommands[] = {
    {"CHMOD",
     file_chmod,
     {2, MANY},
     "file(CHMOD <path>... {PERMISSIONS | FILE_PERMISSIONS | DIRECTORY_PERMISSIONS} "
     "<permission>...)",
     "Sets the permissions of files and directories.",
     "3.19",
     chmod_keywords},
    {"CHMOD_RECURSE",
     file_chmod,
     {2, MANY},
     "file(CHMOD_RECURSE <path>... {PERMISSIONS | FILE_PERMISSIONS | DIRECTORY_PERMISSIONS} "
     "<permission>...)",
     "Sets the permissions of files, and of directories with all that is in them.",
     "3.19",
     chmod_keywords,
     .variant = true},
    {0},
};
