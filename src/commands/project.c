// The commands that describe a build. They exist so that a script can test for them and override
// them, but script mode cannot carry them out.
#include "commands/project.h"

#include "commands/builtins.h"
#include "eval/diagnostic.h"

static Status refuse(Interp *interp, Args args)
{
    (void)args;
    const char *name = current_command(interp)->name;
    return fail(interp, NULL,
                "%s() needs a project, and a script has none" HINT
                "it belongs in a CMakeLists.txt that cmake configures; to test code that calls it, "
                "use cmk_mock(%s) under cmk test, or define a function of that name",
                name, name);
}

bool command_needs_project(const CommandSpec *command)
{
    return command->run == refuse;
}

#define SUMMARY "Describes a project's build; scripts cannot call it."

#define PROJECT_COMMAND(name, since)                          \
    {                                                         \
        name, refuse, {0, MANY}, name "(...)", SUMMARY, since \
    }

// The most used commands have their keywords too, for the checker to find slips and novelties.
#define PROJECT_FORM(name, since, arguments, keywords)                            \
    {                                                                             \
        name, refuse, {0, MANY}, name "(" arguments ")", SUMMARY, since, keywords \
    }

#define SCOPED "<target> {PRIVATE | PUBLIC | INTERFACE} <item>..."
#define SCOPES_AND(...) KEYWORDS({"PRIVATE"}, {"PUBLIC"}, {"INTERFACE"}, __VA_ARGS__)

static const Keyword scopes[] = {{"PRIVATE"}, {"PUBLIC"}, {"INTERFACE"}, {0}};

// Those that custom commands and custom targets share.
#define BUILD_STEP_AND(...)                                                             \
    KEYWORDS({"COMMAND", KEYWORD_LIST}, {"DEPENDS", KEYWORD_LIST},                      \
             {"BYPRODUCTS", KEYWORD_LIST, "3.2"}, {"WORKING_DIRECTORY", KEYWORD_VALUE}, \
             {"COMMENT", KEYWORD_VALUE}, {"JOB_POOL", KEYWORD_VALUE, "3.15"},           \
             {"JOB_SERVER_AWARE", KEYWORD_VALUE, "3.28"}, {"VERBATIM"},                 \
             {"USES_TERMINAL", KEYWORD_FLAG, "3.2"},                                    \
             {"COMMAND_EXPAND_LISTS", KEYWORD_FLAG, "3.8"}, __VA_ARGS__)

static const Keyword install_keywords[] = {
    {"TARGETS", KEYWORD_LIST},
    {"FILES", KEYWORD_LIST},
    {"FILE", KEYWORD_VALUE},
    {"PROGRAMS", KEYWORD_LIST},
    {"DIRECTORY", KEYWORD_LIST},
    {"DIRECTORIES", KEYWORD_LIST},
    {"SCRIPT", KEYWORD_VALUE},
    {"EXPORT", KEYWORD_VALUE},
    {"DESTINATION", KEYWORD_VALUE},
    {"COMPONENT", KEYWORD_VALUE},
    {"CONFIGURATIONS", KEYWORD_LIST},
    {"PERMISSIONS", KEYWORD_LIST},
    {"FILE_PERMISSIONS", KEYWORD_LIST},
    {"DIRECTORY_PERMISSIONS", KEYWORD_LIST},
    {"USE_SOURCE_PERMISSIONS"},
    {"FILES_MATCHING"},
    {"PATTERN", KEYWORD_VALUE},
    {"REGEX", KEYWORD_VALUE},
    {"EXCLUDE"},
    {"TYPE", KEYWORD_VALUE},
    {"RENAME", KEYWORD_VALUE},
    {"NAMESPACE", KEYWORD_VALUE},
    {"OPTIONAL"},
    {"ARCHIVE"},
    {"LIBRARY"},
    {"RUNTIME"},
    {"INCLUDES"},
    {"PUBLIC_HEADER"},
    {"PRIVATE_HEADER"},
    {"EXCLUDE_FROM_ALL", KEYWORD_FLAG, "3.6"},
    {"OBJECTS", KEYWORD_FLAG, "3.9"},
    {"NAMELINK_COMPONENT", KEYWORD_VALUE, "3.12"},
    {"ALL_COMPONENTS", KEYWORD_FLAG, "3.21"},
    {"IMPORTED_RUNTIME_ARTIFACTS", KEYWORD_LIST, "3.21"},
    {"RUNTIME_DEPENDENCIES", KEYWORD_FLAG, "3.21"},
    {"RUNTIME_DEPENDENCY_SET", KEYWORD_VALUE, "3.21"},
    {"FILE_SET", KEYWORD_VALUE, "3.23"},
    {"CXX_MODULES_BMI", KEYWORD_FLAG, "3.28"},
    {"CXX_MODULES_DIRECTORY", KEYWORD_VALUE, "3.28"},
    {"PACKAGE_INFO", KEYWORD_VALUE, "4.3"},
    {0},
};

