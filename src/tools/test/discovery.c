#include "tools/test/discovery.h"

#include "base/memory.h"
#include "eval/diagnostic.h"
#include "eval/properties.h"
#include "formats/path.h"
#include "os/directory.h"
#include "os/file.h"
#include "syntax/parser.h"

typedef struct {
    Interp *interp;
    TestFiles *files;
    Properties places; // For each path, its index among the files.
} Search;

bool is_test_file_name(Text path)
{
    Text name = path_name(path);
    return (text_starts_with(name, TEXT("test_")) && text_ends_with(name, TEXT(".cmake"))) ||
           text_ends_with(name, TEXT("_test.cmake")) || text_ends_with(name, TEXT(".test.cmake"));
}

bool is_test_name(Text function)
{
    Text prefix = TEXT("test_");
    return function.length >= prefix.length &&
           text_equal_ignoring_case(text_between(function, 0, prefix.length), prefix);
}

// The result is valid until the next file is added.
static TestFile *add_file(Search *search, Text path)
{
    Value *absolute = interp_absolute_path(search->interp, path);
    Value **place = properties_slot(&search->places, value_text(absolute));
    if (!*place) {
        *place = value_from_integer((int64_t)search->files->count);
        ARRAY_PUSH(search->files, (TestFile){value_retain(absolute)});
    }
    value_release(absolute);
    int64_t index = 0;
    (void)value_as_integer(*place, &index);
    return &search->files->items[index];
}

// A build folder holds the tests of dependencies, and copies of the project's own.
static bool is_build_folder(Buffer *path)
{
    size_t length = path->length;
    path_append(path, TEXT("CMakeCache.txt"));
    bool has_cache = os_file_kind(buffer_string(path), KEEP_LINKS) != FILE_MISSING;
    path->length = length;
    return has_cache;
}

static Status search_folder(Search *search, Buffer *path)
{
    Values names = {0};
    OsError error = os_list_directory(buffer_string(path), &names);
    Status status = error ? report_bare(search->interp, SEVERITY_FATAL, "cannot list %s: %s",
                                        QUOTE_TEXT(buffer_text(path)), os_error_text(error))
                          : STATUS_OK;
    size_t length = path->length;
    for (size_t i = 0; i < names.count && status == STATUS_OK; i++) {
        if (names.items[i]->bytes[0] == '.')
            continue;
        path->length = length;
        path_append(path, value_text(names.items[i]));
        if (os_file_kind(buffer_string(path), KEEP_LINKS) == FILE_DIRECTORY)
            status = is_build_folder(path) ? STATUS_OK : search_folder(search, path);
        else if (is_test_file_name(buffer_text(path)) &&
                 os_file_kind(path->bytes, FOLLOW_LINKS) == FILE_REGULAR)
            add_file(search, buffer_text(path))->is_whole = true;
    }
    values_free(&names);
    return status;
}

static Status search_path(Search *search, Text given)
{
    Buffer path = {0};
    buffer_append(&path, given);
    size_t separator = text_find(given, TEXT("::"), given.length - path_name(given).length);
    if (separator != NOT_FOUND && os_file_kind(buffer_string(&path), KEEP_LINKS) == FILE_MISSING)
        path.length = separator;
    FileInfo info;
    OsError error = os_file_info(buffer_string(&path), FOLLOW_LINKS, &info);
    Status status = STATUS_OK;
    if (error)
        status = report_bare(search->interp, SEVERITY_FATAL,
                             "cannot look for tests in %s: %s" HINT
                             "name a folder, a file, or one test as <file>::<function>",
                             QUOTE_TEXT(buffer_text(&path)), os_error_text(error));
    else if (info.kind == FILE_SPECIAL)
        status = report_bare(search->interp, SEVERITY_FATAL,
                             "%s is a pipe or a device, but each test reads its file anew" HINT
                             "save the tests in a file",
                             QUOTE_TEXT(given));
    else if (path.length < given.length)
        values_push_text(&add_file(search, buffer_text(&path))->chosen,
                         text_from(given, separator + strlen("::")));
    else if (info.kind == FILE_DIRECTORY)
        status = search_folder(search, &path);
    else
        add_file(search, given)->is_whole = true;
    buffer_free(&path);
    return status;
}

Status test_files_find(Interp *interp, Args paths, TestFiles *files)
{
    Search search = {interp, files};
    Status status = paths.count == 0 ? search_path(&search, TEXT(".")) : STATUS_OK;
    for (size_t i = 0; i < paths.count && status == STATUS_OK; i++)
        status = search_path(&search, args_text(paths, i));
    properties_free(&search.places);
    return status;
}

void test_files_free(TestFiles *files)
{
    for (size_t i = 0; i < files->count; i++) {
        value_release(files->items[i].path);
        values_free(&files->items[i].chosen);
    }
    free(files->items);
}

static void look_for_definition(Node *node, void *context)
{
    bool *found = context;
    if (node->argument_count == 0)
        return;
    Text first = node->arguments[0].text;
    if (node->kind == NODE_FUNCTION)
        *found |= is_test_name(first) || text_contains_byte(first, '$');
    for (uint32_t i = 1; text_is(first, "EVAL") && i < node->argument_count; i++)
        *found |= text_find(node->arguments[i].text, TEXT("test_"), 0) != NOT_FOUND;
}

bool may_define_tests(Interp *interp, Value *path)
{
    Buffer bytes = {0};
    bool is_read = os_read_file_within(path->bytes, SOURCE_MAX_LENGTH, &bytes) == 0;
    Value *source = source_from_file(&bytes);
    Script *script = script_new(&interp->symbols, path, source);
    Problems problems = {0};
    bool found = !is_read || !parse_script(script, &problems);
    nodes_visit(script->first, look_for_definition, &found);
    problems_free(&problems);
    script_release(script);
    value_release(source);
    return found;
}
