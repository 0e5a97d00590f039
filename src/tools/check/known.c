#include "tools/check/known.h"

#include "base/spelling.h"
#include "commands/builtins.h"
#include "commands/project.h"
#include "tools/test/commands.h"

#define UNSCRIPTED(name, since)                          \
    {                                                    \
        name, NULL, {0, MANY}, name "(...)", NULL, since \
    }
#define UNSCRIPTED_FOR_TARGET(name, since)                         \
    {                                                              \
        name, NULL, {0, MANY}, name "(<target> ...)", NULL, since, \
            KEYWORDS({"PRIVATE"}, {"PUBLIC"}, {"INTERFACE"})       \
    }

// CMake has these in a project or under ctest, but in script mode it does not even know the names.
static const CommandSpec unscripted_commands[] = {
    UNSCRIPTED("add_compile_definitions", "3.12"),
    UNSCRIPTED("add_link_options", "3.13"),
    UNSCRIPTED("cmake_instrumentation", "4.3"),
    UNSCRIPTED("install_files", NULL),
    UNSCRIPTED("install_programs", NULL),
    UNSCRIPTED("install_targets", NULL),
    UNSCRIPTED("subdirs", NULL),
    UNSCRIPTED_FOR_TARGET("target_link_directories", "3.13"),
    UNSCRIPTED_FOR_TARGET("target_link_options", "3.13"),
    UNSCRIPTED_FOR_TARGET("target_precompile_headers", "3.16"),
    {0},
};

static const CommandSpec *const other_commands[] = {unscripted_commands, test_commands, NULL};

static const CommandTables known_commands[] = {builtin_commands, other_commands, NULL};

const CommandSpec *known_command(Text name)
{
    const CommandSpec *row = NULL;
    for (const CommandTables *tables = known_commands; *tables && !row; tables++)
        row = command_find(*tables, name);
    return row;
}

// Any command might be defined in another file, so only a single slip is worth a word. A name such
// as xoption or message2 is more likely a wrapper, and Qt has a qt_wrap_ui() for each version.
static bool is_slip_for(Text name, Text known)
{
    enum { SHORTEST = 5 };
    return known.length >= SHORTEST && name.length + 1 >= known.length &&
           name.length <= known.length + 1 && name.bytes[0] == known.bytes[0] &&
           !text_starts_with(name, known) && !text_starts_with(known, TEXT("qt_")) &&
           spelling_distance(name, known) == 1;
}

const char *known_command_near(Text name)
{
    if (text_is(name, "elif"))
        return "elseif";
    for (const CommandTables *tables = known_commands; *tables; tables++) {
        CommandCursor cursor = {*tables};
        for (const CommandSpec *row; (row = command_next(&cursor));)
            if (is_slip_for(name, text_of(row->name)))
                return row->name;
    }
    return NULL;
}

bool is_undocumented(const CommandSpec *command, Text word)
{
    Text name = text_of(command->name);
    return (text_is(name, "file") && text_is(word, "READ_MACHO")) ||
           (text_is(name, "cmake_language") && text_is(word, "GET_EXPERIMENTAL_FEATURE_ENABLED"));
}

bool is_build_command(const CommandSpec *command)
{
    return command_needs_project(command) ||
           command_find(TABLES(unscripted_commands), text_of(command->name));
}