const CommandSpec project_commands[] = {
    PROJECT_COMMAND("add_compile_options", NULL),
    PROJECT_FORM(
        "add_custom_command", NULL, "{OUTPUT <file>... | TARGET <target>} COMMAND <program> ...",
        BUILD_STEP_AND(
            {"OUTPUT", KEYWORD_LIST}, {"OUTPUTS", KEYWORD_LIST}, {"TARGET", KEYWORD_VALUE},
            {"PRE_BUILD"}, {"PRE_LINK"}, {"POST_BUILD"}, {"MAIN_DEPENDENCY", KEYWORD_VALUE},
            {"IMPLICIT_DEPENDS", KEYWORD_LIST}, {"DEPFILE", KEYWORD_VALUE, "3.7"}, {"APPEND"},
            {"CODEGEN", KEYWORD_FLAG, "3.31"}, {"DEPENDS_EXPLICIT_ONLY", KEYWORD_FLAG, "3.27"})),
    PROJECT_FORM("add_custom_target", NULL,
                 "<name> [ALL] [COMMAND <program> [<argument>...]]... ...",
                 BUILD_STEP_AND({"ALL"}, {"SOURCES", KEYWORD_LIST})),
    PROJECT_COMMAND("add_definitions", NULL),
    PROJECT_COMMAND("add_dependencies", NULL),
    PROJECT_FORM("add_executable", NULL, "<name> [<option>...] [<source>...]",
                 KEYWORDS({"MACOSX_BUNDLE"}, {"EXCLUDE_FROM_ALL"}, {"IMPORTED"}, {"GLOBAL"},
                          {"ALIAS", KEYWORD_VALUE})),
    PROJECT_FORM("add_library", NULL, "<name> [<type>] [<option>...] [<source>...]",
                 KEYWORDS({"STATIC"}, {"SHARED"}, {"MODULE"}, {"OBJECT"}, {"INTERFACE"},
                          {"UNKNOWN"}, {"EXCLUDE_FROM_ALL"}, {"IMPORTED"}, {"GLOBAL"},
                          {"ALIAS", KEYWORD_VALUE}, {"SYMBOLIC", KEYWORD_FLAG, "4.2"})),
    PROJECT_FORM("add_subdirectory", NULL,
                 "<source-dir> [<binary-dir>] [EXCLUDE_FROM_ALL] [SYSTEM]",
                 KEYWORDS({"EXCLUDE_FROM_ALL"}, {"SYSTEM", KEYWORD_FLAG, "3.25"})),
    PROJECT_FORM("add_test", NULL, "NAME <name> COMMAND <program> [<argument>...] ...",
                 KEYWORDS({"NAME", KEYWORD_VALUE}, {"COMMAND", KEYWORD_LIST},
                          {"CONFIGURATIONS", KEYWORD_LIST}, {"WORKING_DIRECTORY", KEYWORD_VALUE},
                          {"COMMAND_EXPAND_LISTS", KEYWORD_FLAG, "3.16"})),
    PROJECT_COMMAND("aux_source_directory", NULL),
    PROJECT_COMMAND("build_command", NULL),
    PROJECT_COMMAND("cmake_file_api", "3.27"),
    PROJECT_COMMAND("create_test_sourcelist", NULL),
    PROJECT_COMMAND("define_property", NULL),
    PROJECT_COMMAND("enable_language", NULL),
    PROJECT_COMMAND("enable_testing", NULL),
    PROJECT_COMMAND("export", NULL),
    PROJECT_COMMAND("export_library_dependencies", NULL),
    PROJECT_COMMAND("fltk_wrap_ui", NULL),
    PROJECT_COMMAND("get_source_file_property", NULL),
    PROJECT_COMMAND("get_target_property", NULL),
    PROJECT_COMMAND("get_test_property", NULL),
    PROJECT_COMMAND("include_directories", NULL),
    PROJECT_COMMAND("include_external_msproject", NULL),
    PROJECT_COMMAND("include_regular_expression", NULL),
    PROJECT_FORM("install", NULL, "{TARGETS | FILES | PROGRAMS | DIRECTORY | EXPORT} <item>... ...",
                 install_keywords),
    PROJECT_COMMAND("link_directories", NULL),
    PROJECT_COMMAND("link_libraries", NULL),
    PROJECT_COMMAND("load_command", NULL),
    PROJECT_COMMAND("output_required_files", NULL),
    PROJECT_FORM(
        "project", NULL, "<name> [VERSION <version>] [LANGUAGES <language>...] ...",
        KEYWORDS({"VERSION", KEYWORD_VALUE}, {"LANGUAGES", KEYWORD_LIST},
                 {"DESCRIPTION", KEYWORD_VALUE, "3.9"}, {"HOMEPAGE_URL", KEYWORD_VALUE, "3.12"},
                 {"COMPAT_VERSION", KEYWORD_VALUE, "4.3"}, {"SPDX_LICENSE", KEYWORD_VALUE, "4.3"})),
    PROJECT_COMMAND("qt_wrap_cpp", NULL),
    PROJECT_COMMAND("qt_wrap_ui", NULL),
    PROJECT_COMMAND("remove_definitions", NULL),
    PROJECT_COMMAND("set_source_files_properties", NULL),
    PROJECT_FORM("set_target_properties", NULL, "<target>... PROPERTIES <property> <value>...",
                 KEYWORDS({"PROPERTIES", KEYWORD_LIST})),
    PROJECT_COMMAND("set_tests_properties", NULL),
    PROJECT_COMMAND("source_group", NULL),
    PROJECT_COMMAND("subdir_depends", NULL),
    PROJECT_FORM("target_compile_definitions", NULL, SCOPED, scopes),
    PROJECT_FORM("target_compile_features", "3.1", SCOPED, scopes),
    PROJECT_FORM("target_compile_options", NULL, SCOPED, SCOPES_AND({"BEFORE"})),
    PROJECT_FORM("target_include_directories", NULL, SCOPED,
                 SCOPES_AND({"SYSTEM"}, {"BEFORE"}, {"AFTER"})),
    PROJECT_FORM("target_link_libraries", NULL,
                 "<target> [PRIVATE | PUBLIC | INTERFACE] [<item>...]", scopes),
    PROJECT_FORM("target_sources", "3.1", SCOPED,
                 SCOPES_AND({"FILE_SET", KEYWORD_VALUE, "3.23"}, {"BASE_DIRS", KEYWORD_LIST},
                            {"FILES", KEYWORD_LIST})),
    PROJECT_COMMAND("try_compile", NULL),
    PROJECT_COMMAND("try_run", NULL),
    PROJECT_COMMAND("utility_source", NULL),
    PROJECT_COMMAND("variable_requires", NULL),
    {0},
};
