// ELF files: reading the dynamic section, and planning changes that stay within the file.
#include "fuzz.h"

#include "formats/elf_rpath.h"

static void check_strings(const Elf *elf, ElfTag tag)
{
    for (size_t i = 0; (i = elf_find(elf, tag, i)) != NOT_FOUND; i++) {
        Text string = elf_string(elf, i);
        REQUIRE(elf_entry(elf, i).tag == tag);
        REQUIRE(strlen(string.bytes) == string.length);
    }
}

// Frees the patches.
static void check_patches(const Elf *elf, ElfPatches *patches)
{
    REQUIRE(patches->count <= COUNT_OF(patches->items));
    for (size_t i = 0; i < patches->count; i++) {
        size_t offset = patches->items[i].offset;
        REQUIRE(offset <= elf->file.length);
        REQUIRE(patches->items[i].bytes.length <= elf->file.length - offset);
    }
    elf_patches_free(patches);
}

static void check_edit(const Elf *elf, RpathEdit edit)
{
    ElfPatches patches = {0};
    (void)elf_rpath_matches(elf, edit.from);
    (void)elf_rpath_plan_edit(elf, edit, &patches);
    check_patches(elf, &patches);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Elf elf;
    if (elf_parse(fuzz_text(data, size), &elf) != ELF_VALID)
        return 0;
    check_strings(&elf, ELF_NEEDED);
    check_strings(&elf, ELF_RPATH);
    check_strings(&elf, ELF_RUNPATH);
    check_edit(&elf, (RpathEdit){.from = TEXT("/aa"), .to = TEXT("/longer")});
    check_edit(&elf, (RpathEdit){.from = TEXT("/aa"), .to = TEXT("")});
    check_edit(&elf, (RpathEdit){.drops_preceding = true, .from = TEXT("/bb"), .to = TEXT("/c")});
    check_edit(&elf, (RpathEdit){.replaces_all = true, .from = TEXT(""), .to = TEXT("/d")});
    ElfPatches patches = {0};
    elf_rpath_plan_removal(&elf, &patches);
    check_patches(&elf, &patches);
    return 0;
}
