// file(CREATE_LINK) and file(READ_SYMLINK).
#include "base/memory.h"
#include "commands/file.h"
#include "eval/variables.h"
#include "formats/path.h"
#include "os/directory.h"
#include "os/replace.h"

enum { RESULT, COPY_ON_ERROR, SYMBOLIC, KEYWORD_COUNT };
static const Keyword link_keywords[] = {
    [RESULT] = {"RESULT", KEYWORD_VALUE},
    [COPY_ON_ERROR] = {"COPY_ON_ERROR", KEYWORD_FLAG},
    [SYMBOLIC] = {"SYMBOLIC", KEYWORD_FLAG},
    {0},
};

typedef struct {
    Interp *interp;
    Value *original, *name;           // As they were given.
    Value *original_path, *name_path; // In full.
    Clause options[KEYWORD_COUNT];
    bool is_symbolic;
    bool to_directory;
    bool handles_trees; // CMP0205: directories are replaced and copied with their contents.
} Link;

// Hands a failure to the script if it gave RESULT; the wording is then CMake's, which scripts test.
PRINTF_LIKE(2, 3) static bool store_failure(const Link *link, const char *format, ...)
{
    Buffer outcome = STACK_BUFFER;
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&outcome, format, arguments);
    va_end(arguments);
    bool is_stored = file_store_result(link->interp, &link->options[RESULT], buffer_text(&outcome));
    buffer_free(&outcome);
    return is_stored;
}

static Status succeed(const Link *link)
{
    file_store_result(link->interp, &link->options[RESULT], TEXT("0"));
    return STATUS_OK;
}

static Status fail_to_link(const Link *link, OsError error)
{
    const char *reason = error == ENOTSUP ? "not supported" : os_error_text(error);
    if (store_failure(link, "failed to create %slink '%s': %s",
                      link->is_symbolic ? "symbolic " : "", link->name->bytes, reason))
        return STATUS_OK;
    if (link->to_directory && !link->is_symbolic)
        return fail(link->interp, link->original,
                    "%s is a directory, which cannot have a hard link" HINT "add SYMBOLIC",
                    QUOTE(link->original));
    return fail_os(link->interp, link->name, "make the link", value_text(link->name_path), error);
}

static Status warn_about_directory(const Link *link)
{
    Status status = STATUS_OK;
    if (!link->to_directory || policy_state(link->interp, 205) != POLICY_UNSET)
        return status;
    if (!link->is_symbolic)
        status =
            warn_policy(link->interp, 205, link->original,
                        "%s is a directory, which cannot have a hard link", QUOTE(link->original));
    if (!status && link->options[COPY_ON_ERROR].word)
        status = warn_policy(
            link->interp, 205, link->original,
            "if the link fails, only the new behaviour copies what is in the directory %s",
            QUOTE(link->original));
    return status;
}

// Whether the original lies at or below `path`, which is not a symlink.
static bool holds_original(const Link *link, const char *path)
{
    Buffer outer = STACK_BUFFER;
    Buffer inner = STACK_BUFFER;
    bool holds = !os_real_path(path, &outer) && !os_real_path(link->original_path->bytes, &inner) &&
                 path_is_within(buffer_text(&inner), buffer_text(&outer));
    buffer_free(&outer);
    buffer_free(&inner);
    return holds;
}

// Frees the link's name, but never at the cost of the original.
static OsError make_way(const Link *link)
{
    const char *path = link->name_path->bytes;
    FileKind kind = os_file_kind(path, KEEP_LINKS);
    if (kind == FILE_MISSING)
        return 0;
    if (kind == FILE_DIRECTORY && !link->handles_trees)
        return EISDIR;
    // A relative symlink is read from its own directory, so its original is somewhere else.
    bool is_elsewhere = link->is_symbolic && !path_is_absolute(value_text(link->original)) &&
                        text_contains_byte(value_text(link->name), '/');
    if (kind != FILE_SYMLINK && !is_elsewhere && holds_original(link, path))
        return EBUSY;
    return os_remove_tree(path);
}

// Copies what the links in a tree lead to. `top` is where the whole copy goes.
static OsError copy_tree(Buffer *from, Buffer *to, const char *top)
{
    if (!os_is_directory(buffer_string(from)))
        return os_copy_file(buffer_string(from), buffer_string(to));
    if (os_same_file(buffer_string(from), top))
        return ELOOP;
    Values names = {0};
    OsError error = os_list_directory(buffer_string(from), &names);
    error = error ? error : os_make_directories(buffer_text(to));
    size_t from_length = from->length;
    size_t to_length = to->length;
    for (size_t i = 0; i < names.count && !error; i++) {
        path_append(from, value_text(names.items[i]));
        path_append(to, value_text(names.items[i]));
        error = copy_tree(from, to, top);
        from->length = from_length;
        to->length = to_length;
    }
    values_free(&names);
    return error;
}

