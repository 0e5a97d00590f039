// Making, removing, renaming and copying one thing at a time.
#include "commands/file.h"
#include "formats/path.h"
#include "os/directory.h"
#include "os/replace.h"

static const Keyword make_directory_keywords[] = {{"RESULT", KEYWORD_VALUE, "3.31"}, {0}};

static Status fail_to_make(Interp *interp, const Clause *result, Value *name, OsError error)
{
    Value *path = file_full_path(interp, name);
    Buffer outcome = STACK_BUFFER;
    buffer_printf(&outcome, "Failed to create directory: %s Error: %s", path->bytes,
                  os_error_text(error));
    Status status = STATUS_OK;
    if (!file_store_result(interp, result, buffer_text(&outcome)))
        status = fail_os(interp, name, "make the directory", value_text(path), error);
    buffer_free(&outcome);
    value_release(path);
    return status;
}

static Status file_make_directory(Interp *interp, Args args)
{
    size_t count = args_find(args, TEXT("RESULT"));
    count = count == NOT_FOUND ? args.count : count;
    Clause result;
    Status status =
        file_parse_options(interp, make_directory_keywords, args_from(args, count), &result);
    if (status)
        return status;
    for (size_t i = 0; i < count; i++) {
        Value *path = file_full_path(interp, args.items[i]);
        OsError error = file_make_directories(interp, value_text(path));
        value_release(path);
        if (error)
            return fail_to_make(interp, &result, args.items[i], error);
    }
    file_store_result(interp, &result, TEXT("0"));
    return STATUS_OK;
}

// What cannot be removed stays without a word: scripts use this to tidy up as far as they can.
static Status file_remove(Interp *interp, Args args)
{
    bool recurses = current_command(interp)->variant;
    Status status = STATUS_OK;
    for (size_t i = 0; i < args.count && !status; i++) {
        if (args.items[i]->length == 0) {
            status = report(interp, SEVERITY_DEVELOPER, args.items[i],
                            "an empty path is ignored" HINT
                            "check the variable that should have named the file");
            continue;
        }
        Value *path = file_full_path(interp, args.items[i]);
        if (recurses && os_is_directory(path->bytes))
            (void)os_remove_tree(path->bytes);
        else
            (void)os_remove_file(path->bytes);
        value_release(path);
    }
    return status;
}

// The two paths of a sub-command, in full, and its options.
enum { RESULT, NO_REPLACE, ONLY_IF_DIFFERENT = NO_REPLACE, INPUT_MAY_BE_RECENT, MOST_OPTIONS };
typedef struct {
    Args args;
    Value *from;
    Value *to;
    Clause options[MOST_OPTIONS];
} Move;

static Status run_move(Interp *interp, Args args, Status (*act)(Interp *interp, const Move *move))
{
    Move move = {args};
    Status status = file_parse_options(interp, current_command(interp)->keywords,
                                       args_from(args, 2), move.options);
    if (status)
        return status;
    move.from = file_full_path(interp, args.items[0]);
    move.to = file_full_path(interp, args.items[1]);
    status = act(interp, &move);
    value_release(move.from);
    value_release(move.to);
    return status;
}

static const Keyword rename_keywords[] = {
    [RESULT] = {"RESULT", KEYWORD_VALUE, "3.21"},
    [NO_REPLACE] = {"NO_REPLACE", KEYWORD_FLAG, "3.21"},
    {0},
};

static Status rename_one(Interp *interp, const Move *move)
{
    const Clause *result = &move->options[RESULT];
    bool has_source = os_file_kind(move->from->bytes, KEEP_LINKS) != FILE_MISSING;
    if (move->options[NO_REPLACE].word && has_source &&
        os_file_kind(move->to->bytes, KEEP_LINKS) != FILE_MISSING) {
        if (file_store_result(interp, result, TEXT("NO_REPLACE")))
            return STATUS_OK;
        return fail(interp, move->args.items[1],
                    "%s exists, and NO_REPLACE forbids replacing it" HINT
                    "add RESULT <variable> to go on in that case",
                    QUOTE(move->to));
    }
    OsError error = os_rename(move->from->bytes, move->to->bytes);
    if (file_store_result(interp, result, text_of(error ? os_error_text(error) : "0")) || !error)
        return STATUS_OK;
    if (!has_source)
        return fail_os(interp, move->args.items[0], "rename", value_text(move->from), error);
    if (error == EXDEV)
        return fail(interp, move->args.items[1],
                    "cannot rename %s to %s, which is on another file system" HINT
                    "copy it there and remove the original",
                    QUOTE(move->from), QUOTE(move->to));
    return fail_os(interp, move->args.items[1], "rename to", value_text(move->to), error);
}

