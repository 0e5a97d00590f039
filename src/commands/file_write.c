// file(WRITE), file(APPEND) and file(TOUCH).
#include "commands/configure_output.h"
#include "commands/file.h"
#include "eval/expand.h"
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

enum { MOST_PIECES = 16, LONG_CONTENTS = 1 << 18 };

// Borrows the texts that make up a long quoted argument. Returns how many, or zero if it is another
// kind of argument.
static size_t find_long_pieces(Interp *interp, Argument *argument, Text pieces[MOST_PIECES])
{
    const Template *template = argument_template(interp->frame->script, argument);
    if (argument->kind != ARGUMENT_QUOTED || template->shape != TEMPLATE_PIECES)
        return 0;
    size_t count = 0, length = 0;
    for (const Piece *piece = template->pieces; piece; piece = piece->next) {
        if (count == MOST_PIECES || (piece->kind != PIECE_TEXT && piece->kind != PIECE_VARIABLE))
            return 0;
        pieces[count] =
            piece->kind == PIECE_TEXT
                ? piece->text
                : value_text_or_empty(symbol_read(interp, piece->variable, READ_BY_REFERENCE));
        length += pieces[count++].length;
    }
    return length >= LONG_CONTENTS ? count : 0;
}

// Shortcut "write in pieces": file(WRITE <file> "head ${megabytes} tail") need not join its text
// first. Valid if all goes well; after a failure the general path starts again and says why.
static Status file_write_shortcut(Interp *interp, Node *node)
{
    Text pieces[MOST_PIECES];
    size_t count =
        node->argument_count == 3 ? find_long_pieces(interp, &node->arguments[2], pieces) : 0;
    if (count == 0 || configure_is_forbidden(interp))
        return STATUS_DECLINED;
    Value *name = expand_single(interp, &node->arguments[1]);
    Value *path = name ? file_full_path(interp, name) : NULL;
    bool is_written = path && !os_write_over(path->bytes, pieces, count);
    value_release(path);
    value_release(name);
    return is_written ? STATUS_OK : STATUS_DECLINED;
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
     .variant = WRITE_TRUNCATE,
     .shortcut = file_write_shortcut},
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
