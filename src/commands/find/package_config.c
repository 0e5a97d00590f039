// Config mode: finding a config file whose version fits, and running it.
#include "commands/find/package.h"

#include "commands/find/log_choice.h"
#include "commands/find/package_layout.h"
#include "commands/find/paths.h"
#include "commands/find/result.h"
#include "commands/find/search_path.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "formats/path.h"
#include "formats/truth.h"
#include "os/file.h"

typedef struct {
    Interp *interp;
    const PackageRequest *request;
    ConfigSearch *config;
    bool keeps_log;
    Status status;
} Finder;

static bool is_over(const Finder *finder)
{
    return finder->config->file || finder->status != STATUS_OK;
}

static Status run_config_file(Interp *interp, Value *path, PolicyScoping scoping)
{
    Script *script = script_load(interp, path);
    if (!script)
        return fail(interp, NULL,
                    "the package's file %s cannot be run" HINT "mend the problem reported above",
                    QUOTE(path));
    Status status = script_include(interp, script, scoping);
    script_release(script);
    return status;
}

// Versions.

static Value *find_version_file(Text config_file)
{
    static const char *const endings[] = {"-version.cmake", "Version.cmake"};
    Text stem = config_file;
    if (text_ends_with(stem, TEXT(".cmake"))) // The target of a symlink may be named anything.
        stem.length -= strlen(".cmake");
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        Value *path = value_append(value_new(stem), text_of(endings[i]));
        if (search_is_file(path))
            return path;
        value_release(path);
    }
    return NULL;
}

static bool version_file_accepts(Interp *interp, const VersionRequest *wanted)
{
    if (variable_is_on(interp, TEXT("PACKAGE_VERSION_UNSUITABLE")))
        return false;
    return !wanted->complete || variable_is_on(interp, TEXT("PACKAGE_VERSION_EXACT")) ||
           (!wanted->exact && variable_is_on(interp, TEXT("PACKAGE_VERSION_COMPATIBLE")));
}

// Runs the file in a scope of its own. `version` receives the version that it states. A file
// that does not parse accepts nothing.
static bool ask_version_file(Finder *finder, Value *path, Value **version)
{
    static const char *const answers[] = {"", "_UNSUITABLE", "_COMPATIBLE", "_EXACT"};
    Interp *interp = finder->interp;
    uint32_t outer = scope_enter(&interp->scopes);
    OBSERVE(interp, EVENT_SCOPE_ENTER);
    for (size_t i = 0; i < COUNT_OF(answers); i++)
        package_set(interp, TEXT("PACKAGE_VERSION"), answers[i], NULL);
    package_publish_version_request(interp, finder->request);
    Script *script = script_load(interp, path);
    if (script)
        finder->status = script_include(interp, script, OWN_POLICY_SCOPE);
    bool accepts = script && finder->status == STATUS_OK &&
                   version_file_accepts(interp, &finder->request->version);
    script_release(script);
    value_replace(version, value_new(search_setting(interp, "PACKAGE_VERSION")));
    OBSERVE(interp, EVENT_SCOPE_LEAVE);
    scope_leave(&interp->scopes, outer);
    return accepts;
}

// Without a version file, a config file does only if no version was asked for.
static void consider(Finder *finder, Value *path)
{
    ConfigSearch *config = finder->config;
    Value *version = value_new(TEXT(""));
    Value *version_file = find_version_file(value_text(path));
    bool fits = version_file ? ask_version_file(finder, version_file, &version)
                             : !finder->request->version.complete;
    values_push(&config->considered, value_retain(path));
    values_push_text(&config->versions,
                     version->length > 0 ? value_text(version) : TEXT("unknown"));
    if (fits) {
        config->file = value_retain(path);
        config->version = value_retain(version);
    }
    value_release(version_file);
    value_release(version);
}

// The search.

static void resolve_symlinks(Interp *interp, Value **path)
{
    Buffer real = {0};
    if (variable_is_on(interp, TEXT("CMAKE_FIND_PACKAGE_RESOLVE_SYMLINKS")) &&
        os_real_path((*path)->bytes, &real) == 0)
        value_replace(path, value_from_buffer(&real));
    buffer_free(&real);
}

static void look_in(Finder *finder, Text directory)
{
    if (search_ignores_directory(finder->interp, directory))
        return;
    Args names = values_args(&finder->request->config_names);
    for (size_t i = 0; i < names.count && !is_over(finder); i++) {
        Value *path = search_join(directory, args_text(names, i));
        if (finder->keeps_log)
            values_push(&finder->config->tried, value_retain(path));
        if (search_is_file(path)) {
            resolve_symlinks(finder->interp, &path);
            consider(finder, path);
        }
        value_release(path);
    }
}

static bool visit_directory(void *context, Text directory)
{
    Finder *finder = context;
    look_in(finder, directory);
    Args suffixes = values_args(&finder->request->search.suffixes);
    for (size_t i = 0; i < suffixes.count && !is_over(finder); i++) {
        Value *below = search_join(directory, args_text(suffixes, i));
        look_in(finder, value_text(below));
        value_release(below);
    }
    return is_over(finder);
}

