// cmake_pkg_config(): its arguments, and how it reports a package that it cannot use.
#include "commands/pkg_config.h"

#include "commands/builtins.h"
#include "commands/keywords.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"

enum {
    OPTION_REQUIRED = PKG_SETTING_COUNT,
    OPTION_EXACT,
    OPTION_QUIET,
    OPTION_STRICTNESS,
    OPTION_ENV_MODE,
    OPTION_NAME,
    OPTION_PREFIX,
    OPTION_BIND_PC_REQUIRES,
};

static const Keyword keywords[] = {
    [PKG_PC_PATH] = {"PC_PATH", KEYWORD_LIST},
    [PKG_PC_LIBDIR] = {"PC_LIBDIR", KEYWORD_LIST},
    [PKG_SYSTEM_INCLUDE_DIRS] = {"SYSTEM_INCLUDE_DIRS", KEYWORD_LIST},
    [PKG_SYSTEM_LIBRARY_DIRS] = {"SYSTEM_LIBRARY_DIRS", KEYWORD_LIST},
    [PKG_PC_SYSROOT_DIR] = {"PC_SYSROOT_DIR", KEYWORD_VALUE},
    [PKG_TOP_BUILD_DIR] = {"TOP_BUILD_DIR", KEYWORD_VALUE},
    [PKG_DISABLE_UNINSTALLED] = {"DISABLE_UNINSTALLED", KEYWORD_VALUE},
    [PKG_ALLOW_SYSTEM_INCLUDES] = {"ALLOW_SYSTEM_INCLUDES", KEYWORD_VALUE},
    [PKG_ALLOW_SYSTEM_LIBS] = {"ALLOW_SYSTEM_LIBS", KEYWORD_VALUE},
    [OPTION_REQUIRED] = {"REQUIRED"},
    [OPTION_EXACT] = {"EXACT"},
    [OPTION_QUIET] = {"QUIET"},
    [OPTION_STRICTNESS] = {"STRICTNESS", KEYWORD_VALUE},
    [OPTION_ENV_MODE] = {"ENV_MODE", KEYWORD_VALUE},
    [OPTION_NAME] = {"NAME", KEYWORD_VALUE, "4.1"},
    [OPTION_PREFIX] = {"PREFIX", KEYWORD_VALUE, "4.1"},
    [OPTION_BIND_PC_REQUIRES] = {"BIND_PC_REQUIRES", KEYWORD_LIST, "4.1"},
    {0},
};

static const Keyword strictness_words[] = {[PC_STRICT] = {"STRICT"},
                                           [PC_PERMISSIVE] = {"PERMISSIVE"},
                                           [PC_BEST_EFFORT] = {"BEST_EFFORT"},
                                           {0}};

static const Keyword env_mode_words[] = {
    [PKG_ENV_FDO] = {"FDO"}, [PKG_ENV_PKGCONF] = {"PKGCONF"}, [PKG_ENV_IGNORE] = {"IGNORE"}, {0}};

static void set_setting(PkgRequest *request, Clause clause)
{
    Value **setting = &request->settings[clause.id];
    if (clause.id >= PKG_DISABLE_UNINSTALLED) {
        // The manual shows a boolean after these, but CMake turns them on whatever it says.
        value_replace(setting, value_new(TEXT("ON")));
        return;
    }
    Buffer value = STACK_BUFFER;
    if (*setting && keywords[clause.id].kind == KEYWORD_LIST) {
        buffer_append(&value, value_text(*setting));
        buffer_append_byte(&value, ';');
    }
    args_join_into(&value, clause.values, TEXT(";"));
    value_replace(setting, value_from_buffer(&value));
}

// The words that name a mode, which are checked once REQUIRED is known. Null if not given.
typedef struct {
    Value *strictness;
    Value *env_mode;
} ModeWords;

// Like CMake, this passes over arguments that belong to no keyword.
static void read_options(Args args, PkgRequest *request, ModeWords *modes)
{
    for (Clause clause; clause_next(keywords, &args, &clause);) {
        if (clause.id < PKG_SETTING_COUNT)
            set_setting(request, clause);
        else if (clause.id == OPTION_STRICTNESS)
            modes->strictness = clause_value(&clause);
        else if (clause.id == OPTION_ENV_MODE)
            modes->env_mode = clause_value(&clause);
        else if (clause.id == OPTION_PREFIX)
            request->prefix = clause_value(&clause);
        else if (clause.id == OPTION_BIND_PC_REQUIRES)
            values_push_all(&request->bindings, clause.values);
        request->is_required |= clause.id == OPTION_REQUIRED;
        request->is_exact |= clause.id == OPTION_EXACT;
        request->is_quiet |= clause.id == OPTION_QUIET;
    }
}

static Value *positional(Args args, size_t index)
{
    return index < args.count && !keyword_find(keywords, args_text(args, index)) ? args.items[index]
                                                                                 : NULL;
}

// The index of the word, `usual` if it is null, and NOT_FOUND if it is unknown.
static size_t mode_index(const Keyword *words, const Value *word, size_t usual)
{
    if (!word)
        return usual;
    const Keyword *found = keyword_find(words, value_text(word));
    return found ? (size_t)(found - words) : NOT_FOUND;
}

