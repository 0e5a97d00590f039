// Where cmake_pkg_config() gets a setting that no option gives: from a variable, else from the
// environment, else from the installed pkg-config, else from a default.
#include "base/list.h"
#include "commands/pkg_config.h"
#include "eval/cache.h"
#include "eval/variables.h"
#include "formats/path.h"
#include "formats/truth.h"
#include "os/process.h"
#include "os/program.h"

typedef struct {
    const char *variable;
    CacheType type; // A list of directories is a STRING.
    const char *environment;
    const char *question; // For the installed program.
    const char *fallback;
} Source;

static const Source sources[PKG_SETTING_COUNT] = {
    [PKG_PC_PATH] = {"CMAKE_PKG_CONFIG_PC_PATH", CACHE_STRING, "PKG_CONFIG_PATH", .fallback = ""},
    [PKG_PC_LIBDIR] = {"CMAKE_PKG_CONFIG_PC_LIB_DIRS", CACHE_STRING, "PKG_CONFIG_LIBDIR",
                       "--variable=pc_path", "/usr/lib/pkgconfig:/usr/share/pkgconfig"},
    [PKG_SYSTEM_INCLUDE_DIRS] = {"CMAKE_PKG_CONFIG_SYS_INCLUDE_DIRS", CACHE_STRING,
                                 "PKG_CONFIG_SYSTEM_INCLUDE_PATH",
                                 "--variable=pc_system_includedirs", "/usr/include"},
    [PKG_SYSTEM_LIBRARY_DIRS] = {"CMAKE_PKG_CONFIG_SYS_LIB_DIRS", CACHE_STRING,
                                 "PKG_CONFIG_SYSTEM_LIBRARY_PATH", "--variable=pc_system_libdirs",
                                 "/lib:/usr/lib"},
    [PKG_PC_SYSROOT_DIR] = {"CMAKE_PKG_CONFIG_SYSROOT_DIR", CACHE_FILEPATH,
                            "PKG_CONFIG_SYSROOT_DIR"},
    [PKG_TOP_BUILD_DIR] = {"CMAKE_PKG_CONFIG_TOP_BUILD_DIR", CACHE_FILEPATH,
                           "PKG_CONFIG_TOP_BUILD_DIR"},
    [PKG_DISABLE_UNINSTALLED] = {"CMAKE_PKG_CONFIG_DISABLE_UNINSTALLED", CACHE_BOOL,
                                 "PKG_CONFIG_DISABLE_UNINSTALLED"},
    [PKG_ALLOW_SYSTEM_INCLUDES] = {"CMAKE_PKG_CONFIG_ALLOW_SYS_INCLUDES", CACHE_BOOL,
                                   "PKG_CONFIG_ALLOW_SYSTEM_CFLAGS"},
    [PKG_ALLOW_SYSTEM_LIBS] = {"CMAKE_PKG_CONFIG_ALLOW_SYS_LIBS", CACHE_BOOL,
                               "PKG_CONFIG_ALLOW_SYSTEM_LIBS"},
};

// pkgconf also counts as system directories those that the compiler searches anyway.
typedef struct {
    const char *variable;
    const char *environment[5];
} CompilerPaths;

static const CompilerPaths compiler_paths[PKG_SETTING_COUNT] = {
    [PKG_SYSTEM_INCLUDE_DIRS] = {"CMAKE_PKG_CONFIG_PKGCONF_INCLUDES",
                                 {"CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH",
                                  "OBJC_INCLUDE_PATH"}},
    [PKG_SYSTEM_LIBRARY_DIRS] = {"CMAKE_PKG_CONFIG_PKGCONF_LIB_DIRS", {"LIBRARY_PATH"}},
};

static void remember(Interp *interp, const char *variable, Value *value, CacheType type)
{
    cache_store(interp, text_of(variable), value_retain(value), type,
                TEXT("Set by cmake_pkg_config()"));
}

static Value *known_value(Interp *interp, const char *variable)
{
    Value *value = variable_get_named(interp, text_of(variable));
    return value ? value_retain(value) : NULL;
}