static Status copy_instead(const Link *link)
{
    Buffer from = STACK_BUFFER;
    Buffer to = STACK_BUFFER;
    buffer_append(&from, value_text(link->original_path));
    buffer_append(&to, value_text(link->name_path));
    OsError error = file_make_parents(link->interp, buffer_text(&to));
    if (!error && link->to_directory && !link->handles_trees)
        error = os_make_directories(buffer_text(&to));
    else if (!error)
        error = copy_tree(&from, &to, link->name_path->bytes);
    buffer_free(&from);
    buffer_free(&to);
    if (!error)
        return succeed(link);
    if (store_failure(link, "Copy failed: %s", os_error_text(error)))
        return STATUS_OK;
    return fail_os(link->interp, link->name, "link or copy to", value_text(link->name_path), error);
}

// Then the name is not freed first, so that a copy that fails leaves the old file whole.
static bool may_copy_over_file(const Link *link)
{
    if (!link->options[COPY_ON_ERROR].word || link->is_symbolic || link->to_directory)
        return false;
    char *directory = text_duplicate(path_directory(value_text(link->name_path)));
    bool may = os_file_kind(link->name_path->bytes, KEEP_LINKS) == FILE_REGULAR &&
               os_can_access(directory, ACCESS_WRITE) &&
               !holds_original(link, link->name_path->bytes);
    free(directory);
    return may;
}

static Status make_link(const Link *link)
{
    if (may_copy_over_file(link))
        return os_replace_by_hard_link(link->original_path->bytes, link->name_path->bytes)
                   ? copy_instead(link)
                   : succeed(link);
    OsError error = make_way(link);
    if (error &&
        store_failure(link,
                      "Failed to create link '%s' because existing path cannot be removed: %s\n",
                      link->name->bytes, os_error_text(error)))
        return STATUS_OK;
    if (error == EBUSY)
        return fail(link->interp, link->name,
                    "replacing %s would remove the original" HINT "give the link another name",
                    QUOTE(link->name));
    if (error)
        return fail_os(link->interp, link->name, "replace", value_text(link->name_path), error);
    if (link->is_symbolic)
        error = os_make_symlink(link->original->bytes, link->name_path->bytes);
    else if (link->to_directory && link->handles_trees)
        error = ENOTSUP;
    else
        error = os_make_hard_link(link->original_path->bytes, link->name_path->bytes);
    if (!error)
        return succeed(link);
    return link->options[COPY_ON_ERROR].word ? copy_instead(link) : fail_to_link(link, error);
}

static Status check_and_make_link(Link *link)
{
    if (text_equal(value_text(link->original), value_text(link->name))) {
        if (store_failure(link, "CREATE_LINK cannot use same file and newfile"))
            return STATUS_OK;
        return fail(link->interp, link->name,
                    "%s cannot be a link to itself" HINT "give the link another name",
                    QUOTE(link->name));
    }
    FileInfo original = {0};
    OsError error = ENOENT;
    if (link->original->length > 0)
        error = os_file_info(link->original_path->bytes, FOLLOW_LINKS, &original);
    if (error && !link->is_symbolic) {
        if (store_failure(link, "Cannot hard link '%s' as it does not exist.",
                          link->original->bytes))
            return STATUS_OK;
        return fail_os(link->interp, link->original, "make a hard link to",
                       value_text(link->original_path), error);
    }
    // In full, an empty name would stand for the working directory.
    if (link->name->length == 0)
        return fail_to_link(link, ENOENT);
    link->to_directory = original.kind == FILE_DIRECTORY;
    Status status = warn_about_directory(link);
    return status ? status : make_link(link);
}

static Status file_create_link(Interp *interp, Args args)
{
    Link link = {interp, args.items[0], args.items[1]};
    Status status = file_parse_options(interp, link_keywords, args_from(args, 2), link.options);
    if (status)
        return status;
    link.is_symbolic = link.options[SYMBOLIC].word;
    link.handles_trees = policy_state(interp, 205) == POLICY_NEW;
    link.original_path = file_full_path(interp, link.original);
    link.name_path = file_full_path(interp, link.name);
    status = check_and_make_link(&link);
    value_release(link.original_path);
    value_release(link.name_path);
    return status;
}

static Status file_read_symlink(Interp *interp, Args args)
{
    Value *path = file_full_path(interp, args.items[0]);
    Buffer target = STACK_BUFFER;
    OsError error = os_read_link(path->bytes, &target);
    Status status = STATUS_OK;
    if (error == EINVAL)
        status = fail(interp, args.items[0],
                      "%s is not a symlink" HINT "test it with if(IS_SYMLINK) first", QUOTE(path));
    else if (error)
        status = fail_os(interp, args.items[0], "read the symlink", value_text(path), error);
    else
        variable_set_buffer(interp, args.items[1], &target);
    buffer_free(&target);
    value_release(path);
    return status;
}

const CommandSpec file_link_subcommands[] = {
    {"READ_SYMLINK",
     file_read_symlink,
     {2, 2},
     "file(READ_SYMLINK <link> <out-var>)",
     "Reads the path that a symlink holds.",
     "3.14"},
    {"CREATE_LINK",
     file_create_link,
     {2, MANY},
     "file(CREATE_LINK <original> <link> [RESULT <out-var>] [COPY_ON_ERROR] [SYMBOLIC])",
     "Makes a hard link or a symlink, replacing what has its name.",
     "3.14",
     link_keywords},
    {0},
};
