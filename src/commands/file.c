// file(): the command's row, and the helpers that its sub-commands share.
#include "commands/file.h"

#include "commands/builtins.h"
#include "commands/path_lookup.h"
#include "eval/variables.h"
#include "formats/path.h"
#include "os/directory.h"

Value *file_full_path(const Interp *interp, Value *path)
{
    if (path_is_absolute(value_text(path)))
        return value_retain(path);
    Value *parts[] = {interp->directory, path};
    return args_join((Args){parts, COUNT_OF(parts)}, TEXT("/"));
}

static Text with_single_root(Text path)
{
    return text_from(path, text_starts_with(path, TEXT("//")) ? 1 : 0);
}

static void append_way(Buffer *out, Text from, Text to)
{
    size_t start = out->length;
    // To CMake "//" is another root, so the way to or from there leads through the top.
    bool changes_root = text_starts_with(to, TEXT("//")) != text_starts_with(from, TEXT("//"));
    from = with_single_root(from);
    to = with_single_root(to);
    path_relative(out, from, changes_root ? TEXT("/") : to);
    // A way that only goes up ends with a slash.
    if (out->length > start && (changes_root || path_is_within(from, to)))
        buffer_append_byte(out, '/');
    if (changes_root)
        buffer_append(out, text_from(to, 1));
}

void file_relative_path(const Interp *interp, Text directory, Text path, Buffer *out)
{
    Buffer from = STACK_BUFFER;
    Buffer to = STACK_BUFFER;
    lookup_full_path(interp, directory, value_text(interp->directory), &from);
    lookup_full_path(interp, path, value_text(interp->directory), &to);
    append_way(out, buffer_text(&from), buffer_text(&to));
    buffer_free(&from);
    buffer_free(&to);
}

OsError file_make_directories(const Interp *interp, Text path)
{
    Buffer tidy = STACK_BUFFER;
    lookup_tidy_path(interp, path, &tidy);
    OsError error = os_make_directories(buffer_text(&tidy));
    buffer_free(&tidy);
    return error;
}

OsError file_make_parents(const Interp *interp, Text path)
{
    Text directory = path_directory(path);
    return directory.length > 0 ? file_make_directories(interp, directory) : 0;
}

Status file_parse_options(Interp *interp, const Keyword *keywords, Args args, Clause clauses[])
{
    for (size_t id = 0; keywords[id].name; id++)
        clauses[id] = (Clause){.id = id};
    for (Clause clause; clause_next(keywords, &args, &clause);) {
        if (clause.id == NOT_FOUND)
            return fail_unknown_word(interp, clause.word, "keyword", keywords);
        if (keywords[clause.id].kind == KEYWORD_FLAG || clause.values.count > 0)
            clauses[clause.id] = clause;
    }
    return STATUS_OK;
}

bool file_store_result(Interp *interp, const Clause *result, Text outcome)
{
    Value *name = clause_value(result);
    if (!name || name->length == 0)
        return false;
    variable_set_text(interp, name, outcome);
    return true;
}

const CommandSpec file_commands[] = {
    {"file", .usage = "file(<sub-command> ...)",
     .summary = "Reads, writes, finds, copies and otherwise handles files.",
     .subcommands =
         TABLES(file_read_subcommands, file_strings_subcommands, file_write_subcommands,
                file_generate_subcommands, file_configure_subcommands, file_glob_subcommands,
                file_manage_subcommands, file_copy_subcommands, file_link_subcommands,
                file_chmod_subcommands, file_path_subcommands, file_transfer_subcommands,
                file_lock_subcommands, file_archive_subcommands, file_binary_subcommands)},
    {0},
};