// Tries the name as it is, then in lower case.
static bool visit_cps_directory(void *context, Text directory)
{
    Finder *finder = context;
    Args names = values_args(&finder->request->search.names);
    for (size_t i = 0; i < 2 * names.count && !finder->config->cps_file; i++) {
        Buffer name = STACK_BUFFER;
        (i % 2 ? buffer_append_lower : buffer_append)(&name, args_text(names, i / 2));
        Value *path = value_append(search_join(directory, buffer_text(&name)), TEXT(".cps"));
        if (search_is_file(path))
            finder->config->cps_file = value_retain(path);
        value_release(path);
        buffer_free(&name);
    }
    return finder->config->cps_file;
}

static void walk_prefixes(Finder *finder, LayoutFamily family)
{
    LayoutVisitor *visit = family == LAYOUT_CPS ? visit_cps_directory : visit_directory;
    const Values *prefixes = &finder->config->prefixes;
    bool ended = is_over(finder);
    for (size_t i = 0; i < prefixes->count && !ended; i++)
        ended = layout_walk(finder->interp, &finder->request->search, family, prefixes->items[i],
                            visit, finder);
}

// A prefix may be ignored under its first name, which is done already, or as it is under a root.
static void list_prefixes(Interp *interp, const Search *search, Values *prefixes)
{
    Values all = {0};
    search_directories(interp, search, &all);
    search_make_absolute(interp, &all, 0);
    for (size_t i = 0; i < all.count; i++) {
        Text prefix = value_text(all.items[i]);
        if (!search_ignores_prefix(interp, prefix) && !search_ignores_directory(interp, prefix))
            values_push_text(prefixes, prefix);
    }
    values_free(&all);
}

static void search_prefixes(Finder *finder)
{
    const Search *search = &finder->request->search;
    list_prefixes(finder->interp, search, &finder->config->prefixes);
    if (search->frameworks == BUNDLES_FIRST || search->frameworks == BUNDLES_ONLY)
        walk_prefixes(finder, LAYOUT_FRAMEWORK);
    if (search->applications == BUNDLES_FIRST || search->applications == BUNDLES_ONLY)
        walk_prefixes(finder, LAYOUT_APPLICATION);
    if (search->frameworks != BUNDLES_ONLY && search->applications != BUNDLES_ONLY)
        walk_prefixes(finder, LAYOUT_PLAIN);
    if (search->frameworks == BUNDLES_LAST)
        walk_prefixes(finder, LAYOUT_FRAMEWORK);
    if (search->applications == BUNDLES_LAST)
        walk_prefixes(finder, LAYOUT_APPLICATION);
    if (!finder->request->has_own_config_names && finder->config->considered.count == 0)
        walk_prefixes(finder, LAYOUT_CPS);
}

static Status store_directory(Interp *interp, Text package, const Value *file)
{
    Value *name = package_variable_name(package, "_DIR");
    Value *directory =
        file ? value_new(path_directory(value_text(file))) : result_not_found(value_text(name));
    Buffer help = STACK_BUFFER;
    buffer_printf(&help, "The directory containing a CMake configuration file for %.*s.",
                  TEXT_ARGS(package));
    Status status =
        result_cache(interp, value_text(name), directory, CACHE_PATH, buffer_text(&help), true);
    buffer_free(&help);
    value_release(name);
    return status;
}

// <Package>_DIR is tried first, and a search replaces it if it leads to nothing suitable.
static Status locate(Interp *interp, const PackageRequest *request, ConfigSearch *config)
{
    Finder finder = {interp, request, config, find_logs_search(interp, NULL)};
    Text package = value_text(request->name);
    Text known = value_text_or_empty(package_get(interp, package, "_DIR"));
    if (!is_false_constant(known)) {
        Value *directory = search_absolute_path(interp, known);
        look_in(&finder, value_text(directory));
        if (!is_over(&finder) && !request->has_own_config_names && config->considered.count == 0)
            visit_cps_directory(&finder, value_text(directory));
        value_release(directory);
    }
    bool searches = !is_over(&finder);
    if (searches)
        search_prefixes(&finder);
    if (finder.status != STATUS_OK || !searches)
        return finder.status;
    return store_directory(interp, package, config->file);
}

static bool says_not_found(Interp *interp, Text package)
{
    Value *found = package_get(interp, package, "_FOUND");
    return found && !is_true_constant(value_text(found));
}

Status package_load_config(Interp *interp, const PackageRequest *request, ConfigSearch *config)
{
    Status status = locate(interp, request, config);
    if (status == STATUS_OK && !config->file && config->cps_file)
        return fail(interp, request->name,
                    "the package is described by %s, and cmk does not read CPS files" HINT
                    "use a real cmake, or set %s_DIR to a directory with a config file",
                    QUOTE(config->cps_file), request->name->bytes);
    if (status != STATUS_OK || !config->file)
        return status;
    // What an earlier attempt left must not be taken for this file's answer.
    Text package = value_text(request->name);
    if (says_not_found(interp, package))
        package_set(interp, package, "_FOUND", NULL);
    package_set(interp, package, "_NOT_FOUND_MESSAGE", NULL);
    package_publish_version(interp, package, value_text(config->version));
    status = run_config_file(interp, config->file, request->scoping);
    config->declined = says_not_found(interp, package);
    return status;
}

void config_search_free(ConfigSearch *config)
{
    values_free(&config->prefixes);
    values_free(&config->tried);
    values_free(&config->considered);
    values_free(&config->versions);
    value_release(config->file);
    value_release(config->version);
    value_release(config->cps_file);
}
