// What the file() sub-commands that look inside programs and libraries share.
#ifndef CMK_COMMANDS_FILE_BINARY_H
#define CMK_COMMANDS_FILE_BINARY_H

#include "commands/keywords.h"
#include "formats/elf.h"
#include "os/mapping.h"

// A file that may or may not be ELF. Unless it is valid, `elf` has no entries.
typedef struct {
    OsError error;
    ElfVerdict verdict;
    Elf elf;
    Mapping mapping;
} Binary;

// End with binary_close(), whatever the outcome.
Binary binary_open(const char *path);
void binary_close(Binary *binary);

// Reports why the file at `path` is not valid.
Status binary_fail(Interp *interp, const Value *path, const Binary *binary);

extern const Keyword runtime_dependency_keywords[];
Status file_get_runtime_dependencies(Interp *interp, Args args);

#endif
