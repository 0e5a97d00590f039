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

#define PROJECT_COMMAND(name, since)                                      \
    {                                                                     \
        name, refuse, {0, MANY}, name "(...)",                            \
            "Describes a project's build; scripts cannot call it.", since \
    }

const CommandSpec project_commands[] = {
    PROJECT_COMMAND("add_compile_options", NULL),
    PROJECT_COMMAND("add_custom_command", NULL),
    PROJECT_COMMAND("add_custom_target", NULL),
    PROJECT_COMMAND("add_definitions", NULL),
    PROJECT_COMMAND("add_dependencies", NULL),
    PROJECT_COMMAND("add_executable", NULL),
    PROJECT_COMMAND("add_library", NULL),
    PROJECT_COMMAND("add_subdirectory", NULL),
    PROJECT_COMMAND("add_test", NULL),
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
    PROJECT_COMMAND("install", NULL),
    PROJECT_COMMAND("link_directories", NULL),
    PROJECT_COMMAND("link_libraries", NULL),
    PROJECT_COMMAND("load_command", NULL),
    PROJECT_COMMAND("output_required_files", NULL),
    PROJECT_COMMAND("project", NULL),
    PROJECT_COMMAND("qt_wrap_cpp", NULL),
    PROJECT_COMMAND("qt_wrap_ui", NULL),
    PROJECT_COMMAND("remove_definitions", NULL),
    PROJECT_COMMAND("set_source_files_properties", NULL),
    PROJECT_COMMAND("set_target_properties", NULL),
    PROJECT_COMMAND("set_tests_properties", NULL),
    PROJECT_COMMAND("source_group", NULL),
    PROJECT_COMMAND("subdir_depends", NULL),
    PROJECT_COMMAND("target_compile_definitions", NULL),
    PROJECT_COMMAND("target_compile_features", "3.1"),
    PROJECT_COMMAND("target_compile_options", NULL),
    PROJECT_COMMAND("target_include_directories", NULL),
    PROJECT_COMMAND("target_link_libraries", NULL),
    PROJECT_COMMAND("target_sources", "3.1"),
    PROJECT_COMMAND("try_compile", NULL),
    PROJECT_COMMAND("try_run", NULL),
    PROJECT_COMMAND("utility_source", NULL),
    PROJECT_COMMAND("variable_requires", NULL),
    {0},
};