// Without REQUIRED, CMake does nothing about bad arguments and says nothing: STATUS_DECLINED.
static Status read_request(Interp *interp, Args args, PkgRequest *request)
{
    ModeWords modes = {0};
    read_options(args, request, &modes);
    request->package = positional(args, 0);
    request->version = positional(args, 1);
    size_t strictness = mode_index(strictness_words, modes.strictness, PC_PERMISSIVE);
    size_t env_mode = mode_index(env_mode_words, modes.env_mode, PKG_ENV_PKGCONF);
    if (request->package && strictness != NOT_FOUND && env_mode != NOT_FOUND) {
        request->strictness = (PcStrictness)strictness;
        request->env_mode = (PkgEnvMode)env_mode;
        return STATUS_OK;
    }
    if (!request->is_required)
        return STATUS_DECLINED;
    if (!request->package)
        return fail_usage(interp, args.items[0], "the name of a package must come first");
    if (strictness == NOT_FOUND)
        return fail_unknown_word(interp, modes.strictness, "strictness", strictness_words);
    return fail_unknown_word(interp, modes.env_mode, "environment mode", env_mode_words);
}

static void set_found(Interp *interp, const Value *package, bool found)
{
    Buffer name = STACK_BUFFER;
    buffer_printf(&name, "PKGCONFIG_%s_FOUND", package->bytes);
    variable_set_named(interp, buffer_text(&name), value_new(found ? TEXT("TRUE") : TEXT("FALSE")));
    buffer_free(&name);
}

// A script has no targets, so IMPORT does no more than POPULATE.
enum { VARIANT_EXTRACT, VARIANT_POPULATE };

static Status carry_out(Interp *interp, const PkgRequest *request)
{
    Buffer problem = {0};
    bool found;
    if (current_command(interp)->variant == VARIANT_EXTRACT) {
        found = pkg_config_extract(interp, request, &problem);
    } else {
        found = pkg_config_populate(interp, request, &problem);
        set_found(interp, request->package, found);
    }
    Status status = STATUS_OK;
    if (!found && (request->is_required || !request->is_quiet))
        status = report(interp, request->is_required ? SEVERITY_FATAL : SEVERITY_WARNING,
                        request->package, "%s", buffer_string(&problem));
    buffer_free(&problem);
    return status;
}

static Status run_pkg_config(Interp *interp, Args args)
{
    PkgRequest request = {0};
    Status status = read_request(interp, args, &request);
    if (status == STATUS_OK) {
        pkg_config_complete_settings(interp, &request);
        status = carry_out(interp, &request);
    }
    for (size_t i = 0; i < PKG_SETTING_COUNT; i++)
        value_release(request.settings[i]);
    values_free(&request.bindings);
    return status == STATUS_DECLINED ? STATUS_OK : status;
}

#define SEARCH_USAGE                                                                   \
    "[STRICTNESS <mode>] [ENV_MODE <mode>] [PC_LIBDIR <path>...] [PC_PATH <path>...] " \
    "[DISABLE_UNINSTALLED <bool>] [PC_SYSROOT_DIR <path>] [TOP_BUILD_DIR <path>])"

static const CommandSpec subcommands[] = {
    {"EXTRACT",
     run_pkg_config,
     {1, MANY},
     "cmake_pkg_config(EXTRACT <package> [<version>] [REQUIRED] [EXACT] [QUIET] "
     "[SYSTEM_INCLUDE_DIRS <path>...] [SYSTEM_LIBRARY_DIRS <path>...] "
     "[ALLOW_SYSTEM_INCLUDES <bool>] [ALLOW_SYSTEM_LIBS <bool>] " SEARCH_USAGE,
     "Reads a package's .pc file into CMAKE_PKG_CONFIG_* variables.",
     .keywords = keywords,
     .variant = VARIANT_EXTRACT},
    {"POPULATE",
     run_pkg_config,
     {1, MANY},
     "cmake_pkg_config(POPULATE <package> [<version>] [REQUIRED] [EXACT] [QUIET] "
     "[PREFIX <prefix>] [BIND_PC_REQUIRES <name>=<target>...] " SEARCH_USAGE,
     "Finds a package and all that it requires, and sets PKGCONFIG_<package>_FOUND.",
     .since = "4.1",
     .keywords = keywords,
     .variant = VARIANT_POPULATE},
    {"IMPORT",
     run_pkg_config,
     {1, MANY},
     "cmake_pkg_config(IMPORT <package> [<version>] [REQUIRED] [EXACT] [QUIET] [NAME <name>] "
     "[PREFIX <prefix>] [BIND_PC_REQUIRES <name>=<target>...] " SEARCH_USAGE,
     "Finds a package as POPULATE does; only a project gets a target for it.",
     .since = "4.1",
     .keywords = keywords,
     .variant = VARIANT_POPULATE},
    {0},
};

const CommandSpec pkg_config_commands[] = {
    {"cmake_pkg_config", .usage = "cmake_pkg_config(<sub-command> <package> [<version>] ...)",
     .summary = "Reads the package files of pkg-config.", .since = "3.31",
     .subcommands = TABLES(subcommands)},
    {0},
};
