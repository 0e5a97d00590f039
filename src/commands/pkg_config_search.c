// Finding and reading a package's .pc file.
#include "base/list.h"
#include "base/quote.h"
#include "commands/pkg_config.h"
#include "formats/path.h"
#include "formats/pc_version.h"
#include "os/file.h"

static ListView search_directories(const PkgRequest *request)
{
    Value *list = value_new(value_text_or_empty(request->settings[PKG_PC_PATH]));
    list = list_append(list, value_text_or_empty(request->settings[PKG_PC_LIBDIR]));
    ListView directories = list_view(list, DROP_EMPTY);
    value_release(list);
    return directories;
}

static bool search(const ListView *directories, Text package, Text suffix, Buffer *path)
{
    for (size_t i = 0; i < directories->count; i++) {
        path->length = 0;
        buffer_append(path, directories->items[i]);
        path_append(path, package);
        buffer_append(path, suffix);
        if (os_file_kind(buffer_string(path), FOLLOW_LINKS) != FILE_MISSING)
            return true;
    }
    return false;
}

static void describe_search(const ListView *directories, Text package, Buffer *problem)
{
    buffer_printf(problem,
                  "there is no package %s" HINT "add the directory that holds its .pc file to "
                  "PC_PATH or to the environment's PKG_CONFIG_PATH",
                  QUOTE_TEXT(package));
    for (size_t i = 0; i < directories->count; i++) {
        buffer_append_string(problem, i == 0 ? "; it is not in " : ", ");
        buffer_append_string(problem, QUOTE_TEXT(directories->items[i]));
    }
}

static bool locate(const PkgRequest *request, Text package, Buffer *path, Buffer *problem)
{
    if (text_ends_with(package, TEXT(".pc"))) {
        buffer_append(path, package);
        return true;
    }
    ListView directories = search_directories(request);
    bool found = (!pkg_config_is_on(request, PKG_DISABLE_UNINSTALLED) &&
                  search(&directories, package, TEXT("-uninstalled.pc"), path)) ||
                 search(&directories, package, TEXT(".pc"), path);
    if (!found)
        describe_search(&directories, package, problem);
    list_view_free(&directories);
    return found;
}

static bool parse(const PkgRequest *request, Text path, Text source, PcFile *file, Buffer *problem)
{
    const Value *root = request->settings[PKG_PC_SYSROOT_DIR];
    const Value *build_directory = request->settings[PKG_TOP_BUILD_DIR];
    pc_file_define(file, TEXT("pc_sysrootdir"), root ? value_text(root) : TEXT("/"));
    if (build_directory)
        pc_file_define(file, TEXT("pc_top_builddir"), value_text(build_directory));
    Buffer mistake = STACK_BUFFER;
    bool is_valid = pc_file_parse(file, source, request->strictness, &mistake);
    if (!is_valid)
        buffer_printf(problem, "cannot use %s: %s" HINT "mend the file, or pass STRICTNESS %s",
                      QUOTE_TEXT(path), buffer_string(&mistake),
                      request->strictness == PC_STRICT ? "PERMISSIVE" : "BEST_EFFORT");
    buffer_free(&mistake);
    return is_valid;
}

static bool read_source(const char *path, Buffer *source, Buffer *problem)
{
    OsError error = os_read_file(path, source);
    if (error)
        buffer_printf(problem,
                      "cannot read %s: %s" HINT
                      "give the path of a .pc file, or a package's name without \".pc\"",
                      QUOTE_TEXT(text_of(path)), os_error_text(error));
    return !error;
}

bool pkg_config_load(const PkgRequest *request, Text package, PcFile *file, Buffer *problem)
{
    Buffer path = STACK_BUFFER, source = {0};
    bool is_loaded = locate(request, package, &path, problem) &&
                     read_source(buffer_string(&path), &source, problem) &&
                     parse(request, buffer_text(&path), buffer_text(&source), file, problem);
    buffer_free(&path);
    buffer_free(&source);
    return is_loaded;
}

bool pkg_config_load_requested(const PkgRequest *request, PcFile *file, Buffer *problem)
{
    if (!pkg_config_load(request, value_text(request->package), file, problem))
        return false;
    Text version = pc_file_keyword(file, "Version");
    Text wanted = value_text_or_empty(request->version);
    PcRequirement requirement = pc_requirement_parse(wanted);
    if (request->is_exact ? text_equal(version, requirement.version)
                          : !request->version || pc_requirement_accepts(requirement, version))
        return true;
    buffer_printf(problem,
                  "the package %s has version %s, which does not match %s%s" HINT
                  "install a version that does, or ask for less, as in \">=1.0\"",
                  QUOTE(request->package), QUOTE_TEXT(version), QUOTE_TEXT(wanted),
                  request->is_exact ? " exactly" : "");
    return false;
}
