// The built-in commands. Each family's table is in the file of the same name.
#ifndef CMK_COMMANDS_BUILTINS_H
#define CMK_COMMANDS_BUILTINS_H

#include "eval/command.h"

// All of the tables below.
extern const CommandSpec *const builtin_commands[];

extern const CommandSpec flow_commands[];
extern const CommandSpec set_commands[];
extern const CommandSpec parse_arguments_commands[];
extern const CommandSpec message_commands[];
extern const CommandSpec include_commands[];
extern const CommandSpec language_commands[];
extern const CommandSpec policy_commands[];
extern const CommandSpec property_commands[];
extern const CommandSpec math_commands[];
extern const CommandSpec list_commands[];
extern const CommandSpec string_commands[];
extern const CommandSpec cmake_path_commands[];
extern const CommandSpec filename_component_commands[];
extern const CommandSpec separate_arguments_commands[];
extern const CommandSpec file_commands[];
extern const CommandSpec configure_file_commands[];
extern const CommandSpec execute_process_commands[];
extern const CommandSpec find_commands[];
extern const CommandSpec find_package_commands[];
extern const CommandSpec pkg_config_commands[];
extern const CommandSpec host_information_commands[];
extern const CommandSpec load_cache_commands[];
extern const CommandSpec deprecated_commands[];
extern const CommandSpec project_commands[];

// Sub-commands of file() and string() that have files of their own.
extern const CommandSpec file_archive_subcommands[];
extern const CommandSpec file_binary_subcommands[];
extern const CommandSpec file_configure_subcommands[];
extern const CommandSpec file_transfer_subcommands[];
extern const CommandSpec string_regex_subcommands[];

#endif
