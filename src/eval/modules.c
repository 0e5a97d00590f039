#include "eval/modules.h"

#include "base/list.h"
#include "base/spelling.h"
#include "base/take.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "formats/path.h"
#include "os/directory.h"
#include "os/file.h"

static const BundledModule *bundled_named(const Interp *interp, Text file_name)
{
    for (const BundledModule *module = interp->library->modules; module->name; module++)
        if (text_is(file_name, module->name))
            return module;
    return NULL;
}

const BundledModule *module_bundled_at(const Interp *interp, Text path)
{
    Text prefix = TEXT(BUNDLED_DIRECTORY "/");
    return text_starts_with(path, prefix) ? bundled_named(interp, text_from(path, prefix.length))
                                          : NULL;
}

static Value *find_in(const Interp *interp, Text directory, Text file_name)
{
    Buffer path = STACK_BUFFER;
    buffer_append(&path, directory);
    buffer_append_byte(&path, '/');
    buffer_append(&path, file_name);
    Value *found = os_can_access(buffer_string(&path), ACCESS_READ)
                       ? interp_absolute_path(interp, buffer_text(&path))
                       : NULL;
    buffer_free(&path);
    return found;
}

static Value *find_in_module_path(Interp *interp, Text file_name)
{
    ListView path = list_view(variable_get_named(interp, TEXT("CMAKE_MODULE_PATH")), DROP_EMPTY);
    Value *found = NULL;
    for (size_t i = 0; i < path.count && !found; i++)
        found = find_in(interp, path.items[i], file_name);
    list_view_free(&path);
    return found;
}

static Value *installed_directory(Interp *interp)
{
    return value_append(value_retain(installation_root(interp)), TEXT("/Modules"));
}

static Value *find_standard(Interp *interp, Text file_name)
{
    if (bundled_named(interp, file_name))
        return value_append(value_new(TEXT(BUNDLED_DIRECTORY "/")), file_name);
    Value *directory = installed_directory(interp);
    Value *found = find_in(interp, value_text(directory), file_name);
    value_release(directory);
    return found;
}

bool module_is_standard(Interp *interp, Text path)
{
    if (text_find(path, TEXT("/Modules/"), 0) == NOT_FOUND)
        return false; // Which spares looking for the installation.
    Value *directory = installed_directory(interp);
    bool is_standard =
        module_bundled_at(interp, path) || path_is_within(path, value_text(directory));
    value_release(directory);
    return is_standard;
}

static Value *find_file(Interp *interp, Text file_name)
{
    // Standard modules rely on each other, so a script's module of the same name must not intrude.
    Text asker = value_text_or_empty(symbol_peek(interp, interp->list_file));
    Value *found = module_is_standard(interp, asker) ? find_standard(interp, file_name) : NULL;
    if (!found)
        found = find_in_module_path(interp, file_name);
    return found ? found : find_standard(interp, file_name);
}

// The policy that removes a standard module, or zero.
static Policy policy_removing(Text file_name, ModuleUse use)
{
    static const struct {
        const char *file_name;
        Policy policy;
    } removals[] = {
        {"Documentation.cmake", 106},
        {"WriteCompilerDetectionHeader.cmake", 120},
        {"Dart.cmake", 145},
        {"FindDart.cmake", 145},
        {"FindCUDA.cmake", 146},
        {"FindPythonInterp.cmake", 148},
        {"FindPythonLibs.cmake", 148},
        {"FindBoost.cmake", 167},
        {"CMakeFindFrameworks.cmake", 173},
        {"FindGCCXML.cmake", 188},
        {"FindCABLE.cmake", 191},
        {"CMakeDetermineVSServicePack.cmake", 196},
    };
    for (size_t i = 0; i < COUNT_OF(removals); i++)
        if (text_is(file_name, removals[i].file_name))
            return removals[i].policy;
    return use == MODULE_TO_FIND_PACKAGE && text_is(file_name, "FindQt.cmake") ? 84 : 0;
}

Value *module_find(Interp *interp, Text name, ModuleUse use)
{
    Buffer file_name = STACK_BUFFER;
    buffer_append_string(&file_name, use == MODULE_TO_FIND_PACKAGE ? "Find" : "");
    buffer_append(&file_name, name);
    buffer_append(&file_name, TEXT(".cmake"));
    Value *path = find_file(interp, buffer_text(&file_name));
    Policy policy = path ? policy_removing(buffer_text(&file_name), use) : 0;
    if (policy && module_is_standard(interp, value_text(path))) {
        if (policy_state(interp, policy) == POLICY_UNSET)
            warn_policy(interp, policy, NULL, "the obsolete module %s can still be used",
                        buffer_string(&file_name));
        if (policy_state(interp, policy) == POLICY_NEW)
            value_replace(&path, NULL);
    }
    buffer_free(&file_name);
    return path;
}

