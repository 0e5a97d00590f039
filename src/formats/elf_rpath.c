#include "formats/elf_rpath.h"

typedef struct {
    Text path;
    size_t room; // The zeros after a path, left by an earlier change, may be used again.
} Slot;

typedef struct {
    Slot items[2];
    size_t count;
} Slots;

static Slot slot_at(const Elf *elf, size_t index)
{
    Text path = elf_string(elf, index);
    const char *end = elf->strings.bytes + elf->strings.length;
    size_t room = path.length;
    while (path.bytes + room + 1 < end && path.bytes[room + 1] == '\0')
        room++;
    return (Slot){path, room};
}

// RPATH comes first. The two entries may share one string.
static Slots find_slots(const Elf *elf)
{
    static const ElfTag tags[] = {ELF_RPATH, ELF_RUNPATH};
    Slots slots = {0};
    for (size_t i = 0; i < COUNT_OF(tags); i++) {
        size_t index = elf_find(elf, tags[i], 0);
        if (index == NOT_FOUND)
            continue;
        Slot slot = slot_at(elf, index);
        if (slots.count == 0 || slot.path.bytes != slots.items[0].path.bytes)
            slots.items[slots.count++] = slot;
    }
    return slots;
}

// Finds `wanted` between colons or the ends of the path.
static size_t find_directories(Text path, Text wanted)
{
    for (size_t at = 0; at < path.length; at++) {
        size_t end = at + wanted.length;
        if ((at == 0 || path.bytes[at - 1] == ':') &&
            text_starts_with(text_from(path, at), wanted) &&
            (end == path.length || path.bytes[end] == ':'))
            return at;
    }
    return NOT_FOUND;
}

bool elf_rpath_matches(const Elf *elf, Text wanted)
{
    Slots slots = find_slots(elf);
    if (wanted.length == 0)
        return slots.count == 0;
    return slots.count > 0 && find_directories(slots.items[0].path, wanted) != NOT_FOUND;
}

void elf_patches_free(ElfPatches *patches)
{
    for (size_t i = 0; i < patches->count; i++)
        buffer_free(&patches->items[i].bytes);
    patches->count = 0;
}

static Buffer *add_patch(ElfPatches *patches, const Elf *elf, const char *place)
{
    patches->items[patches->count].offset = (size_t)(place - elf->file.bytes);
    return &patches->items[patches->count++].bytes;
}

static void overwrite_slot(ElfPatches *patches, const Elf *elf, Slot slot, Text path)
{
    Buffer *bytes = add_patch(patches, elf, slot.path.bytes);
    buffer_append(bytes, path);
    buffer_append_repeated(bytes, '\0', slot.room - path.length);
}

void elf_rpath_plan_removal(const Elf *elf, ElfPatches *patches)
{
    Slots slots = find_slots(elf);
    if (slots.count == 0)
        return;
    // The entries go first, so that a file that is only partly patched still loads.
    Buffer *dynamic = add_patch(patches, elf, elf->dynamic.bytes);
    size_t removed = 0;
    for (size_t i = 0; i < elf_entry_count(elf); i++) {
        ElfEntry entry = elf_entry(elf, i);
        // This one address is relative to its own entry, which is moving up.
        if (elf->machine == ELF_MACHINE_MIPS && entry.tag == ELF_MIPS_RELATIVE_MAP)
            entry.value += removed;
        if (entry.tag == ELF_RPATH || entry.tag == ELF_RUNPATH)
            removed += elf_entry_size(elf);
        else
            elf_append_entry(elf, dynamic, entry);
    }
    buffer_append_repeated(dynamic, '\0', removed);
    for (size_t i = 0; i < slots.count; i++)
        overwrite_slot(patches, elf, slots.items[i], TEXT(""));
}

// Appends the edited path. False if there is nothing in it to replace.
static bool apply_edit(Buffer *out, Text path, RpathEdit edit)
{
    if (edit.replaces_all) {
        buffer_append(out, edit.to);
        return !text_equal(path, edit.to);
    }
    size_t start = find_directories(path, edit.from);
    if (start == NOT_FOUND)
        return false;
    Text following = text_from(path, start + edit.from.length);
    // A colon left at the end would make the loader look in the working directory.
    if (start > 0 && edit.to.length == 0 && following.length == 0)
        start--;
    buffer_append(out, text_between(path, 0, edit.drops_preceding ? 0 : start));
    buffer_append(out, edit.to);
    buffer_append(out, following);
    return true;
}

static RpathOutcome plan_slot(const Elf *elf, Slot slot, RpathEdit edit, ElfPatches *patches,
                              size_t *emptied)
{
    Buffer path = STACK_BUFFER;
    RpathOutcome outcome = RPATH_PLANNED;
    if (!apply_edit(&path, slot.path, edit)) {
        if (!edit.replaces_all && find_directories(slot.path, edit.to) == NOT_FOUND)
            outcome = RPATH_UNRELATED;
    } else if (path.length > slot.room) {
        outcome = RPATH_TOO_LONG;
    } else {
        overwrite_slot(patches, elf, slot, buffer_text(&path));
        *emptied += path.length == 0;
    }
    buffer_free(&path);
    return outcome;
}

RpathPlan elf_rpath_plan_edit(const Elf *elf, RpathEdit edit, ElfPatches *patches)
{
    RpathPlan plan = {RPATH_PLANNED, TEXT("")};
    Slots slots = find_slots(elf);
    if (slots.count == 0 && elf->dynamic.length > 0 && edit.to.length > 0)
        plan.outcome = RPATH_ABSENT;
    size_t emptied = 0;
    for (size_t i = 0; i < slots.count && plan.outcome == RPATH_PLANNED; i++) {
        Slot slot = slots.items[i];
        plan = (RpathPlan){plan_slot(elf, slot, edit, patches, &emptied), slot.path, slot.room};
    }
    if (plan.outcome != RPATH_PLANNED || emptied == slots.count)
        elf_patches_free(patches);
    if (emptied == slots.count)
        elf_rpath_plan_removal(elf, patches);
    return plan;
}
