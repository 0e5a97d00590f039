// file(READ_ELF), and the RPATH sub-commands that generated install scripts call.
#include "commands/file_binary.h"

#include "commands/builtins.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "formats/elf_rpath.h"
#include "os/file.h"
#include "os/stream.h"

Binary binary_open(const char *path)
{
    Binary binary;
    binary.error = os_map_file(path, &binary.mapping);
    binary.verdict = elf_parse(binary.mapping.contents, &binary.elf);
    return binary;
}

void binary_close(Binary *binary)
{
    os_unmap_file(&binary->mapping);
}

Status binary_fail(Interp *interp, const Value *path, const Binary *binary)
{
    if (binary->error)
        return fail_os(interp, path, "read", value_text(path), binary->error);
    if (binary->verdict == ELF_DAMAGED)
        return fail(interp, path,
                    "%s is a damaged ELF file: its headers do not fit its contents" HINT
                    "it may be cut short; build or copy it again",
                    QUOTE(path));
    return fail(interp, path, "%s is not an ELF file" HINT "name a program or a shared library",
                QUOTE(path));
}

// The RPATH sub-commands have their keywords in the same places.
enum { KEY_FILE, KEY_PATH, KEY_OLD_PATH, KEY_DROP_PRECEDING, KEY_COUNT };

static const Keyword remove_keywords[] = {[KEY_FILE] = {"FILE", KEYWORD_VALUE}, {0}};

static const Keyword check_keywords[] = {
    [KEY_FILE] = {"FILE", KEYWORD_VALUE}, [KEY_PATH] = {"RPATH", KEYWORD_VALUE}, {0}};

static const Keyword set_keywords[] = {
    [KEY_FILE] = {"FILE", KEYWORD_VALUE}, [KEY_PATH] = {"NEW_RPATH", KEYWORD_VALUE}, {0}};

static const Keyword change_keywords[] = {
    [KEY_FILE] = {"FILE", KEYWORD_VALUE},
    [KEY_PATH] = {"NEW_RPATH", KEYWORD_VALUE},
    [KEY_OLD_PATH] = {"OLD_RPATH", KEYWORD_VALUE},
    [KEY_DROP_PRECEDING] = {"INSTALL_REMOVE_ENVIRONMENT_RPATH", KEYWORD_FLAG, "3.16"},
    {0},
};

// Every keyword that takes a value is required.
static Status read_clauses(Interp *interp, Args args, Clause clauses[KEY_COUNT])
{
    const Keyword *keywords = current_command(interp)->keywords;
    if (keywords_parse(interp, keywords, args, clauses) != STATUS_OK)
        return STATUS_ERROR;
    for (size_t id = 0; keywords[id].name; id++) {
        if (keywords[id].kind == KEYWORD_VALUE && !clauses[id].word)
            return fail_usage(interp, NULL, "%s is missing", keywords[id].name);
    }
    Value *file = clause_value(&clauses[KEY_FILE]);
    return file->length > 0 ? STATUS_OK : fail_usage(interp, file, "the name after FILE is empty");
}

static Status require_file(Interp *interp, const Value *path)
{
    FileInfo info;
    OsError error = os_file_info(path->bytes, FOLLOW_LINKS, &info);
    if (info.kind == FILE_DIRECTORY)
        error = EISDIR;
    return error ? fail_os(interp, path, "read", value_text(path), error) : STATUS_OK;
}

// The file keeps its time, by which the next installation will tell that it is up to date.
static OsError apply_patches(const char *path, const ElfPatches *patches)
{
    FileInfo before;
    int descriptor;
    OsError error = os_file_info(path, FOLLOW_LINKS, &before);
    if (error || (error = os_open_for_patching(path, &descriptor)))
        return error;
    for (size_t i = 0; i < patches->count && !error; i++) {
        error = os_seek(descriptor, patches->items[i].offset);
        error = error ? error : os_write_all(descriptor, buffer_text(&patches->items[i].bytes));
    }
    error = os_close(descriptor, error);
    if (error)
        return error;
    // Writing has cleared the SETUID and SETGID bits. Only the owner may put them and the time
    // back, and the change stands without that.
    (void)os_set_permissions(path, before.permissions);
    (void)os_set_times(path, FOLLOW_LINKS, before.accessed, before.modified);
    return 0;
}

