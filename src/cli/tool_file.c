// Tools that make, rename and remove files, directories and links.
#include "cli/tool_table.h"

#include "formats/path.h"
#include "os/directory.h"
#include "os/file.h"

static int make_directories(const Tool *tool, Args args)
{
    int status = 0;
    for (size_t i = 0; i < args.count; i++)
        status |= tool_check(tool, "make the directory", args_text(args, i),
                             os_make_directories(args_text(args, i)));
    return status;
}

static int touch(const Tool *tool, Args args)
{
    for (size_t i = 0; i < args.count; i++) {
        const char *path = args.items[i]->bytes;
        if (tool->variant == TOUCH_EXISTING && os_file_kind(path, FOLLOW_LINKS) == FILE_MISSING)
            continue;
        if (tool_check(tool, "touch", args_text(args, i), os_touch(path, (TouchMode)tool->variant)))
            return 1;
    }
    return 0;
}

static int rename_file(const Tool *tool, Args args)
{
    OsError error = os_rename(args.items[0]->bytes, args.items[1]->bytes);
    if (!error)
        return 0;
    return tool_fail(tool, "cannot rename %s to %s: %s", QUOTE(args.items[0]), QUOTE(args.items[1]),
                     os_error_text(error));
}

static int replace_with_symlink(const Tool *tool, const char *target, const Value *link)
{
    OsError error = os_remove_file(link->bytes);
    return tool_check(tool, "make the link", value_text(link),
                      error ? error : os_make_symlink(target, link->bytes));
}

static int create_symlink(const Tool *tool, Args args)
{
    return replace_with_symlink(tool, args.items[0]->bytes, args.items[1]);
}

// Makes each name after the first a link to the one before it, which lies in the same directory.
static int chain_symlinks(const Tool *tool, Args args)
{
    int status = 0;
    for (size_t i = 1; i < args.count; i++)
        if (!text_equal(args_text(args, i - 1), args_text(args, i)))
            status |=
                replace_with_symlink(tool, path_name(args_text(args, i - 1)).bytes, args.items[i]);
    return status;
}

static int create_hard_link(const Tool *tool, Args args)
{
    const char *target = args.items[0]->bytes;
    const char *link = args.items[1]->bytes;
    OsError error = os_file_info(target, FOLLOW_LINKS, &(FileInfo){0});
    if (error)
        return tool_check(tool, "link to", args_text(args, 0), error);
    // The old file goes only once it is all that stands in the way, and never if it is the target.
    error = os_make_hard_link(target, link);
    if (error == EEXIST && os_same_file(target, link) &&
        os_file_kind(link, KEEP_LINKS) != FILE_SYMLINK)
        return 0;
    if (error == EEXIST && !(error = os_remove_file(link)))
        error = os_make_hard_link(target, link);
    return tool_check(tool, "make the link", args_text(args, 1), error);
}

// A failure shows only in the exit status, as it always has.
static int remove_files(const Tool *tool, Args args)
{
    (void)tool;
    bool forced = false;
    for (size_t i = 0; i < args.count; i++) {
        const char *path = args.items[i]->bytes;
        if (args_is(args, i, "-f") || args_is(args, i, "\\-f"))
            forced = true;
        else if (os_remove_file(path) && !forced && os_file_kind(path, KEEP_LINKS) != FILE_MISSING)
            return 1;
    }
    return 0;
}

static int remove_directories(const Tool *tool, Args args)
{
    int status = 0;
    for (size_t i = 0; i < args.count; i++)
        if (os_is_directory(args.items[i]->bytes))
            status |= tool_check(tool, "remove", args_text(args, i),
                                 os_remove_tree(args.items[i]->bytes));
    return status;
}

typedef struct {
    bool recursive;
    bool forced;
} Removal;

static int remove_one(const Tool *tool, const Value *path, Removal removal)
{
    FileInfo info;
    OsError error = os_file_info(path->bytes, KEEP_LINKS, &info);
    if (error && removal.forced)
        return 0;
    if (info.kind == FILE_DIRECTORY && !removal.recursive)
        return tool_fail(tool,
                         "%s is a directory" HINT "add -r to remove it with all that it holds",
                         QUOTE(path));
    return tool_check(tool, "remove", value_text(path),
                      error ? error : os_remove_tree(path->bytes));
}

static int rm(const Tool *tool, Args args)
{
    Removal removal = {0};
    bool takes_options = true;
    bool has_path = false;
    int status = 0;
    for (size_t i = 0; i < args.count; i++) {
        const Value *word = args.items[i];
        if (word->length == 0)
            continue;
        if (!takes_options || word->bytes[0] != '-') {
            has_path = true;
            status |= remove_one(tool, word, removal);
        } else if (value_is(word, "--")) {
            takes_options = false;
        } else if (strspn(word->bytes + 1, "rRf") + 1 < word->length) {
            return tool_fail_usage(tool, "there is no option %s", QUOTE(word));
        } else {
            removal.recursive = removal.recursive || strpbrk(word->bytes, "rR");
            removal.forced = removal.forced || strchr(word->bytes, 'f');
        }
    }
    return has_path ? status : tool_fail_usage(tool, "there is nothing to remove");
}

const Tool file_tools[] = {
    {"create_hardlink", create_hard_link, {2, 2}, "<file> <link>", "Gives a file a second name."},
    {"create_symlink", create_symlink, {2, 2}, "<target> <link>", "Makes a symbolic link."},
    {"make_directory",
     make_directories,
     {1, MANY},
     "<directory>...",
     "Makes directories, and any that are missing above them."},
    {"remove",
     remove_files,
     {1, MANY},
     "[-f] <file>...",
     "Removes files; deprecated in favour of rm."},
    {"remove_directory",
     remove_directories,
     {1, MANY},
     "<directory>...",
     "Removes directories with all that they hold; deprecated in favour of rm."},
    {"rename", rename_file, {2, 2}, "<old> <new>", "Renames a file or directory on one volume."},
    {"rm",
     rm,
     {1, MANY},
     "[-rRf] [--] <path>...",
     "Removes files, and with -r directories; with -f they need not exist."},
    {"touch",
     touch,
     {1, MANY},
     "<file>...",
     "Sets the files' times to now, making any that are missing.",
     TOUCH_CREATE},
    {"touch_nocreate",
     touch,
     {1, MANY},
     "<file>...",
     "Sets the times of those files that exist to now.",
     TOUCH_EXISTING},
    {"cmake_symlink_executable", chain_symlinks, {2, 2}, "<file> <link>"},
    {"cmake_symlink_library", chain_symlinks, {3, 3}, "<file> <soname> <link>"},
    {0},
};
