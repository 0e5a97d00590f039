// cmake_path(): the sub-commands that ask about paths or convert them.
#include "commands/cmake_path.h"

#include <inttypes.h>

#include "base/list.h"
#include "commands/builtins.h"
#include "commands/keywords.h"
#include "eval/diagnostic.h"
#include "formats/path_parts.h"

static const Keyword normalize_keywords[] = {{"NORMALIZE"}, {0}};

static Status store_truth(Interp *interp, Value *name, bool truth)
{
    return cmake_path_store(interp, name, value_new(truth ? TEXT("ON") : TEXT("OFF")));
}

static void append_path(Buffer *out, Text path, bool normalize)
{
    if (normalize)
        path_normalize(out, path);
    else
        path_squeeze(out, path);
}

static Status store_path(Interp *interp, Value *name, Text path, bool normalize)
{
    Buffer out = STACK_BUFFER;
    append_path(&out, path, normalize);
    return cmake_path_store(interp, name, value_from_buffer(&out));
}

// In the order of PathComponent. The row lists LAST_ONLY too, which is why it comes first.
static const Keyword get_keywords[] = {
    {"LAST_ONLY"}, {"ROOT_NAME"}, {"ROOT_DIRECTORY"}, {"ROOT_PATH"},   {"FILENAME"},
    {"EXTENSION"}, {"STEM"},      {"RELATIVE_PART"},  {"PARENT_PATH"}, {0},
};
static const Keyword *const component_keywords = get_keywords + 1;

// Finds the output variable among the arguments after the component, and applies LAST_ONLY.
static Status read_get_options(Interp *interp, Args args, PathComponent *component, Value **output)
{
    bool is_stem = *component == PATH_STEM;
    bool allows_last_only = is_stem || *component == PATH_EXTENSION;
    *output = NULL;
    for (size_t i = 0; i < args.count; i++) {
        if (allows_last_only && args_is(args, i, "LAST_ONLY"))
            *component = is_stem ? PATH_LAST_STEM : PATH_LAST_EXTENSION;
        else if (!*output)
            *output = args.items[i];
        else if (value_is(*output, "LAST_ONLY"))
            return fail_usage(interp, *output, "LAST_ONLY applies only to EXTENSION and STEM");
        else
            return fail_usage(interp, args.items[i], "%s is one argument too many",
                              QUOTE(args.items[i]));
    }
    return *output ? STATUS_OK : fail_usage(interp, NULL, "the variable for the result is missing");
}

static Status run_get(Interp *interp, Args args)
{
    size_t id;
    if (keyword_choose(interp, component_keywords, args.items[1], "component", &id) != STATUS_OK)
        return STATUS_ERROR;
    PathComponent component = (PathComponent)id;
    Value *output;
    if (read_get_options(interp, args_from(args, 2), &component, &output) != STATUS_OK)
        return STATUS_ERROR;
    Value *path = cmake_path_variable(interp, args.items[0]);
    if (!path)
        return STATUS_ERROR;
    return cmake_path_store(interp, output, value_new(path_component(value_text(path), component)));
}

static bool has_component(const Value *path, PathComponent component)
{
    return path_component(value_text(path), component).length > 0;
}

// The row's variant is the component.
static Status run_has(Interp *interp, Args args)
{
    PathComponent component = (PathComponent)current_command(interp)->variant;
    Value *path = cmake_path_variable(interp, args.items[0]);
    return path ? store_truth(interp, args.items[1], has_component(path, component)) : STATUS_ERROR;
}

static Status run_is_relative(Interp *interp, Args args)
{
    Value *path = cmake_path_variable(interp, args.items[0]);
    return path ? store_truth(interp, args.items[1], !has_component(path, PATH_ROOT_DIRECTORY))
                : STATUS_ERROR;
}

static Status run_is_prefix(Interp *interp, Args args)
{
    PathOptions options;
    if (cmake_path_options(interp, args_from(args, 1), (Arity){2, 2}, &options) != STATUS_OK)
        return STATUS_ERROR;
    Value *given = cmake_path_variable(interp, args.items[0]);
    if (!given)
        return STATUS_ERROR;
    Buffer prefix = STACK_BUFFER, path = STACK_BUFFER;
    append_path(&prefix, value_text(given), options.normalize);
    append_path(&path, value_text(options.inputs[0]), options.normalize);
    bool is_prefix = path_has_prefix(buffer_text(&path), buffer_text(&prefix));
    buffer_free(&prefix);
    buffer_free(&path);
    return store_truth(interp, options.inputs[1], is_prefix);
}

