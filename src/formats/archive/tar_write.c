// Writing a tar archive.
#include "base/number.h"
#include "formats/archive/tar.h"
#include "formats/path.h"

// Readers accept many spellings. The ones here are CMake's, so that a reproducible archive has the
// same checksum whichever of the two made it.

enum {
    NAME_SIZE = 100,
    PREFIX_SIZE = 155,
    LONGEST_OWNER_NAME = 31,
    LARGEST_OWNER_NUMBER = 0777777,
};

static const uint64_t largest_size = 077777777777;

// Writes that many octal digits, or if they are not enough, fills the field in binary.
static void put_number(char *field, size_t size, size_t digits, int64_t number)
{
    if (number < 0 || number >> 3 * digits != 0) {
        memset(field, number < 0 ? 0xFF : 0, size);
        for (size_t i = 0; i < 8 && i + 1 < size; i++)
            field[size - 1 - i] = (char)((uint64_t)number >> 8 * i);
        field[0] = (char)(field[0] | 0x80);
        return;
    }
    for (size_t i = digits; i-- > 0; number >>= 3)
        field[i] = (char)('0' + (number & 7));
}

// POSIX headers end a number with a space; GNU's have no space, and in a short field one more
// digit.
static void put_field(char *field, size_t size, TarDialect dialect, uint64_t number)
{
    size_t digits = size == 8 && dialect != TAR_GNU ? 6 : size - 1;
    if (dialect != TAR_GNU)
        field[digits] = ' ';
    put_number(field, size, digits, (int64_t)number);
}

static void put_text(char *field, size_t size, Text text)
{
    memcpy(field, text.bytes, text.length < size ? text.length : size);
}

// The slash at which a name that is too long for one field divides over two, or NOT_FOUND.
static size_t find_split(Text name)
{
    size_t from = name.length > NAME_SIZE + 1 ? name.length - NAME_SIZE - 1 : 1;
    size_t slash = text_find_byte(name, '/', from);
    return slash <= PREFIX_SIZE && slash + 1 < name.length ? slash : NOT_FOUND;
}

static bool name_fits(Text name)
{
    return name.length <= NAME_SIZE || find_split(name) != NOT_FOUND;
}

static void put_name(TarHeader *header, TarDialect dialect, Text name)
{
    size_t split = dialect != TAR_GNU && name.length > NAME_SIZE ? find_split(name) : NOT_FOUND;
    if (split != NOT_FOUND) {
        put_text(header->prefix, sizeof header->prefix, text_between(name, 0, split));
        name = text_from(name, split + 1);
    }
    put_text(header->name, sizeof header->name, name);
}

static void write_header(ByteSink *out, TarDialect dialect, const ArchiveEntry *entry, TarType type)
{
    TarHeader header = {.type = (char)type};
    put_name(&header, dialect, entry->name);
    put_field(header.mode, sizeof header.mode, dialect, entry->permissions);
    put_field(header.user, sizeof header.user, dialect, entry->user.number);
    put_field(header.group, sizeof header.group, dialect, entry->group.number);
    put_field(header.size, sizeof header.size, dialect, entry->size);
    put_field(header.modified, sizeof header.modified, dialect, (uint64_t)entry->modified.seconds);
    put_text(header.target, sizeof header.target, entry->target);
    put_text(header.magic, sizeof header.magic,
             dialect == TAR_GNU ? TAR_MAGIC_GNU : TAR_MAGIC_POSIX);
    put_text(header.user_name, sizeof header.user_name, entry->user.name);
    put_text(header.group_name, sizeof header.group_name, entry->group.name);
    if (dialect != TAR_GNU || entry_is_device(entry)) {
        put_field(header.major, sizeof header.major, dialect, entry->major);
        put_field(header.minor, sizeof header.minor, dialect, entry->minor);
    }
    put_number(header.checksum, sizeof header.checksum, 6, tar_checksum(&header));
    header.checksum[7] = ' ';
    sink_write(out, (Text){(const char *)&header, sizeof header});
}

static void write_zeros(ByteSink *out, size_t count)
{
    static const char zeros[2 * TAR_BLOCK_SIZE];
    sink_write(out, (Text){zeros, count});
}

static void write_gnu_extension(ByteSink *out, TarType type, Text text)
{
    if (text.length <= NAME_SIZE)
        return;
    ArchiveEntry extension = {
        .name = type == TAR_GNU_LONG_NAME ? TEXT("././@LongName") : TEXT("././@LongLink"),
        .size = text.length + 1,
        .target = type == TAR_GNU_LONG_TARGET ? text : TEXT(""),
        .user = {0, TEXT("root")},
        .group = {0, TEXT("wheel")},
    };
    write_header(out, TAR_GNU, &extension, type);
    sink_write(out, text);
    write_zeros(out, 1 + tar_padding(extension.size));
}

static void add_record(Buffer *records, const char *key, Text value)
{
    // The length counts its own digits, which may in turn give it one more.
    char digits[INTEGER_TEXT_SIZE];
    size_t rest = strlen(key) + value.length + sizeof " =\n" - 1;
    size_t length = rest + integer_format((int64_t)rest, digits).length;
    length = rest + integer_format((int64_t)length, digits).length;
    buffer_printf(records, "%zu %s=%.*s\n", length, key, TEXT_ARGS(value));
}

static void add_number_record(Buffer *records, const char *key, uint64_t number, uint64_t largest)
{
    char digits[INTEGER_TEXT_SIZE];
    if (number > largest)
        add_record(records, key, integer_format((int64_t)number, digits));
}

static void add_text_record(Buffer *records, const char *key, Text text, bool fits)
{
    if (!fits || entry_name_encoding(text) != NAME_ASCII)
        add_record(records, key, text);
}

