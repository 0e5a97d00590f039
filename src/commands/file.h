// What the files that make up file() share.
#ifndef CMK_COMMANDS_FILE_H
#define CMK_COMMANDS_FILE_H

#include "commands/keywords.h"
#include "eval/diagnostic.h"

// Each table is in the file of the same name.
extern const CommandSpec file_read_subcommands[];
extern const CommandSpec file_strings_subcommands[];
extern const CommandSpec file_write_subcommands[];
extern const CommandSpec file_generate_subcommands[];
extern const CommandSpec file_glob_subcommands[];
extern const CommandSpec file_manage_subcommands[];
extern const CommandSpec file_copy_subcommands[];
extern const CommandSpec file_link_subcommands[];
extern const CommandSpec file_chmod_subcommands[];
extern const CommandSpec file_path_subcommands[];
extern const CommandSpec file_lock_subcommands[];

// The path, taken from the interpreter's directory if it is relative. It is not collapsed, so the
// system decides what ".." after a symlink means.
Value *file_full_path(const Interp *interp, Value *path);

// Appends the way from one absolute path to another, as file(RELATIVE_PATH) spells it.
void file_relative_path(const Interp *interp, Text directory, Text path, Buffer *out);

// Makes a directory and those above it, reading backslashes and a leading ~ as CMake does there.
OsError file_make_directories(const Interp *interp, Text path);

// The same for the directories above a file.
OsError file_make_parents(const Interp *interp, Text path);

// Like keywords_parse(), but a keyword without its value counts for nothing.
Status file_parse_options(Interp *interp, const Keyword *keywords, Args args, Clause clauses[]);

// If the RESULT clause names a variable, stores the outcome there and returns true. A failure is
// then the script's to deal with.
bool file_store_result(Interp *interp, const Clause *result, Text outcome);

#endif
