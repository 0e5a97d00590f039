// Explaining why a package was not found.
#include "commands/find/package.h"

#include "commands/find/result.h"
#include "eval/diagnostic.h"
#include "eval/modules.h"

static void list_considered(Buffer *out, const ConfigSearch *config)
{
    for (size_t i = 0; i < config->considered.count; i++)
        buffer_printf(out, "\n  %s (version %s)", config->considered.items[i]->bytes,
                      config->versions.items[i]->bytes);
}

static void explain_declined(Interp *interp, const PackageRequest *request,
                             const ConfigSearch *config, Buffer *out)
{
    const char *name = request->name->bytes;
    buffer_printf(out, "%s set %s_FOUND to false", config->file->bytes, name);
    Value *reason = package_get(interp, value_text(request->name), "_NOT_FOUND_MESSAGE");
    if (reason && reason->length > 0)
        buffer_printf(out, ", with this reason:\n  %s", reason->bytes);
    buffer_append_string(out, HINT "check that its components and dependencies are installed");
}

static void explain_versions(const PackageRequest *request, const ConfigSearch *config, Buffer *out)
{
    const VersionRequest *version = &request->version;
    if (version->complete)
        buffer_printf(out, "none of these fits the request for %sversion %s:",
                      version->exact ? "exactly " : "", version->complete->bytes);
    else
        buffer_append_string(out, "these call themselves unsuitable for this platform:");
    list_considered(out, config);
    buffer_printf(out,
                  HINT "install a version that fits, and add its prefix to CMAKE_PREFIX_PATH or "
                       "set %s_DIR to its directory",
                  request->name->bytes);
}

static void explain_absence(Interp *interp, const PackageRequest *request,
                            const ConfigSearch *config, Buffer *out)
{
    const char *name = request->name->bytes;
    if (request->uses_module)
        buffer_printf(out, "there is no module Find%s.cmake, and ", name);
    buffer_append_string(out, "there is no ");
    result_list_names(out, values_args(&request->config_names));
    buffer_append_string(out, config->prefixes.count > 0 ? " under these prefixes:"
                                                         : ", with no prefix to search");
    result_list_paths(out, values_args(&config->prefixes), RESULT_PATHS_SHOWN);
    buffer_printf(out,
                  HINT "add the package's prefix to CMAKE_PREFIX_PATH, or set %s_DIR to the "
                       "directory of its config file",
                  name);
    if (request->uses_module && value_is(installation_root(interp), BUNDLED_ROOT))
        buffer_append_string(out, "; for CMake's own find modules, set the environment variable "
                                  "CMK_CMAKE_ROOT to the folder that holds its Modules");
    // This comes last, as packages that have nothing in common often have similar names.
    Value *nearest = request->uses_module
                         ? module_nearest(interp, value_text(request->name), MODULE_TO_FIND_PACKAGE)
                         : NULL;
    if (nearest)
        buffer_printf(out, "\nor did you mean %s?", nearest->bytes);
    value_release(nearest);
}

static void explain_no_module(Interp *interp, const PackageRequest *request, Buffer *out)
{
    Value *module = value_append(value_new(TEXT("Find")), value_text(request->name));
    buffer_printf(out, "there is no module %s.cmake" HINT, module->bytes);
    module_advice(interp, value_text(module), out);
    value_release(module);
}

static Status complain(Interp *interp, const PackageRequest *request, const ConfigSearch *config)
{
    Buffer text = {0};
    buffer_printf(&text, "the package %s was not found", QUOTE(request->name));
    if (request->required_by)
        buffer_printf(&text, ", and %s makes it required", request->required_by->bytes);
    buffer_append_byte(&text, '\n');
    if (config->declined)
        explain_declined(interp, request, config, &text);
    else if (config->considered.count > 0)
        explain_versions(request, config, &text);
    else if (request->uses_config)
        explain_absence(interp, request, config, &text);
    else
        explain_no_module(interp, request, &text);
    Status status =
        report(interp, request->need == NEED_REQUIRED ? SEVERITY_FATAL : SEVERITY_WARNING,
               request->name, "%s", buffer_string(&text));
    buffer_free(&text);
    if (!request->uses_config &&
        report(interp, SEVERITY_DEVELOPER, request->name,
               "MODULE relies on a file that nothing has provided" HINT
               "ship Find%s.cmake with the script, or remove MODULE to allow a config file",
               request->name->bytes) != STATUS_OK)
        return STATUS_ERROR;
    return status;
}

Status package_report_missing(Interp *interp, const PackageRequest *request,
                              const ConfigSearch *config)
{
    if (request->need == NEED_REQUIRED)
        return complain(interp, request, config);
    if (request->quiet)
        return STATUS_OK;
    bool is_simply_absent = !request->uses_module && config->considered.count == 0;
    if (request->need == NEED_DEFAULT && !is_simply_absent)
        return complain(interp, request, config);
    Buffer line = STACK_BUFFER;
    buffer_printf(&line, "Could NOT find %s (missing: %s_DIR)", request->name->bytes,
                  request->name->bytes);
    Status status = output_status(interp, buffer_text(&line));
    buffer_free(&line);
    return status;
}

Status package_log(Interp *interp, const PackageRequest *request, const ConfigSearch *config,
                   const Value *module)
{
    Buffer text = {0};
    const Value *used = module ? module : config->file;
    buffer_printf(&text, "%s: %s%s", request->name->bytes, used ? "used " : "nothing was found",
                  used ? used->bytes : "");
    if (request->uses_module && !used)
        buffer_printf(&text,
                      "\nthere is no Find%s.cmake in CMAKE_MODULE_PATH or the standard modules",
                      request->name->bytes);
    if (config->prefixes.count > 0)
        buffer_append_string(&text, "\nthe prefixes were:");
    result_list_paths(&text, values_args(&config->prefixes), SIZE_MAX);
    if (config->tried.count > 0)
        buffer_append_string(&text, "\na config file was looked for as:");
    result_list_paths(&text, values_args(&config->tried), SIZE_MAX);
    if (config->considered.count > 0)
        buffer_append_string(&text, "\nthese exist:");
    list_considered(&text, config);
    Status status = report(interp, SEVERITY_DEBUG, request->name, "%s", buffer_string(&text));
    buffer_free(&text);
    return status;
}