static void add_module(Values *paths, Text directory, Text file_name)
{
    if (text_ends_with(file_name, TEXT(".cmake")))
        values_push(paths, value_append(value_append(value_new(directory), TEXT("/")), file_name));
}

static void list_modules(Interp *interp, Values *paths)
{
    for (const BundledModule *module = interp->library->modules; module->name; module++)
        add_module(paths, TEXT(BUNDLED_DIRECTORY), text_of(module->name));
    Values directories = {0};
    Value *module_path = variable_get_named(interp, TEXT("CMAKE_MODULE_PATH"));
    list_split(module_path ? module_path : interp->empty, DROP_EMPTY, &directories);
    values_push(&directories, installed_directory(interp));
    for (size_t i = 0; i < directories.count; i++) {
        Values names = {0};
        if (os_list_directory(directories.items[i]->bytes, &names) == 0)
            for (size_t j = 0; j < names.count; j++)
                add_module(paths, value_text(directories.items[i]), value_text(names.items[j]));
        values_free(&names);
    }
    values_free(&directories);
}

static Text module_name(const Value *path)
{
    Text file_name = path_name(value_text(path));
    return text_between(file_name, 0, file_name.length - strlen(".cmake"));
}

// Parsing hundreds of modules for a hint would be slow, so this looks only at unindented lines.
static bool has_definition(Text source, Text command)
{
    while (source.length > 0) {
        Text line = text_cut(&source, '\n');
        Text opener = take_while(&line, ascii_is_letter);
        if (!text_equal_ignoring_case(opener, TEXT("function")) &&
            !text_equal_ignoring_case(opener, TEXT("macro")))
            continue;
        text_cut(&line, '(');
        line = text_trim(line);
        if (text_equal_ignoring_case(take_while(&line, ascii_is_word), command))
            return true;
    }
    return false;
}

static bool module_defines(const Interp *interp, const Value *path, Text command)
{
    const BundledModule *module = module_bundled_at(interp, value_text(path));
    if (module)
        return has_definition(module->text, command);
    Buffer source = {0};
    bool defines = os_file_kind(path->bytes, FOLLOW_LINKS) == FILE_REGULAR &&
                   os_read_file(path->bytes, &source) == 0 &&
                   has_definition(buffer_text(&source), command);
    buffer_free(&source);
    return defines;
}

Value *module_defining(Interp *interp, Text command)
{
    Values paths = {0};
    list_modules(interp, &paths);
    Value *name = NULL;
    for (size_t i = 0; i < paths.count && !name && command.length > 0; i++)
        if (module_defines(interp, paths.items[i], command))
            name = value_new(module_name(paths.items[i]));
    values_free(&paths);
    return name;
}

Value *module_nearest(Interp *interp, Text name, ModuleUse use)
{
    Text prefix = use == MODULE_TO_FIND_PACKAGE ? TEXT("Find") : TEXT("");
    Values paths = {0};
    list_modules(interp, &paths);
    Speller speller = speller_for(name);
    for (size_t i = 0; i < paths.count; i++)
        if (text_starts_with(module_name(paths.items[i]), prefix))
            speller_offer(&speller, text_from(module_name(paths.items[i]), prefix.length));
    Value *nearest = speller.best.length > 0 ? value_new(speller.best) : NULL;
    values_free(&paths);
    return nearest;
}

void module_advice(Interp *interp, Text name, Buffer *out)
{
    Value *nearest = module_nearest(interp, name, MODULE_TO_INCLUDE);
    if (nearest)
        buffer_printf(out, "did you mean %s?", nearest->bytes);
    else
        buffer_append_string(out, "if it is your own module, add its folder to CMAKE_MODULE_PATH");
    if (!nearest && value_is(installation_root(interp), BUNDLED_ROOT))
        buffer_append_string(out, "; if it comes with CMake, put a cmake on PATH or set the "
                                  "environment variable CMK_CMAKE_ROOT to the folder that holds "
                                  "its Modules, such as /usr/share/cmake-4.3");
    value_release(nearest);
}
