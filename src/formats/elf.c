#include "formats/elf.h"

#include "formats/endian.h"

enum { IDENTITY_SIZE = 16, CLASS_AT = 4, BYTE_ORDER_AT = 5, MACHINE_AT = 18 };
enum { SECTION_TYPE_AT = 4, SECTION_DYNAMIC = 6 };

// Where the fields are that depend on the word size.
typedef struct {
    size_t header_size, sections_at, section_size_at, section_count_at;
    size_t section_size, offset_at, size_at, link_at;
} Layout;

static const Layout layout_32 = {52, 32, 46, 48, 40, 16, 20, 24};
static const Layout layout_64 = {64, 40, 58, 60, 64, 24, 32, 40};

// The field must lie within `bytes`.
static uint64_t number_at(const Elf *elf, Text bytes, size_t offset, size_t width)
{
    return (elf->is_big_endian ? big_endian_read : little_endian_read)(bytes.bytes + offset, width);
}

static bool find_bytes(const Elf *elf, uint64_t offset, uint64_t size, Text *bytes)
{
    if (offset > elf->file.length || size > elf->file.length - offset)
        return false;
    *bytes = text_between(elf->file, (size_t)offset, (size_t)(offset + size));
    return true;
}

typedef struct {
    const Layout *layout;
    Text headers;
    size_t stride, count;
} Sections;

static bool find_sections(const Elf *elf, Sections *sections)
{
    const Layout *layout = sections->layout;
    uint64_t offset = number_at(elf, elf->file, layout->sections_at, elf->word_size);
    uint64_t count = number_at(elf, elf->file, layout->section_count_at, 2);
    sections->stride = (size_t)number_at(elf, elf->file, layout->section_size_at, 2);
    if (offset == 0)
        return true;
    if (sections->stride < layout->section_size ||
        !find_bytes(elf, offset, sections->stride, &sections->headers))
        return false;
    // A count that is too large for its field is kept as the size of the first section.
    if (count == 0)
        count = number_at(elf, sections->headers, layout->size_at, elf->word_size);
    sections->count = (size_t)count;
    return count <= elf->file.length / sections->stride &&
           find_bytes(elf, offset, count * sections->stride, &sections->headers);
}

static uint64_t section_field(const Elf *elf, const Sections *sections, size_t index, size_t at,
                              size_t width)
{
    return number_at(elf, sections->headers, index * sections->stride + at, width);
}

static bool find_contents(const Elf *elf, const Sections *sections, size_t index, Text *contents)
{
    const Layout *layout = sections->layout;
    return index < sections->count &&
           find_bytes(elf, section_field(elf, sections, index, layout->offset_at, elf->word_size),
                      section_field(elf, sections, index, layout->size_at, elf->word_size),
                      contents);
}

static bool find_dynamic_section(Elf *elf, const Sections *sections)
{
    for (size_t i = 0; i < sections->count; i++) {
        if (section_field(elf, sections, i, SECTION_TYPE_AT, 4) != SECTION_DYNAMIC)
            continue;
        size_t link = (size_t)section_field(elf, sections, i, sections->layout->link_at, 4);
        return find_contents(elf, sections, i, &elf->dynamic) &&
               find_contents(elf, sections, link, &elf->strings);
    }
    return true;
}

static bool strings_are_sound(const Elf *elf)
{
    size_t last_nul = text_find_last_byte(elf->strings, '\0');
    for (size_t i = 0; i < elf_entry_count(elf); i++) {
        ElfEntry entry = elf_entry(elf, i);
        if (entry.tag == ELF_END)
            break;
        bool has_string =
            entry.tag == ELF_NEEDED || entry.tag == ELF_RPATH || entry.tag == ELF_RUNPATH;
        if (has_string && (last_nul == NOT_FOUND || entry.value > last_nul))
            return false;
    }
    return true;
}

ElfVerdict elf_parse(Text file, Elf *elf)
{
    Text nothing = text_between(file, 0, 0);
    *elf = (Elf){file, 8, .dynamic = nothing, .strings = nothing};
    if (!text_starts_with(file, TEXT("\177ELF")))
        return ELF_FOREIGN;
    if (file.length < IDENTITY_SIZE)
        return ELF_DAMAGED;
    char class = file.bytes[CLASS_AT];
    char order = file.bytes[BYTE_ORDER_AT];
    Sections sections = {class == 1 ? &layout_32 : &layout_64};
    if (class < 1 || class > 2 || order < 1 || order > 2 ||
        file.length < sections.layout->header_size)
        return ELF_DAMAGED;
    elf->word_size = class == 1 ? 4 : 8;
    elf->is_big_endian = order == 2;
    elf->machine = (unsigned)number_at(elf, file, MACHINE_AT, 2);
    if (find_sections(elf, &sections) && find_dynamic_section(elf, &sections) &&
        strings_are_sound(elf))
        return ELF_VALID;
    elf->dynamic = nothing;
    return ELF_DAMAGED;
}

ElfEntry elf_entry(const Elf *elf, size_t index)
{
    size_t offset = index * elf_entry_size(elf);
    return (ElfEntry){number_at(elf, elf->dynamic, offset, elf->word_size),
                      number_at(elf, elf->dynamic, offset + elf->word_size, elf->word_size)};
}

size_t elf_find(const Elf *elf, ElfTag tag, size_t from)
{
    for (size_t i = from; i < elf_entry_count(elf); i++) {
        uint64_t found = elf_entry(elf, i).tag;
        if (found == tag)
            return i;
        if (found == ELF_END)
            break;
    }
    return NOT_FOUND;
}

Text elf_string(const Elf *elf, size_t index)
{
    return text_of(elf->strings.bytes + elf_entry(elf, index).value);
}

void elf_append_entry(const Elf *elf, Buffer *out, ElfEntry entry)
{
    void (*append)(Buffer *, uint64_t, size_t) =
        elf->is_big_endian ? big_endian_append : little_endian_append;
    append(out, entry.tag, elf->word_size);
    append(out, entry.value, elf->word_size);
}