static void append_search_path(Buffer *list, Text directories)
{
    if (list->length > 0)
        buffer_append_byte(list, ';');
    buffer_append_replacing(list, directories, TEXT(":"), TEXT(";"));
}

static Value *installed_program(Interp *interp)
{
    const char *variable = "CMAKE_PKG_CONFIG_BIN";
    Value *program = known_value(interp, variable);
    if (program)
        return program;
    Buffer path = STACK_BUFFER;
    if (os_find_program(&interp->environment, TEXT("pkgconf"), NULL, &path) ||
        os_find_program(&interp->environment, TEXT("pkg-config"), NULL, &path))
        program = interp_absolute_path(interp, buffer_text(&path));
    else
        program = value_new(TEXT("pkg-config-NOTFOUND"));
    buffer_free(&path);
    remember(interp, variable, program, CACHE_FILEPATH);
    return program;
}

// Only pkgconf knows the system directories.
static bool ask_program(Interp *interp, const Source *source, Buffer *answer)
{
    Value *program = installed_program(interp);
    bool can_answer = source == &sources[PKG_PC_LIBDIR]
                          ? !is_not_found(value_text(program))
                          : text_is(path_name(value_text(program)), "pkgconf");
    Values command = {0};
    values_push(&command, program);
    values_push_text(&command, text_of(source->question));
    values_push_text(&command, TEXT("pkg-config"));
    if (can_answer)
        os_run_and_capture(&interp->environment, values_args(&command), answer, NULL);
    values_free(&command);
    return can_answer;
}

static Value *find_directories(Interp *interp, const Source *source, const char *from_environment)
{
    Buffer list = STACK_BUFFER, answer = STACK_BUFFER;
    if (from_environment)
        append_search_path(&list, text_of(from_environment));
    else if (source->question && ask_program(interp, source, &answer))
        append_search_path(&list, text_trim(buffer_text(&answer)));
    else
        append_search_path(&list, text_of(source->fallback));
    buffer_free(&answer);
    return value_from_buffer(&list);
}

static Value *find_setting(Interp *interp, const Source *source)
{
    Value *value = known_value(interp, source->variable);
    if (value)
        return value;
    const char *given = environment_get(&interp->environment, text_of(source->environment));
    if (source->type == CACHE_STRING)
        value = find_directories(interp, source, given);
    else if (given)
        value = value_new(source->type == CACHE_BOOL ? TEXT("ON") : text_of(given));
    if (value)
        remember(interp, source->variable, value, source->type);
    return value;
}

static Value *find_compiler_paths(Interp *interp, const CompilerPaths *paths)
{
    Value *value = known_value(interp, paths->variable);
    if (value)
        return value;
    Buffer list = STACK_BUFFER;
    for (const char *const *name = paths->environment; *name; name++) {
        const char *given = environment_get(&interp->environment, text_of(*name));
        if (given)
            append_search_path(&list, text_of(given));
    }
    value = value_from_buffer(&list);
    remember(interp, paths->variable, value, CACHE_STRING);
    return value;
}

// The system directories are looked up even if an option overrides them.
static void complete_setting(Interp *interp, PkgRequest *request, PkgSetting setting)
{
    const CompilerPaths *paths = &compiler_paths[setting];
    if (request->settings[setting] && !paths->variable)
        return;
    Value *value = find_setting(interp, &sources[setting]);
    if (paths->variable && request->env_mode == PKG_ENV_PKGCONF) {
        Value *more = find_compiler_paths(interp, paths);
        value = list_append(value, value_text(more));
        value_release(more);
    }
    if (request->settings[setting])
        value_release(value);
    else
        request->settings[setting] = value;
}

void pkg_config_complete_settings(Interp *interp, PkgRequest *request)
{
    for (PkgSetting setting = 0; setting < PKG_SETTING_COUNT; setting++) {
        if (request->env_mode != PKG_ENV_IGNORE)
            complete_setting(interp, request, setting);
        else if (sources[setting].type == CACHE_BOOL)
            value_replace(&request->settings[setting], value_new(TEXT("ON")));
    }
}

bool pkg_config_is_on(const PkgRequest *request, PkgSetting setting)
{
    return is_true_constant(value_text_or_empty(request->settings[setting]));
}