static Status file_rename(Interp *interp, Args args)
{
    return run_move(interp, args, rename_one);
}

static const Keyword copy_file_keywords[] = {
    [RESULT] = {"RESULT", KEYWORD_VALUE},
    [ONLY_IF_DIFFERENT] = {"ONLY_IF_DIFFERENT", KEYWORD_FLAG},
    [INPUT_MAY_BE_RECENT] = {"INPUT_MAY_BE_RECENT", KEYWORD_FLAG, "3.26"}, // Matters on Windows.
    {0},
};

// Creating "name/" fails for its slash, whatever is there, once the directory above it is found.
static bool names_directory(Text path)
{
    if (!text_ends_with(path, TEXT("/")))
        return false;
    while (text_ends_with(path, TEXT("/")))
        path.length--;
    Value *above = value_new(path_directory(path));
    bool is_reached = above->length == 0 || os_is_directory(above->bytes);
    value_release(above);
    return is_reached;
}

static Status fail_to_copy(Interp *interp, const Move *move, OsError error)
{
    bool blames_input = !os_can_access(move->from->bytes, ACCESS_READ);
    if (!blames_input && names_directory(value_text(move->to)))
        error = EISDIR;
    Buffer outcome = STACK_BUFFER;
    buffer_printf(&outcome, "%s (%s)", os_error_text(error), blames_input ? "input" : "output");
    bool is_stored = file_store_result(interp, &move->options[RESULT], buffer_text(&outcome));
    buffer_free(&outcome);
    if (is_stored)
        return STATUS_OK;
    if (blames_input)
        return fail_os(interp, move->args.items[0], "read", value_text(move->from), error);
    return fail_os(interp, move->args.items[1], "write", value_text(move->to), error);
}

static Status copy_one(Interp *interp, const Move *move)
{
    const Clause *result = &move->options[RESULT];
    bool from_directory = os_file_kind(move->from->bytes, KEEP_LINKS) == FILE_DIRECTORY;
    if (from_directory || os_file_kind(move->to->bytes, KEEP_LINKS) == FILE_DIRECTORY) {
        if (file_store_result(interp, result,
                              from_directory ? TEXT("cannot copy a directory")
                                             : TEXT("cannot copy to a directory")))
            return STATUS_OK;
        return fail(interp, move->args.items[from_directory ? 0 : 1],
                    "%s is a directory, and COPY_FILE needs the names of two files" HINT
                    "file(COPY ... DESTINATION <directory>) works with directories",
                    QUOTE(from_directory ? move->from : move->to));
    }
    bool is_needed = !move->options[ONLY_IF_DIFFERENT].word ||
                     !os_same_contents(move->from->bytes, move->to->bytes);
    OsError error = is_needed ? os_copy_file(move->from->bytes, move->to->bytes) : 0;
    if (error)
        return fail_to_copy(interp, move, error);
    file_store_result(interp, result, TEXT("0"));
    return STATUS_OK;
}

static Status file_copy_file(Interp *interp, Args args)
{
    return run_move(interp, args, copy_one);
}

const CommandSpec file_manage_subcommands[] = {
    {"MAKE_DIRECTORY",
     file_make_directory,
     {0, MANY},
     "file(MAKE_DIRECTORY <directory>... [RESULT <out-var>])",
     "Makes directories and any that are missing above them.",
     .keywords = make_directory_keywords},
    {"REMOVE", file_remove, {0, MANY}, "file(REMOVE <file>...)", "Removes files, if they exist."},
    {"REMOVE_RECURSE",
     file_remove,
     {0, MANY},
     "file(REMOVE_RECURSE <path>...)",
     "Removes files, and directories with all that is in them.",
     .variant = true},
    {"RENAME",
     file_rename,
     {2, MANY},
     "file(RENAME <old> <new> [RESULT <out-var>] [NO_REPLACE])",
     "Moves a file or directory within a file system.",
     .keywords = rename_keywords},
    {"COPY_FILE",
     file_copy_file,
     {2, MANY},
     "file(COPY_FILE <from> <to> [RESULT <out-var>] [ONLY_IF_DIFFERENT] [INPUT_MAY_BE_RECENT])",
     "Copies one file to a new name.",
     "3.21",
     copy_file_keywords},
    {0},
};