// A null `new_path` means that it is being removed.
static Status patch_file(Interp *interp, const Value *file, const ElfPatches *patches,
                         const Value *new_path)
{
    if (patches->count == 0)
        return STATUS_OK;
    OsError error = apply_patches(file->bytes, patches);
    if (error)
        return fail_os(interp, file, "change", value_text(file), error);
    Buffer line = STACK_BUFFER;
    if (new_path)
        buffer_printf(&line, "Set non-toolchain portion of runtime path of \"%s\" to \"%s\"",
                      file->bytes, new_path->bytes);
    else
        buffer_printf(&line, "Removed runtime path from \"%s\"", file->bytes);
    Status status = output_status(interp, buffer_text(&line));
    buffer_free(&line);
    return status;
}

static Status fail_on_plan(Interp *interp, const Clause clauses[], RpathPlan plan)
{
    Value *file = clause_value(&clauses[KEY_FILE]);
    Value *new_path = clause_value(&clauses[KEY_PATH]);
    Value *old_path = clause_value(&clauses[KEY_OLD_PATH]);
    if (plan.outcome == RPATH_ABSENT)
        return fail(interp, file,
                    "%s has no runtime path to change" HINT
                    "one cannot be added afterwards; link the file with -Wl,-rpath",
                    QUOTE(file));
    if (plan.outcome == RPATH_TOO_LONG)
        return fail(interp, new_path,
                    "%s does not fit in %s, whose runtime path has room for %zu byte%s" HINT
                    "link the file with a longer path, padded with colons if need be",
                    QUOTE(new_path), QUOTE(file), plan.room, plural(plan.room));
    return fail(interp, old_path,
                "the runtime path of %s is %s, which does not contain %s" HINT
                "the file may have been linked with other settings; build it again",
                QUOTE(file), QUOTE_TEXT(plan.current), QUOTE_TEXT(value_text_or_empty(old_path)));
}

static Status edit_binary(Interp *interp, const Clause clauses[], const Binary *binary)
{
    Value *file = clause_value(&clauses[KEY_FILE]);
    Value *new_path = clause_value(&clauses[KEY_PATH]);
    Value *old_path = clause_value(&clauses[KEY_OLD_PATH]);
    Text to = value_text_or_empty(new_path);
    // Any other file is already without a runtime path.
    if (binary->verdict != ELF_VALID)
        return to.length > 0 ? binary_fail(interp, file, binary) : STATUS_OK;
    ElfPatches patches = {0};
    RpathPlan plan = {RPATH_PLANNED};
    RpathEdit edit = {!old_path, clauses[KEY_DROP_PRECEDING].word != NULL,
                      value_text_or_empty(old_path), to};
    if (new_path)
        plan = elf_rpath_plan_edit(&binary->elf, edit, &patches);
    else
        elf_rpath_plan_removal(&binary->elf, &patches);
    Status status = plan.outcome == RPATH_PLANNED ? patch_file(interp, file, &patches, new_path)
                                                  : fail_on_plan(interp, clauses, plan);
    elf_patches_free(&patches);
    return status;
}

// RPATH_CHANGE, RPATH_SET and RPATH_REMOVE differ only in which paths they are given.
static Status file_rpath_edit(Interp *interp, Args args)
{
    Clause clauses[KEY_COUNT] = {{0}};
    if (read_clauses(interp, args, clauses) != STATUS_OK)
        return STATUS_ERROR;
    Value *file = clause_value(&clauses[KEY_FILE]);
    if (require_file(interp, file) != STATUS_OK)
        return STATUS_ERROR;
    Binary binary = binary_open(file->bytes);
    Status status = edit_binary(interp, clauses, &binary);
    binary_close(&binary);
    return status;
}

static Status file_rpath_check(Interp *interp, Args args)
{
    Clause clauses[KEY_COUNT] = {{0}};
    if (read_clauses(interp, args, clauses) != STATUS_OK)
        return STATUS_ERROR;
    Value *file = clause_value(&clauses[KEY_FILE]);
    FileKind kind = os_file_kind(file->bytes, FOLLOW_LINKS);
    if (kind == FILE_MISSING || kind == FILE_DIRECTORY)
        return STATUS_OK;
    Binary binary = binary_open(file->bytes);
    bool matches = elf_rpath_matches(&binary.elf, args_text(clauses[KEY_PATH].values, 0));
    binary_close(&binary);
    // If this fails, so will installing the file afresh, with a better explanation.
    if (!matches)
        (void)os_remove_file(file->bytes);
    return STATUS_OK;
}

