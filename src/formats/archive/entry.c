#include "formats/archive/entry.h"

#include <inttypes.h>

#include "formats/timestamp.h"

NameEncoding entry_name_encoding(Text name)
{
    NameEncoding encoding = NAME_ASCII;
    for (size_t at = 0; at < name.length;) {
        uint8_t lead = (uint8_t)name.bytes[at++];
        if (lead < 0x80)
            continue;
        if (lead < 0xC2 || lead > 0xF4)
            return NAME_BINARY;
        for (int following = 1 + (lead >= 0xE0) + (lead >= 0xF0); following > 0; following--) {
            if (at == name.length || (name.bytes[at++] & 0xC0) != 0x80)
                return NAME_BINARY;
        }
        encoding = NAME_UTF8;
    }
    return encoding;
}

void entry_name_tidy(Buffer *out, Text name)
{
    while (name.length > 0) {
        Text part = text_cut(&name, '/');
        if (part.length > 0 && !text_is(part, ".")) {
            buffer_append_byte(out, '/');
            buffer_append(out, part);
        }
    }
}

static void append_mode(Buffer *out, const ArchiveEntry *entry)
{
    buffer_append_byte(out, "?pc?d?b?-?l?s???h"[entry->kind]);
    for (unsigned who = 0; who < 3; who++) {
        unsigned bits = entry->permissions >> 3 * (2 - who);
        bool is_special = entry->permissions & 04000U >> who;
        const char *execute = !is_special ? "-x" : who < 2 ? "Ss" : "Tt";
        buffer_append_byte(out, "-r"[bits >> 2 & 1]);
        buffer_append_byte(out, "-w"[bits >> 1 & 1]);
        buffer_append_byte(out, execute[bits & 1]);
    }
}

// Returns how many bytes that took.
static size_t append_owner(Buffer *out, EntryOwner owner)
{
    size_t start = out->length;
    if (owner.name.length > 0)
        buffer_append(out, owner.name);
    else
        buffer_printf(out, "%" PRIu64, owner.number);
    return out->length - start;
}

// At least one space, and more if that brings `used` bytes up to the width.
static void append_gap(Buffer *out, size_t used, size_t width)
{
    buffer_append_repeated(out, ' ', used < width ? width - used : 1);
}

static void append_owners_and_size(Buffer *out, const ArchiveEntry *entry)
{
    enum { USER_WIDTH = 7, GROUP_AND_SIZE_WIDTH = 13 };
    Buffer size = STACK_BUFFER;
    if (entry_is_device(entry))
        buffer_printf(&size, "%" PRIu64 ",%" PRIu64, entry->major, entry->minor);
    else
        buffer_printf(&size, "%" PRIu64, entry->size);
    append_gap(out, append_owner(out, entry->user), USER_WIDTH);
    append_gap(out, append_owner(out, entry->group) + size.length, GROUP_AND_SIZE_WIDTH);
    buffer_append(out, buffer_text(&size));
    buffer_free(&size);
}

static void append_date(Buffer *out, FileTime moment, const Environment *environment)
{
    const int64_t half_year = (int64_t)365 * SECONDS_PER_DAY / 2;
    int64_t now = os_now().seconds;
    bool is_near = moment.seconds >= now - half_year && moment.seconds <= now + half_year;
    size_t day = out->length;
    timestamp_append(out, is_near ? TEXT("%d %b %H:%M") : TEXT("%d %b  %Y"), moment,
                     TIMESTAMP_LOCAL, environment);
    if (out->bytes[day] == '0')
        out->bytes[day] = ' ';
}

void entry_describe(Buffer *out, const ArchiveEntry *entry, const Environment *environment)
{
    append_mode(out, entry);
    buffer_append_string(out, "  0 "); // Archives do not count links.
    append_owners_and_size(out, entry);
    buffer_append_byte(out, ' ');
    append_date(out, entry->modified, environment);
    buffer_append_byte(out, ' ');
    buffer_append(out, entry->name);
    if (entry->kind == ENTRY_SYMLINK || entry->kind == ENTRY_HARD_LINK) {
        buffer_append_string(out, entry->kind == ENTRY_SYMLINK ? " -> " : " link to ");
        buffer_append(out, entry->target);
    }
}