enum { COMPARE_EQUAL, COMPARE_NOT_EQUAL };
static const Keyword compare_keywords[] = {
    [COMPARE_EQUAL] = {"EQUAL"}, [COMPARE_NOT_EQUAL] = {"NOT_EQUAL"}, {0}};

static Status run_compare(Interp *interp, Args args)
{
    size_t id;
    if (keyword_choose(interp, compare_keywords, args.items[1], "comparison", &id) != STATUS_OK)
        return STATUS_ERROR;
    bool is_equal = path_equal(args_text(args, 0), args_text(args, 2));
    return store_truth(interp, args.items[3], is_equal == (id == COMPARE_EQUAL));
}

static Status run_hash(Interp *interp, Args args)
{
    Value *path = cmake_path_variable(interp, args.items[0]);
    if (!path)
        return STATUS_ERROR;
    Buffer out = STACK_BUFFER;
    path_normalize(&out, value_text(path));
    uint64_t hash = path_hash(buffer_text(&out));
    out.length = 0;
    buffer_printf(&out, "%" PRIx64, hash);
    return cmake_path_store(interp, args.items[1], value_from_buffer(&out));
}

static Status run_set(Interp *interp, Args args)
{
    PathOptions options;
    if (cmake_path_options(interp, args_from(args, 1), (Arity){1, 1}, &options) != STATUS_OK)
        return STATUS_ERROR;
    return store_path(interp, args.items[0], value_text(options.inputs[0]), options.normalize);
}

static Status run_native_path(Interp *interp, Args args)
{
    PathOptions options;
    if (cmake_path_options(interp, args_from(args, 1), (Arity){1, 1}, &options) != STATUS_OK)
        return STATUS_ERROR;
    Value *path = cmake_path_variable(interp, args.items[0]);
    if (!path)
        return STATUS_ERROR;
    if (options.normalize)
        return store_path(interp, options.inputs[0], value_text(path), true);
    return cmake_path_store(interp, options.inputs[0], value_retain(path));
}

// Appends the elements of a list, each after `separator` unless it is the first in `out`.
static void convert_elements(Buffer *out, Value *list, char separator, bool normalize)
{
    ListView paths = list_view(list, DROP_EMPTY);
    for (size_t i = 0; i < paths.count; i++) {
        if (out->length > 0)
            buffer_append_byte(out, separator);
        if (separator == ':' && !normalize)
            buffer_append(out, paths.items[i]);
        else
            append_path(out, paths.items[i], normalize);
    }
    list_view_free(&paths);
}

// After the first entry CMake looks for a colon only from the second byte on, so "a::b" has the
// entries "a" and ":b".
static void convert_search_path(Buffer *out, Text entries, bool normalize)
{
    for (size_t start = 0; start < entries.length;) {
        size_t colon = text_find_byte(entries, ':', start + (start > 0));
        size_t end = colon == NOT_FOUND ? entries.length : colon;
        Value *entry = value_new(text_between(entries, start, end));
        convert_elements(out, entry, ';', normalize);
        value_release(entry);
        start = end + 1;
    }
}

// As for GET, the option comes before the choices.
static const Keyword convert_keywords[] = {
    {"NORMALIZE"}, {"TO_CMAKE_PATH_LIST"}, {"TO_NATIVE_PATH_LIST"}, {0}};
static const Keyword *const conversion_keywords = convert_keywords + 1;
enum { TO_CMAKE_PATH_LIST, TO_NATIVE_PATH_LIST };

static Status run_convert(Interp *interp, Args args)
{
    size_t id;
    if (keyword_choose(interp, conversion_keywords, args.items[1], "conversion", &id) != STATUS_OK)
        return STATUS_ERROR;
    Clause normalize;
    if (keywords_parse(interp, normalize_keywords, args_from(args, 3), &normalize) != STATUS_OK)
        return STATUS_ERROR;
    Buffer out = STACK_BUFFER;
    if (id == TO_CMAKE_PATH_LIST)
        convert_search_path(&out, args_text(args, 0), normalize.word != NULL);
    else
        convert_elements(&out, args.items[0], ':', normalize.word != NULL);
    return cmake_path_store(interp, args.items[2], value_from_buffer(&out));
}