static void add_time_record(Buffer *records, const char *key, FileTime time)
{
    if (time.seconds == 0 && time.nanoseconds == 0)
        return;
    Buffer text = STACK_BUFFER;
    buffer_append_integer(&text, time.seconds);
    if (time.nanoseconds > 0) {
        buffer_printf(&text, ".%09ld", time.nanoseconds);
        while (text.bytes[text.length - 1] == '0')
            text.length--;
    }
    add_record(records, key, buffer_text(&text));
    buffer_free(&text);
}

static void add_records(Buffer *records, TarDialect dialect, const ArchiveEntry *entry)
{
    if (entry_name_encoding(entry->name) == NAME_BINARY ||
        entry_name_encoding(entry->target) == NAME_BINARY)
        add_record(records, "hdrcharset", TEXT("BINARY"));
    add_text_record(records, "path", entry->name, name_fits(entry->name));
    add_text_record(records, "linkpath", entry->target, entry->target.length <= NAME_SIZE);
    EntryOwner user = entry->user;
    EntryOwner group = entry->group;
    add_number_record(records, "gid", group.number, LARGEST_OWNER_NUMBER);
    add_text_record(records, "gname", group.name, group.name.length <= LONGEST_OWNER_NAME);
    add_number_record(records, "uid", user.number, LARGEST_OWNER_NUMBER);
    add_text_record(records, "uname", user.name, user.name.length <= LONGEST_OWNER_NAME);
    add_number_record(records, "size", entry->size, largest_size);
    if (dialect == TAR_PAX) {
        add_time_record(records, "ctime", entry->changed);
        add_time_record(records, "atime", entry->accessed);
    }
    FileTime modified = entry->modified;
    bool wants_fraction = modified.nanoseconds > 0 && (dialect == TAR_PAX || records->length > 0);
    if (wants_fraction || modified.seconds < 0 || modified.seconds >= INT32_MAX)
        add_time_record(records, "mtime", modified);
}

static Text at_most(Text text, size_t length)
{
    return text_between(text, 0, text.length < length ? text.length : length);
}

// A name that fits in a header, for readers that know nothing of pax. `folder` goes before its
// last part.
static Text stand_in_name(Buffer *out, Text name, Text folder)
{
    bool keeps_slash = folder.length == 0 && text_ends_with(name, TEXT("/"));
    while (text_ends_with(name, TEXT("/")))
        name.length--;
    Text last = path_name(name);
    Text directories = at_most(text_between(name, 0, name.length - last.length), PREFIX_SIZE);
    size_t slash = text_find_last_byte(directories, '/');
    out->length = 0;
    buffer_append(out, text_between(directories, 0, slash == NOT_FOUND ? 0 : slash + 1));
    buffer_append(out, folder);
    size_t room = NAME_SIZE - 2 - (folder.length > 0 ? folder.length + 1 : keeps_slash);
    buffer_append(out, text_is(last, ".") ? TEXT("currentdir") : at_most(last, room));
    if (keeps_slash)
        buffer_append_byte(out, '/');
    return buffer_text(out);
}

static void write_pax_records(ByteSink *out, const ArchiveEntry *entry, Text records)
{
    Buffer name = STACK_BUFFER;
    ArchiveEntry extension = *entry;
    extension.name = stand_in_name(&name, entry->name, TEXT("PaxHeader/"));
    extension.permissions &= 0777;
    extension.size = records.length;
    extension.target = TEXT("");
    extension.major = extension.minor = 0;
    write_header(out, TAR_PAX, &extension, TAR_PAX_RECORDS);
    sink_write(out, records);
    write_zeros(out, tar_padding(records.length));
    buffer_free(&name);
}

static void write_pax_headers(ByteSink *out, TarDialect dialect, ArchiveEntry entry, TarType type)
{
    Buffer records = {0};
    add_records(&records, dialect, &entry);
    if (records.length > 0)
        write_pax_records(out, &entry, buffer_text(&records));
    buffer_free(&records);
    Buffer name = STACK_BUFFER;
    if (!name_fits(entry.name))
        entry.name = stand_in_name(&name, entry.name, TEXT(""));
    if (entry.target.length > NAME_SIZE)
        entry.target = TEXT("././@LongSymLink");
    write_header(out, dialect, &entry, type);
    buffer_free(&name);
}

void tar_write_entry(ByteSink *out, TarDialect dialect, const ArchiveEntry *entry,
                     ByteSource *contents)
{
    static const TarType types[] = {
        [ENTRY_FIFO] = TAR_FIFO,           [ENTRY_CHARACTER_DEVICE] = TAR_CHARACTER_DEVICE,
        [ENTRY_DIRECTORY] = TAR_DIRECTORY, [ENTRY_BLOCK_DEVICE] = TAR_BLOCK_DEVICE,
        [ENTRY_FILE] = TAR_FILE,           [ENTRY_SYMLINK] = TAR_SYMLINK,
        [ENTRY_HARD_LINK] = TAR_HARD_LINK,
    };
    if (dialect == TAR_GNU) {
        write_gnu_extension(out, TAR_GNU_LONG_TARGET, entry->target);
        write_gnu_extension(out, TAR_GNU_LONG_NAME, entry->name);
        write_header(out, dialect, entry, types[entry->kind]);
    } else {
        write_pax_headers(out, dialect, *entry, types[entry->kind]);
    }
    sink_write_source(out, contents);
    write_zeros(out, tar_padding(entry->size));
}

void tar_write_end(ByteSink *out)
{
    write_zeros(out, (size_t)2 * TAR_BLOCK_SIZE);
}
