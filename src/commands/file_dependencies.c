// file(GET_RUNTIME_DEPENDENCIES): its arguments and its results.
#include "base/memory.h"
#include "commands/dependency_search.h"
#include "commands/file_binary.h"
#include "eval/diagnostic.h"
#include "eval/matches.h"
#include "eval/variables.h"

enum {
    RESOLVED_VAR,
    UNRESOLVED_VAR,
    CONFLICTS_PREFIX,
    EXECUTABLES,
    LIBRARIES,
    MODULES,
    DIRECTORIES,
    BUNDLE_EXECUTABLE,
    RPATH_PREFIX,
    PRE_INCLUDE_REGEXES,
    PRE_EXCLUDE_REGEXES,
    POST_INCLUDE_REGEXES,
    POST_EXCLUDE_REGEXES,
    POST_INCLUDE_FILES,
    POST_EXCLUDE_FILES,
    POST_EXCLUDE_FILES_STRICT,
    KEYWORD_COUNT,
};

// Generated install scripts use RPATH_PREFIX, which like BUNDLE_EXECUTABLE matters only on macOS,
// and POST_EXCLUDE_FILES_STRICT, which no "include" overrides.
const Keyword runtime_dependency_keywords[] = {
    [RESOLVED_VAR] = {"RESOLVED_DEPENDENCIES_VAR", KEYWORD_VALUE},
    [UNRESOLVED_VAR] = {"UNRESOLVED_DEPENDENCIES_VAR", KEYWORD_VALUE},
    [CONFLICTS_PREFIX] = {"CONFLICTING_DEPENDENCIES_PREFIX", KEYWORD_VALUE},
    [EXECUTABLES] = {"EXECUTABLES", KEYWORD_LIST},
    [LIBRARIES] = {"LIBRARIES", KEYWORD_LIST},
    [MODULES] = {"MODULES", KEYWORD_LIST},
    [DIRECTORIES] = {"DIRECTORIES", KEYWORD_LIST},
    [BUNDLE_EXECUTABLE] = {"BUNDLE_EXECUTABLE", KEYWORD_VALUE},
    [RPATH_PREFIX] = {"RPATH_PREFIX", KEYWORD_VALUE, "3.21"},
    [PRE_INCLUDE_REGEXES] = {"PRE_INCLUDE_REGEXES", KEYWORD_LIST},
    [PRE_EXCLUDE_REGEXES] = {"PRE_EXCLUDE_REGEXES", KEYWORD_LIST},
    [POST_INCLUDE_REGEXES] = {"POST_INCLUDE_REGEXES", KEYWORD_LIST},
    [POST_EXCLUDE_REGEXES] = {"POST_EXCLUDE_REGEXES", KEYWORD_LIST},
    [POST_INCLUDE_FILES] = {"POST_INCLUDE_FILES", KEYWORD_LIST, "3.21"},
    [POST_EXCLUDE_FILES] = {"POST_EXCLUDE_FILES", KEYWORD_LIST, "3.21"},
    [POST_EXCLUDE_FILES_STRICT] = {"POST_EXCLUDE_FILES_STRICT", KEYWORD_LIST, "3.21"},
    {0},
};

// A list may come in several parts, so `given` gathers what follows each keyword.
static Status read_arguments(Interp *interp, Args args, Values given[KEYWORD_COUNT])
{
    Clause clauses[KEYWORD_COUNT];
    if (keywords_parse(interp, runtime_dependency_keywords, args, clauses) != STATUS_OK)
        return STATUS_ERROR;
    for (Clause clause; clause_next(runtime_dependency_keywords, &args, &clause);)
        values_push_all(&given[clause.id], clause.values);
    return STATUS_OK;
}

// The value of a keyword that takes one, or null if it is missing or empty.
static Value *name_in(const Values *given)
{
    Value *name = given->count > 0 ? args_last(values_args(given)) : NULL;
    return name && name->length > 0 ? name : NULL;
}

static Status require_setting(Interp *interp, const char *name, const char *supported)
{
    const Value *value = variable_get_named(interp, text_of(name));
    if (!value || value->length == 0 || value_is(value, supported))
        return STATUS_OK;
    return fail(interp, NULL,
                "%s is %s, but cmk can follow only the dependencies of ELF files" HINT
                "unset it, or set it to \"%s\"",
                name, QUOTE(value), supported);
}

static Status warn_of_malformed(Interp *interp, Args regexes)
{
    Status status = STATUS_OK;
    for (size_t i = 0; i < regexes.count && status == STATUS_OK; i++) {
        RegexError error;
        if (regex_try(interp, regexes.items[i], &error))
            continue;
        Buffer message = STACK_BUFFER;
        regex_explain(&message, regexes.items[i], error);
        status = report(interp, SEVERITY_WARNING, regexes.items[i], "%s", buffer_string(&message));
        buffer_free(&message);
    }
    return status;
}

