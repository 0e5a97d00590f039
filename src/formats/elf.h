// ELF programs and libraries, of either word size and byte order, as far as their dynamic section:
// the list of tagged numbers that tells the loader which libraries they need and where to look.
#ifndef CMK_FORMATS_ELF_H
#define CMK_FORMATS_ELF_H

#include "base/buffer.h"

typedef enum {
    ELF_END = 0,
    ELF_NEEDED = 1,
    ELF_RPATH = 15,
    ELF_RUNPATH = 29,
    ELF_MIPS_RELATIVE_MAP = 0x70000035,
} ElfTag;

enum { ELF_MACHINE_MIPS = 8 };

// A view of a file's bytes, which must outlive it.
typedef struct {
    Text file;
    size_t word_size; // 4 or 8.
    bool is_big_endian;
    unsigned machine;
    Text dynamic; // Both lie within the file. They are empty if it is statically linked.
    Text strings;
} Elf;

typedef enum { ELF_VALID, ELF_FOREIGN, ELF_DAMAGED } ElfVerdict;

// Checks every offset that the functions below will follow, so that they cannot fail.
ElfVerdict elf_parse(Text file, Elf *elf);

typedef struct {
    uint64_t tag, value;
} ElfEntry;

static inline size_t elf_entry_size(const Elf *elf)
{
    return 2 * elf->word_size;
}

// This counts the spare entries after the first ELF_END too.
static inline size_t elf_entry_count(const Elf *elf)
{
    return elf->dynamic.length / elf_entry_size(elf);
}

ElfEntry elf_entry(const Elf *elf, size_t index);

// The index of the first entry with this tag at or after `from`, or NOT_FOUND.
size_t elf_find(const Elf *elf, ElfTag tag, size_t from);

// The text of an ELF_NEEDED, ELF_RPATH or ELF_RUNPATH entry. It lies within the file, before a NUL.
Text elf_string(const Elf *elf, size_t index);

// Appends an entry as the file would hold it.
void elf_append_entry(const Elf *elf, Buffer *out, ElfEntry entry);

#endif