static const CommandSpec questions[] = {
    {"GET",
     run_get,
     {3, MANY},
     "cmake_path(GET <path-var> ROOT_NAME|ROOT_DIRECTORY|ROOT_PATH <out-var>)\n"
     "cmake_path(GET <path-var> FILENAME|RELATIVE_PART|PARENT_PATH <out-var>)\n"
     "cmake_path(GET <path-var> EXTENSION|STEM [LAST_ONLY] <out-var>)",
     "Reads one component of a path.",
     .keywords = get_keywords},
    {"HAS_ROOT_NAME",
     run_has,
     {2, 2},
     "cmake_path(HAS_ROOT_NAME <path-var> <out-var>)",
     "Tells whether a path names a drive or server, which it does only on Windows.",
     .variant = PATH_ROOT_NAME},
    {"HAS_ROOT_DIRECTORY",
     run_has,
     {2, 2},
     "cmake_path(HAS_ROOT_DIRECTORY <path-var> <out-var>)",
     "Tells whether a path starts with a slash.",
     .variant = PATH_ROOT_DIRECTORY},
    {"HAS_ROOT_PATH",
     run_has,
     {2, 2},
     "cmake_path(HAS_ROOT_PATH <path-var> <out-var>)",
     "Tells whether a path has a root name or a root directory.",
     .variant = PATH_ROOT_PATH},
    {"HAS_FILENAME",
     run_has,
     {2, 2},
     "cmake_path(HAS_FILENAME <path-var> <out-var>)",
     "Tells whether a path ends in a name.",
     .variant = PATH_FILENAME},
    {"HAS_EXTENSION",
     run_has,
     {2, 2},
     "cmake_path(HAS_EXTENSION <path-var> <out-var>)",
     "Tells whether a path ends in a name that has an extension.",
     .variant = PATH_EXTENSION},
    {"HAS_STEM",
     run_has,
     {2, 2},
     "cmake_path(HAS_STEM <path-var> <out-var>)",
     "Tells whether a path ends in a name that has a stem.",
     .variant = PATH_STEM},
    {"HAS_RELATIVE_PART",
     run_has,
     {2, 2},
     "cmake_path(HAS_RELATIVE_PART <path-var> <out-var>)",
     "Tells whether a path has anything after its root.",
     .variant = PATH_RELATIVE_PART},
    {"HAS_PARENT_PATH",
     run_has,
     {2, 2},
     "cmake_path(HAS_PARENT_PATH <path-var> <out-var>)",
     "Tells whether a path is more than a file name.",
     .variant = PATH_PARENT_PATH},
    {"IS_ABSOLUTE",
     run_has,
     {2, 2},
     "cmake_path(IS_ABSOLUTE <path-var> <out-var>)",
     "Tells whether a path starts at the root.",
     .variant = PATH_ROOT_DIRECTORY},
    {"IS_RELATIVE",
     run_is_relative,
     {2, 2},
     "cmake_path(IS_RELATIVE <path-var> <out-var>)",
     "Tells whether a path starts anywhere but at the root."},
    {"IS_PREFIX",
     run_is_prefix,
     {3, 4},
     "cmake_path(IS_PREFIX <path-var> <input> [NORMALIZE] <out-var>)",
     "Tells whether the input starts with the path, part by part.",
     .keywords = normalize_keywords},
    {"COMPARE",
     run_compare,
     {4, 4},
     "cmake_path(COMPARE <input> EQUAL|NOT_EQUAL <input> <out-var>)",
     "Compares two paths part by part, without normalizing them.",
     .keywords = compare_keywords},
    {"HASH",
     run_hash,
     {2, 2},
     "cmake_path(HASH <path-var> <out-var>)",
     "Computes a hash of the normalized path."},
    {0},
};

static const CommandSpec conversions[] = {
    {"SET",
     run_set,
     {2, 3},
     "cmake_path(SET <path-var> [NORMALIZE] <input>)",
     "Stores a path in a variable.",
     .keywords = normalize_keywords},
    {"NATIVE_PATH",
     run_native_path,
     {2, 3},
     "cmake_path(NATIVE_PATH <path-var> [NORMALIZE] <out-var>)",
     "Writes a path with the host's kind of slash.",
     .keywords = normalize_keywords},
    {"CONVERT",
     run_convert,
     {3, 4},
     "cmake_path(CONVERT <input> TO_CMAKE_PATH_LIST|TO_NATIVE_PATH_LIST <out-var> [NORMALIZE])",
     "Converts between a search path such as $ENV{PATH} and a list.",
     .keywords = convert_keywords},
    {0},
};

const CommandSpec cmake_path_commands[] = {
    {"cmake_path", .usage = "cmake_path(<sub-command> <path-var> ...)",
     .summary = "Works on the text of paths, without looking at the disk.", .since = "3.20",
     .subcommands = TABLES(questions, cmake_path_edit_subcommands, conversions)},
    {0},
};
