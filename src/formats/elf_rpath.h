// Changing where an ELF file looks for its libraries: the colon-separated directories of its RPATH
// and RUNPATH entries. Nothing in the file can move, so a new path must fit where the old one is.
#ifndef CMK_FORMATS_ELF_RPATH_H
#define CMK_FORMATS_ELF_RPATH_H

#include "formats/elf.h"

// The bytes to overwrite: at most the two paths and the dynamic section. Start it as {0}.
typedef struct {
    struct {
        size_t offset;
        Buffer bytes;
    } items[3];
    size_t count;
} ElfPatches;

void elf_patches_free(ElfPatches *patches);

// Whether the file's path holds the directories `wanted` in a row. For an empty `wanted`, whether
// it has no path at all.
bool elf_rpath_matches(const Elf *elf, Text wanted);

typedef struct {
    bool replaces_all;    // If not, only the directories `from` are replaced...
    bool drops_preceding; // ...and with this, those before them too.
    Text from, to;
} RpathEdit;

typedef enum {
    RPATH_PLANNED,
    RPATH_ABSENT,    // The file has no entry to change.
    RPATH_UNRELATED, // Its path holds neither `from` nor `to`.
    RPATH_TOO_LONG,
} RpathOutcome;

typedef struct {
    RpathOutcome outcome;
    Text current; // After a failure, the path that was found.
    size_t room;  // The longest that could take its place.
} RpathPlan;

// These add patches, or none if the file is as it should be. A path that ends up empty is removed.
RpathPlan elf_rpath_plan_edit(const Elf *elf, RpathEdit edit, ElfPatches *patches);
void elf_rpath_plan_removal(const Elf *elf, ElfPatches *patches);

#endif
