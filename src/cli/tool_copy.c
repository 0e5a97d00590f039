// Tools that copy files and directories. All of them follow the symlinks that they read.
#include "cli/tool_table.h"

#include "formats/path.h"
#include "os/directory.h"
#include "os/replace.h"

enum { ALWAYS, IF_DIFFERENT, IF_NEWER };

static bool is_up_to_date(const Tool *tool, const char *from, const char *to)
{
    FileInfo source;
    FileInfo copy;
    if (tool->variant != IF_NEWER)
        return tool->variant == IF_DIFFERENT && os_same_contents(from, to);
    return !os_file_info(from, FOLLOW_LINKS, &source) && !os_file_info(to, FOLLOW_LINKS, &copy) &&
           file_time_compare(source.modified, copy.modified) <= 0;
}

static int check_copy(const Tool *tool, const char *from, const char *to, OsError error)
{
    if (!error)
        return 0;
    return tool_fail(tool, "cannot copy %s to %s: %s", QUOTE_TEXT(text_of(from)),
                     QUOTE_TEXT(text_of(to)), os_error_text(error));
}

static OsError copy_file(const char *from, const char *to)
{
    if (text_ends_with(text_of(to), TEXT("/")))
        return EISDIR;
    OsError error = os_make_parent_directories(text_of(to));
    return error ? error : os_copy_file(from, to);
}

// `to` may be a directory to copy into. Of a directory, only the name and permissions are copied.
static int copy_one(const Tool *tool, const char *from, const char *to)
{
    FileInfo source;
    OsError error = os_file_info(from, FOLLOW_LINKS, &source);
    if (source.kind == FILE_DIRECTORY && !(error = os_make_directories(text_of(to))))
        return check_copy(tool, from, to, os_set_permissions(to, source.permissions));
    Buffer target = STACK_BUFFER;
    buffer_append_string(&target, to);
    if (os_is_directory(to))
        path_append(&target, path_name(text_of(from)));
    if (!error && !is_up_to_date(tool, from, buffer_string(&target)))
        error = copy_file(from, target.bytes);
    buffer_free(&target);
    return check_copy(tool, from, to, error);
}

static int copy_each(const Tool *tool, Args files, const Value *to, bool needs_directory)
{
    if (needs_directory && !os_is_directory(to->bytes))
        return tool_fail(tool,
                         "%s is not a directory to copy into" HINT
                         "make it first, with `cmk -E make_directory`",
                         QUOTE(to));
    int status = 0;
    for (size_t i = 0; i < files.count; i++)
        status |= copy_one(tool, files.items[i]->bytes, to->bytes);
    return status;
}

static int copy_to_last(const Tool *tool, Args args)
{
    return copy_each(tool, args_between(args, 0, args.count - 1), args_last(args), args.count > 2);
}

static int copy(const Tool *tool, Args args)
{
    size_t option = args_find(args, TEXT("-t"));
    if (option == NOT_FOUND)
        return copy_to_last(tool, args);
    if (option + 1 == args.count)
        return tool_fail_usage(tool, "-t needs a directory after it");
    Values files = {0};
    values_push_all(&files, args_between(args, 0, option));
    values_push_all(&files, args_from(args, option + 2));
    int status = copy_each(tool, values_args(&files), args.items[option + 1], true);
    values_free(&files);
    return status;
}

// A directory that is being copied, within those that led to it.
typedef struct Visit {
    const char *from;
    const char *to;
    const struct Visit *outer;
    FileInfo source, copy;
} Visit;

static bool is_same_file(const FileInfo *a, const FileInfo *b)
{
    return a->device == b->device && a->inode == b->inode;
}

static int copy_tree(const Tool *tool, Visit *visit);

static int copy_entry(const Tool *tool, const Visit *outer, Text name)
{
    Buffer from = {0};
    Buffer to = {0};
    buffer_append_string(&from, outer->from);
    buffer_append_string(&to, outer->to);
    path_append(&from, name);
    path_append(&to, name);
    Visit visit = {buffer_string(&from), buffer_string(&to), outer};
    int status = os_is_directory(visit.from) ? copy_tree(tool, &visit)
                                             : copy_one(tool, visit.from, visit.to);
    buffer_free(&from);
    buffer_free(&to);
    return status;
}

// The depth is bounded by the longest path that the system takes.
static int copy_tree(const Tool *tool, Visit *visit)
{
    OsError error = os_file_info(visit->from, FOLLOW_LINKS, &visit->source);
    for (const Visit *outer = visit->outer; outer && !error; outer = outer->outer) {
        if (is_same_file(&visit->source, &outer->copy))
            return 0; // The copy lies within the original, and must not be copied in turn.
        if (is_same_file(&visit->source, &outer->source))
            error = ELOOP;
    }
    Values names = {0};
    error = error ? error : os_list_directory(visit->from, &names);
    error = error ? error : os_make_directories(text_of(visit->to));
    error = error ? error : os_file_info(visit->to, FOLLOW_LINKS, &visit->copy);
    int status = check_copy(tool, visit->from, visit->to, error);
    for (size_t i = 0; i < names.count && status == 0; i++)
        status = copy_entry(tool, visit, value_text(names.items[i]));
    values_free(&names);
    return status;
}

static int copy_directories(const Tool *tool, Args args)
{
    int status = 0;
    for (size_t i = 0; i + 1 < args.count; i++)
        status |= copy_tree(tool, &(Visit){args.items[i]->bytes, args_last(args)->bytes});
    return status;
}

const Tool copy_tools[] = {
    {"copy",
     copy,
     {2, MANY},
     "<file>... <destination> | -t <directory> <file>...",
     "Copies a file to a name, or files into a directory.",
     ALWAYS},
    {"copy_if_different",
     copy_to_last,
     {2, MANY},
     "<file>... <destination>",
     "Copies those files whose copies differ.",
     IF_DIFFERENT},
    {"copy_if_newer",
     copy_to_last,
     {2, MANY},
     "<file>... <destination>",
     "Copies those files whose copies are older.",
     IF_NEWER},
    {"copy_directory",
     copy_directories,
     {2, MANY},
     "<directory>... <destination>",
     "Copies all that the directories hold.",
     ALWAYS},
    {"copy_directory_if_different",
     copy_directories,
     {2, MANY},
     "<directory>... <destination>",
     "Copies those files in the directories whose copies differ.",
     IF_DIFFERENT},
    {"copy_directory_if_newer",
     copy_directories,
     {2, MANY},
     "<directory>... <destination>",
     "Copies those files in the directories whose copies are older.",
     IF_NEWER},
    {0},
};
