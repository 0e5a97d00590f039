// find_package(): choosing between a find module and a config file, and recording the outcome.
#include "base/list.h"
#include "base/memory.h"
#include "commands/builtins.h"
#include "commands/find/log_choice.h"
#include "commands/find/package.h"
#include "commands/find/package_stack.h"
#include "commands/find/paths.h"
#include "commands/find/result.h"
#include "eval/diagnostic.h"
#include "eval/modules.h"
#include "eval/variables.h"
#include "os/file.h"

typedef struct {
    Interp *interp;
    PackageRequest *request;
    ConfigSearch config;
    Value *module; // The find module that was run, or null.
} Lookup;

// Module mode.

static Status try_module(Lookup *lookup)
{
    Interp *interp = lookup->interp;
    Value *package = lookup->request->name;
    lookup->module = module_find(interp, value_text(package), MODULE_TO_FIND_PACKAGE);
    if (interp->halted)
        return STATUS_ERROR;
    Script *script = lookup->module ? script_load(interp, lookup->module) : NULL;
    if (!script) {
        value_replace(&lookup->module, NULL); // One that does not parse counts as missing.
        return STATUS_OK;
    }
    package_set(interp, value_text(package), "_FIND_MODULE", value_from_integer(1));
    Status status = script_include(interp, script, lookup->request->scoping);
    script_release(script);
    package_set(interp, value_text(package), "_FIND_MODULE", NULL);
    return status;
}

// Config mode.

static bool config_is_found(const Lookup *lookup)
{
    return lookup->config.file && !lookup->config.declined;
}

static Status try_config(Lookup *lookup)
{
    Interp *interp = lookup->interp;
    const ConfigSearch *config = &lookup->config;
    Status status = lookup->request->uses_config
                        ? package_load_config(interp, lookup->request, &lookup->config)
                        : STATUS_OK;
    Value *file = status == STATUS_OK && !config->declined ? config->file : NULL;
    Text package = value_text(lookup->request->name);
    package_set(interp, package, "_FOUND", value_from_integer(file != NULL));
    package_set(interp, package, "_CONFIG", file ? value_retain(file) : NULL);
    package_set(interp, package, "_CONSIDERED_CONFIGS",
                args_join(values_args(&config->considered), TEXT(";")));
    package_set(interp, package, "_CONSIDERED_VERSIONS",
                args_join(values_args(&config->versions), TEXT(";")));
    return status;
}

static Status warn_of_implicit_config_mode(const Lookup *lookup)
{
    const PackageRequest *request = lookup->request;
    if (!request->uses_module || !request->uses_config ||
        !variable_is_on(lookup->interp, TEXT("CMAKE_FIND_PACKAGE_WARN_NO_MODULE")))
        return STATUS_OK;
    return report(
        lookup->interp, SEVERITY_DEVELOPER, request->name,
        "there is no module Find%s.cmake, and CMAKE_FIND_PACKAGE_WARN_NO_MODULE is on" HINT
        "add CONFIG if a config file is meant, or extend CMAKE_MODULE_PATH",
        request->name->bytes);
}

// A config file in CMAKE_FIND_PACKAGE_REDIRECTS_DIR overrides every other way to the package.
static void follow_redirect(Interp *interp, PackageRequest *request)
{
    Value *directory = value_new(search_setting(interp, "CMAKE_FIND_PACKAGE_REDIRECTS_DIR"));
    Values files = {0};
    for (size_t i = 0; i < request->search.names.count && directory->length > 0; i++)
        package_default_config_names(value_text(request->search.names.items[i]), &files);
    for (size_t i = 0; i < files.count; i++) {
        Value *path = search_join(value_text(directory), value_text(files.items[i]));
        bool exists = os_can_access(path->bytes, ACCESS_READ);
        value_release(path);
        if (!exists)
            continue;
        request->uses_module = false;
        request->uses_config = true;
        values_truncate(&request->config_names, 0);
        values_push(&request->config_names, value_retain(files.items[i]));
        package_set(interp, value_text(request->name), "_DIR", value_retain(directory));
        break;
    }
    values_free(&files);
    value_release(directory);
}

static Status load(Lookup *lookup)
{
    const PackageRequest *request = lookup->request;
    bool config_first = request->uses_config &&
                        variable_is_on(lookup->interp, TEXT("CMAKE_FIND_PACKAGE_PREFER_CONFIG"));
    Status status = config_first ? try_config(lookup) : STATUS_OK;
    if (status == STATUS_OK && request->uses_module && !config_is_found(lookup))
        status = try_module(lookup);
    if (status != STATUS_OK || lookup->module)
        return status;
    if (!config_first)
        status = warn_of_implicit_config_mode(lookup);
    if (status == STATUS_OK && !config_first)
        status = try_config(lookup);
    if (status != STATUS_OK || config_is_found(lookup))
        return status;
    return package_report_missing(lookup->interp, request, &lookup->config);
}