enum { READ_RPATH, READ_RUNPATH, READ_CAPTURE_ERROR, READ_KEYWORD_COUNT };

static const Keyword read_keywords[] = {
    [READ_RPATH] = {"RPATH", KEYWORD_VALUE},
    [READ_RUNPATH] = {"RUNPATH", KEYWORD_VALUE},
    [READ_CAPTURE_ERROR] = {"CAPTURE_ERROR", KEYWORD_VALUE},
    {0},
};

static void store_path(Interp *interp, Value *name, const Elf *elf, ElfTag tag)
{
    size_t index = elf_find(elf, tag, 0);
    if (!name || index == NOT_FOUND)
        return;
    Buffer list = STACK_BUFFER;
    buffer_append_replacing(&list, elf_string(elf, index), TEXT(":"), TEXT(";"));
    variable_set_buffer(interp, name, &list);
}

static Status file_read_elf(Interp *interp, Args args)
{
    Value *file = args.items[0];
    Value *names[READ_KEYWORD_COUNT] = {0};
    Args rest = args_from(args, 1);
    for (Clause clause; clause_next(read_keywords, &rest, &clause);) {
        if (clause.id != NOT_FOUND && clause.values.count > 0 && clause_value(&clause)->length > 0)
            names[clause.id] = clause_value(&clause);
    }
    if (require_file(interp, file) != STATUS_OK)
        return STATUS_ERROR;
    Binary binary = binary_open(file->bytes);
    store_path(interp, names[READ_RPATH], &binary.elf, ELF_RPATH);
    store_path(interp, names[READ_RUNPATH], &binary.elf, ELF_RUNPATH);
    binary_close(&binary);
    if (binary.verdict == ELF_VALID)
        return STATUS_OK;
    if (!names[READ_CAPTURE_ERROR])
        return binary_fail(interp, file, &binary);
    variable_set_text(interp, names[READ_CAPTURE_ERROR], TEXT("not a valid ELF file"));
    return STATUS_OK;
}

const CommandSpec file_binary_subcommands[] = {
    {"GET_RUNTIME_DEPENDENCIES",
     file_get_runtime_dependencies,
     {0, MANY},
     "file(GET_RUNTIME_DEPENDENCIES [RESOLVED_DEPENDENCIES_VAR <out-var>] "
     "[UNRESOLVED_DEPENDENCIES_VAR <out-var>] [CONFLICTING_DEPENDENCIES_PREFIX <prefix>] "
     "[EXECUTABLES <file>...] [LIBRARIES <file>...] [MODULES <file>...] [DIRECTORIES <dir>...] "
     "[{PRE|POST}_{INCLUDE|EXCLUDE}_REGEXES <regex>...] [POST_{INCLUDE|EXCLUDE}_FILES <file>...])",
     "Finds the shared libraries that programs and libraries need, directly or not.",
     "3.16",
     runtime_dependency_keywords},
    {"READ_ELF",
     file_read_elf,
     {3, MANY},
     "file(READ_ELF <file> [RPATH <out-var>] [RUNPATH <out-var>] [CAPTURE_ERROR <out-var>])",
     "Reads the runtime paths of a program or library as lists.",
     "3.9",
     read_keywords},
    {"RPATH_CHANGE",
     file_rpath_edit,
     {6, MANY},
     "file(RPATH_CHANGE FILE <file> OLD_RPATH <path> NEW_RPATH <path> "
     "[INSTALL_REMOVE_ENVIRONMENT_RPATH])",
     "Replaces part of the runtime path of a program or library.",
     .keywords = change_keywords},
    {"RPATH_CHECK",
     file_rpath_check,
     {4, MANY},
     "file(RPATH_CHECK FILE <file> RPATH <path>)",
     "Deletes a program or library unless it has this runtime path.",
     .keywords = check_keywords},
    {"RPATH_REMOVE",
     file_rpath_edit,
     {2, MANY},
     "file(RPATH_REMOVE FILE <file>)",
     "Removes the runtime path of a program or library.",
     .keywords = remove_keywords},
    {"RPATH_SET",
     file_rpath_edit,
     {4, MANY},
     "file(RPATH_SET FILE <file> NEW_RPATH <path>)",
     "Replaces the whole runtime path of a program or library.",
     "3.21",
     set_keywords},
    {0},
};