static Status search_all(DependencySearch *search, const Values given[KEYWORD_COUNT])
{
    Interp *interp = search->interp;
    Status status = require_setting(interp, "CMAKE_GET_RUNTIME_DEPENDENCIES_PLATFORM", "linux+elf");
    if (status == STATUS_OK)
        status = require_setting(interp, "CMAKE_GET_RUNTIME_DEPENDENCIES_TOOL", "objdump");
    for (size_t id = PRE_INCLUDE_REGEXES; id <= POST_EXCLUDE_REGEXES && status == STATUS_OK; id++)
        status = warn_of_malformed(interp, values_args(&given[id]));
    for (size_t id = EXECUTABLES; id <= MODULES; id++) {
        for (size_t i = 0; i < given[id].count && status == STATUS_OK; i++)
            status = dependency_search_add(search, given[id].items[i]);
    }
    return status;
}

static void set_prefixed(Interp *interp, const Value *prefix, Text suffix, const Values *list)
{
    Buffer name = STACK_BUFFER;
    buffer_printf(&name, "%s_%.*s", prefix->bytes, TEXT_ARGS(suffix));
    variable_set_named(interp, buffer_text(&name), args_join(values_args(list), TEXT(";")));
    buffer_free(&name);
}

static void set_list(Interp *interp, Value *name, const Values *list)
{
    if (name)
        variable_set(interp, name, args_join(values_args(list), TEXT(";")));
}

static int compare_names(const void *a, const void *b)
{
    return text_compare(value_text(((const ResolvedLibrary *)a)->name),
                        value_text(((const ResolvedLibrary *)b)->name));
}

// Sorts the libraries into those that are one file, by path, and the others, by name.
static Status sort_out(DependencySearch *search, const Value *prefix, Values *unique,
                       Values *conflicting)
{
    ResolvedLibrary *libraries = search->resolved.items;
    if (search->resolved.count > 0)
        qsort(libraries, search->resolved.count, sizeof *libraries, compare_names);
    for (size_t i = 0; i < search->resolved.count; i++) {
        Values *paths = &libraries[i].paths;
        values_sort(paths);
        if (paths->count == 1) {
            values_push(unique, value_retain(paths->items[0]));
            continue;
        }
        if (!prefix)
            return fail(search->interp, NULL,
                        "the library %s is both %s and %s" HINT
                        "to handle such conflicts yourself, give CONFLICTING_DEPENDENCIES_PREFIX",
                        QUOTE(libraries[i].name), QUOTE(paths->items[0]), QUOTE(paths->items[1]));
        values_push(conflicting, value_retain(libraries[i].name));
        set_prefixed(search->interp, prefix, value_text(libraries[i].name), paths);
    }
    return STATUS_OK;
}

static Status fail_on_unresolved(Interp *interp, const Values *names)
{
    Value *list = args_join(values_args(names), TEXT(", "));
    Status status = fail(interp, NULL,
                         "cannot find the librar%s %s" HINT
                         "add DIRECTORIES to search, or collect the names with "
                         "UNRESOLVED_DEPENDENCIES_VAR",
                         names->count == 1 ? "y" : "ies", list->bytes);
    value_release(list);
    return status;
}

static Status store_results(DependencySearch *search, const Values given[KEYWORD_COUNT])
{
    Interp *interp = search->interp;
    Value *prefix = name_in(&given[CONFLICTS_PREFIX]);
    Values unique = {0};
    Values conflicting = {0};
    values_sort(&search->unresolved);
    Status status = sort_out(search, prefix, &unique, &conflicting);
    if (status == STATUS_OK && search->unresolved.count > 0 && !name_in(&given[UNRESOLVED_VAR]))
        status = fail_on_unresolved(interp, &search->unresolved);
    if (status == STATUS_OK) {
        set_list(interp, name_in(&given[RESOLVED_VAR]), &unique);
        set_list(interp, name_in(&given[UNRESOLVED_VAR]), &search->unresolved);
        if (prefix)
            set_prefixed(interp, prefix, TEXT("FILENAMES"), &conflicting);
    }
    values_free(&unique);
    values_free(&conflicting);
    return status;
}

Status file_get_runtime_dependencies(Interp *interp, Args args)
{
    Values given[KEYWORD_COUNT] = {{0}};
    Status status = read_arguments(interp, args, given);
    DependencySearch search = {
        .interp = interp,
        .names = {values_args(&given[PRE_INCLUDE_REGEXES]),
                  values_args(&given[PRE_EXCLUDE_REGEXES])},
        .paths = {values_args(&given[POST_INCLUDE_REGEXES]),
                  values_args(&given[POST_EXCLUDE_REGEXES]),
                  values_args(&given[POST_INCLUDE_FILES]), values_args(&given[POST_EXCLUDE_FILES]),
                  values_args(&given[POST_EXCLUDE_FILES_STRICT])},
        .extra_directories = values_args(&given[DIRECTORIES]),
    };
    if (status == STATUS_OK)
        status = search_all(&search, given);
    if (status == STATUS_OK)
        status = store_results(&search, given);
    dependency_search_free(&search);
    for (size_t id = 0; id < KEYWORD_COUNT; id++)
        values_free(&given[id]);
    return status;
}