// The global properties that FeatureSummary reads.

static bool is_found(Interp *interp, Text package)
{
    Buffer upper = STACK_BUFFER;
    buffer_append_upper(&upper, package);
    bool found = package_is_on(interp, package, "_FOUND") ||
                 package_is_on(interp, buffer_text(&upper), "_FOUND");
    buffer_free(&upper);
    return found;
}

static void update_listing(Interp *interp, Text property, Text package, bool belongs)
{
    Value **slot = global_property_slot(interp, property);
    ListView packages = list_view(*slot, DROP_EMPTY);
    size_t kept = 0;
    for (size_t i = 0; i < packages.count; i++) {
        if (!text_equal(packages.items[i], package))
            packages.items[kept++] = packages.items[i];
    }
    packages.count = kept;
    if (belongs)
        ARRAY_PUSH(&packages, package);
    value_replace(slot, list_view_join(&packages, TEXT(";")));
    list_view_free(&packages);
}

static void record(Interp *interp, const Value *package, const char *fact, const char *prefix,
                   Text text)
{
    Buffer name = STACK_BUFFER;
    buffer_printf(&name, "_CMAKE_%s_%s", package->bytes, fact);
    value_replace(global_property_slot(interp, buffer_text(&name)),
                  value_append(value_new(text_of(prefix)), text));
    buffer_free(&name);
}

static void record_outcome(Interp *interp, const PackageRequest *request, bool found)
{
    const VersionRequest *version = &request->version;
    update_listing(interp, TEXT("PACKAGES_FOUND"), value_text(request->name), found);
    update_listing(interp, TEXT("PACKAGES_NOT_FOUND"), value_text(request->name), !found);
    const char *relation = "";
    if (version->complete && version->most.length == 0)
        relation = version->exact ? "== " : ">= ";
    record(interp, request->name, "REQUIRED_VERSION", relation,
           value_text_or_empty(version->complete));
    record(interp, request->name, "QUIET", "", request->quiet ? TEXT("TRUE") : TEXT("FALSE"));
    record(interp, request->name, "TRANSITIVE_DEPENDENCY", "", TEXT("False"));
    if (request->need == NEED_REQUIRED)
        record(interp, request->name, "TYPE", "", TEXT("REQUIRED"));
}

// The command.

static Status look_up(Interp *interp, PackageRequest *request)
{
    Lookup lookup = {interp, request};
    follow_redirect(interp, request);
    PackageCall call;
    Status status = package_enter(interp, &call, value_text(request->name));
    bool keeps_log = find_logs_search(interp, NULL);
    if (status == STATUS_OK) {
        SavedVariables saved = package_publish_request(interp, request);
        status = load(&lookup);
        package_restore_variables(interp, &saved);
    }
    package_leave(interp);

    bool found = is_found(interp, value_text(request->name));
    record_outcome(interp, request, found);
    if (request->unwinds && !found)
        package_innermost(interp)->is_unwinding = true;
    if (keeps_log && package_log(interp, request, &lookup.config, lookup.module) != STATUS_OK)
        status = STATUS_ERROR;
    config_search_free(&lookup.config);
    value_release(lookup.module);
    return status;
}

static Status look_up_unless_disabled(Interp *interp, PackageRequest *request)
{
    const char *name = request->name->bytes;
    if (!package_is_on(interp, TEXT("CMAKE_DISABLE_FIND_PACKAGE_"), name))
        return look_up(interp, request);
    if (request->need != NEED_REQUIRED)
        return STATUS_OK;
    return fail(interp, request->name,
                "%s makes the package required, but CMAKE_DISABLE_FIND_PACKAGE_%s disables it" HINT
                "remove one of the two",
                request->required_by ? request->required_by->bytes : "REQUIRED", name);
}

static Status find_package(Interp *interp, Args args)
{
    if (package_check_not_unwinding(interp) != STATUS_OK)
        return STATUS_ERROR;
    PackageRequest request;
    Status status = package_request_read(interp, args, &request);
    if (status == STATUS_OK)
        status = look_up_unless_disabled(interp, &request);
    package_request_free(&request);
    return status;
}

const CommandSpec find_package_commands[] = {
    {"find_package",
     find_package,
     {1, MANY},
     "find_package(<Package> [<version>] [EXACT] [QUIET] [MODULE] [REQUIRED|OPTIONAL] "
     "[COMPONENTS <name>...] [OPTIONAL_COMPONENTS <name>...] ...)\n"
     "find_package(<Package> [<version>] CONFIG [NAMES <name>...] [CONFIGS <file>...] "
     "[HINTS <path>...] [PATHS <path>...] [PATH_SUFFIXES <suffix>...] [NO_DEFAULT_PATH] ...)",
     "Finds a package and runs its find module or its config file.",
     .keywords = package_keywords},
    {0},
};
