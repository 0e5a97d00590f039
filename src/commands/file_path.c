// The sub-commands of file() that turn one path into another.
#include "commands/file.h"
#include "commands/path_lookup.h"
#include "eval/variables.h"
#include "formats/path.h"
#include "os/file.h"
#include "os/home.h"

enum { BASE_DIRECTORY, EXPAND_TILDE, KEYWORD_COUNT };
static const Keyword real_path_keywords[] = {
    [BASE_DIRECTORY] = {"BASE_DIRECTORY", KEYWORD_VALUE},
    [EXPAND_TILDE] = {"EXPAND_TILDE", KEYWORD_FLAG, "3.21"},
    {0},
};

// Takes over `path`, and returns it with symlinks resolved, or as it is if there is no such file.
static Value *resolve(Buffer *path, bool *exists)
{
    Buffer real = STACK_BUFFER;
    *exists = !os_real_path(buffer_string(path), &real);
    buffer_free(*exists ? path : &real);
    return value_from_buffer(*exists ? &real : path);
}

static Value *resolve_as_given(Text path, Text base, bool *exists)
{
    Buffer joined = STACK_BUFFER;
    if (!text_starts_with(path, TEXT("/")))
        buffer_append(&joined, base);
    path_append(&joined, path);
    return resolve(&joined, exists);
}

// The old behaviour of CMP0152, in which "link/.." is the directory that holds the link.
static Value *resolve_collapsed(const Interp *interp, Text path, Text base, bool *exists)
{
    Buffer collapsed = STACK_BUFFER;
    lookup_full_path(interp, path, base, &collapsed);
    return resolve(&collapsed, exists);
}

static Status warn_if_policy_matters(Interp *interp, Value *culprit, Text path, Text base,
                                     const Value *old)
{
    bool exists;
    Value *new = resolve_as_given(path, base, &exists);
    Status status = STATUS_OK;
    if (!text_equal(value_text(old), value_text(new)))
        status = warn_policy(interp, 152, culprit,
                             "this path gives %s, but the new behaviour, which resolves symlinks "
                             "before \"..\", gives %s",
                             QUOTE(old), QUOTE(new));
    value_release(new);
    return status;
}

static Status store_real_path(Interp *interp, Args args, Text path, Text base)
{
    PolicyState policy = policy_state(interp, 152);
    bool exists;
    Value *real = policy == POLICY_NEW ? resolve_as_given(path, base, &exists)
                                       : resolve_collapsed(interp, path, base, &exists);
    Status status = STATUS_OK;
    if (policy == POLICY_UNSET)
        status = warn_if_policy_matters(interp, args.items[0], path, base, real);
    if (!status && !exists)
        status = report(interp, SEVERITY_DEVELOPER, args.items[0],
                        "%s does not exist, so its symlinks cannot be resolved" HINT
                        "cmake_path(ABSOLUTE_PATH) works without looking at the disk",
                        QUOTE(real));
    variable_set(interp, args.items[1], real);
    return status;
}

static Status file_real_path(Interp *interp, Args args)
{
    Clause clauses[KEYWORD_COUNT];
    Status status = keywords_parse(interp, real_path_keywords, args_from(args, 2), clauses);
    if (status)
        return status;
    Text given = args_text(args, 0);
    bool is_home = text_is(given, "~") || text_starts_with(given, TEXT("~/"));
    Buffer path = STACK_BUFFER;
    if (is_home && clauses[EXPAND_TILDE].word &&
        os_home_directory(&interp->environment, TEXT(""), &path))
        given = text_from(given, 1);
    buffer_append(&path, given);
    Value *base = clause_value(&clauses[BASE_DIRECTORY]);
    status = store_real_path(interp, args, buffer_text(&path),
                             value_text(base && base->length > 0 ? base : interp->directory));
    buffer_free(&path);
    return status;
}

static Status file_relative(Interp *interp, Args args)
{
    for (size_t i = 1; i <= 2; i++)
        if (!path_is_absolute(args_text(args, i)))
            return fail(interp, args.items[i],
                        "RELATIVE_PATH needs two absolute paths, and %s is not one" HINT
                        "put ${CMAKE_CURRENT_SOURCE_DIR}/ before it",
                        QUOTE(args.items[i]));
    Buffer way = STACK_BUFFER;
    file_relative_path(interp, args_text(args, 1), args_text(args, 2), &way);
    variable_set_buffer(interp, args.items[0], &way);
    return STATUS_OK;
}

// The path as a shell would want it: single slashes, except at the start, and spaces escaped.
static void append_native_path(Buffer *out, Text path)
{
    for (size_t i = 0; i < path.length; i++) {
        char byte = path.bytes[i];
        if (byte == '/' && i > 1 && path.bytes[i - 1] == '/')
            continue;
        if (byte == ' ' && (i == 0 || path.bytes[i - 1] != '\\'))
            buffer_append_byte(out, '\\');
        buffer_append_byte(out, byte);
    }
}

enum { TO_CMAKE, TO_NATIVE };

// Both directions split at colons and give a list. Of two colons in a row, the second does not
// split but starts the next path.
static Status file_convert_path(Interp *interp, Args args)
{
    Text paths = args_text(args, 0);
    Buffer list = STACK_BUFFER;
    for (size_t start = 0;;) {
        size_t from = start > 0 && start < paths.length ? start + 1 : start;
        size_t colon = text_find_byte(paths, ':', from);
        Text path = text_between(paths, start, colon == NOT_FOUND ? paths.length : colon);
        if (current_command(interp)->variant == TO_NATIVE)
            append_native_path(&list, path);
        else
            lookup_tidy_path(interp, path, &list);
        if (colon == NOT_FOUND)
            break;
        buffer_append_byte(&list, ';');
        start = colon + 1;
    }
    variable_set_buffer(interp, args.items[1], &list);
    return STATUS_OK;
}

const CommandSpec file_path_subcommands[] = {
    {"REAL_PATH",
     file_real_path,
     {2, MANY},
     "file(REAL_PATH <path> <out-var> [BASE_DIRECTORY <directory>] [EXPAND_TILDE])",
     "Finds the absolute path of a file, with symlinks resolved.",
     "3.19",
     real_path_keywords},
    {"RELATIVE_PATH",
     file_relative,
     {3, 3},
     "file(RELATIVE_PATH <out-var> <directory> <file>)",
     "Finds the way from a directory to a file."},
    {"TO_CMAKE_PATH",
     file_convert_path,
     {2, 2},
     "file(TO_CMAKE_PATH \"<path>\" <out-var>)",
     "Turns a native path or search path into a list of paths with forward slashes.",
     .variant = TO_CMAKE},
    {"TO_NATIVE_PATH",
     file_convert_path,
     {2, 2},
     "file(TO_NATIVE_PATH \"<path>\" <out-var>)",
     "Spells a path as the system's shell wants it.",
     .variant = TO_NATIVE},
    {0},
};
