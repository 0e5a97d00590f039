// Reading a tar archive.
#include "base/ascii.h"
#include "base/number.h"
#include "formats/archive/tar.h"

// For a long name or a set of pax records, which are held in memory.
enum { LARGEST_EXTENSION = 1024 * 1024 };

#define FIELD(array) ((Text){array, sizeof(array)})

typedef struct {
    ByteSource *in;
    Buffer block, name;
    Buffer long_name, long_target, records; // From the pseudo-entries before this entry.
    bool has_begun;
} TarReader;

static Text up_to_nul(Text text)
{
    return text_cut(&text, '\0');
}

static bool parse_binary(Text field, int64_t *number)
{
    // The top bit is the marker, and the next one the sign.
    int64_t sum = (field.bytes[0] & 0x3F) - (field.bytes[0] & 0x40);
    for (size_t i = 1; i < field.length; i++) {
        if (sum > INT64_MAX / 256 || sum < INT64_MIN / 256)
            return false;
        sum = sum * 256 + (uint8_t)field.bytes[i];
    }
    *number = sum;
    return true;
}

static bool parse_number(Text field, int64_t *number)
{
    *number = 0;
    if (field.bytes[0] & 0x80)
        return parse_binary(field, number);
    Text digits = text_trim(up_to_nul(field));
    for (size_t i = 0; i < digits.length; i++) {
        if (digits.bytes[i] < '0' || digits.bytes[i] > '7')
            return false;
        *number = *number * 8 + (digits.bytes[i] - '0');
    }
    return true;
}

// For the fields that reading on does not depend on.
static int64_t number_or_zero(Text field)
{
    int64_t number;
    return parse_number(field, &number) ? number : 0;
}

unsigned tar_checksum(const TarHeader *header)
{
    unsigned sum = 0;
    for (size_t i = 0; i < sizeof *header; i++)
        sum += ((const uint8_t *)header)[i];
    for (size_t i = 0; i < sizeof header->checksum; i++)
        sum = sum + ' ' - (uint8_t)header->checksum[i];
    return sum;
}

bool tar_detect(Text start)
{
    if (start.length < TAR_BLOCK_SIZE)
        return false;
    const TarHeader *header = (const TarHeader *)start.bytes;
    return number_or_zero(FIELD(header->checksum)) == tar_checksum(header);
}

static EntryKind kind_of(char type, Text name)
{
    switch (type) {
    case TAR_HARD_LINK:
        return ENTRY_HARD_LINK;
    case TAR_SYMLINK:
        return ENTRY_SYMLINK;
    case TAR_CHARACTER_DEVICE:
        return ENTRY_CHARACTER_DEVICE;
    case TAR_BLOCK_DEVICE:
        return ENTRY_BLOCK_DEVICE;
    case TAR_FIFO:
        return ENTRY_FIFO;
    case TAR_DIRECTORY:
    case TAR_GNU_DIRECTORY:
        return ENTRY_DIRECTORY;
    default:
        return text_ends_with(name, TEXT("/")) ? ENTRY_DIRECTORY : ENTRY_FILE;
    }
}

static Text name_of(TarReader *reader, const TarHeader *header)
{
    if (reader->long_name.length > 0)
        return up_to_nul(buffer_text(&reader->long_name));
    reader->name.length = 0;
    if (text_equal(FIELD(header->magic), TAR_MAGIC_POSIX) && header->prefix[0]) {
        buffer_append(&reader->name, up_to_nul(FIELD(header->prefix)));
        if (!text_ends_with(buffer_text(&reader->name), TEXT("/")))
            buffer_append_byte(&reader->name, '/');
    }
    buffer_append(&reader->name, up_to_nul(FIELD(header->name)));
    return buffer_text(&reader->name);
}

static ArchiveEntry entry_of(TarReader *reader, const TarHeader *header, uint64_t size)
{
    Text long_target = buffer_text(&reader->long_target);
    return (ArchiveEntry){
        .name = name_of(reader, header),
        .permissions = (unsigned)number_or_zero(FIELD(header->mode)) & MODE_PERMISSIONS,
        .size = size,
        .target = up_to_nul(long_target.length > 0 ? long_target : FIELD(header->target)),
        .user = {(uint64_t)number_or_zero(FIELD(header->user)),
                 up_to_nul(FIELD(header->user_name))},
        .group = {(uint64_t)number_or_zero(FIELD(header->group)),
                  up_to_nul(FIELD(header->group_name))},
        .modified = {number_or_zero(FIELD(header->modified))},
        .major = (uint64_t)number_or_zero(FIELD(header->major)),
        .minor = (uint64_t)number_or_zero(FIELD(header->minor)),
    };
}

static FileTime parse_time(Text text)
{
    FileTime time = {integer_prefix(text_cut(&text, '.'))};
    for (size_t i = 0; i < 9; i++) {
        bool has_digit = i < text.length && ascii_is_digit(text.bytes[i]);
        time.nanoseconds = time.nanoseconds * 10 + (has_digit ? text.bytes[i] - '0' : 0);
    }
    return time;
}

static bool fail_on_sparse_file(ArchiveError *error)
{
    return archive_fail(error, "the archive holds a sparse file, which cmk cannot read" HINT
                               "create it without tar's --sparse option");
}

static bool apply_record(ArchiveEntry *entry, Text key, Text value, ArchiveError *error)
{
    if (text_is(key, "path")) {
        entry->name = up_to_nul(value);
    } else if (text_is(key, "linkpath")) {
        entry->target = up_to_nul(value);
    } else if (text_is(key, "mtime")) {
        entry->modified = parse_time(value);
    } else if (text_is(key, "uid") || text_is(key, "gid")) {
        (key.bytes[0] == 'u' ? &entry->user : &entry->group)->number =
            (uint64_t)integer_prefix(value);
    } else if (text_is(key, "uname") || text_is(key, "gname")) {
        (key.bytes[0] == 'u' ? &entry->user : &entry->group)->name = value;
    } else if (text_is(key, "size")) {
        int64_t size;
        if (!integer_parse(value, &size) || size < 0)
            return archive_fail_damaged(error, "an entry has the size %s", QUOTE_TEXT(value));
        entry->size = (uint64_t)size;
    }
    return !text_starts_with(key, TEXT("GNU.sparse.")) || fail_on_sparse_file(error);
}

// Each record is "<length> <key>=<value>\n", where the length counts all of it.
static bool apply_records(ArchiveEntry *entry, Text records, ArchiveError *error)
{
    while (records.length > 0 && records.bytes[0] != '\0') {
        Text rest = records;
        Text digits = text_cut(&rest, ' ');
        int64_t length;
        if (!integer_parse(digits, &length) || (uint64_t)length > records.length ||
            (size_t)length < digits.length + 2 || records.bytes[length - 1] != '\n')
            return archive_fail_damaged(error, "a pax record is not as long as it says");
        Text value = text_between(records, digits.length + 1, (size_t)length - 1);
        Text key = text_cut(&value, '=');
        if (!apply_record(entry, key, value, error))
            return false;
        records = text_from(records, (size_t)length);
    }
    return true;
}

typedef struct {
    ByteSource source;
    ByteSource *in;
    uint64_t left;
} TarContents;

static Text produce_contents(ByteSource *source)
{
    TarContents *self = (TarContents *)source;
    Text piece = source_take(self->in, self->left);
    if (piece.length == 0 && self->left > 0)
        archive_fail_truncated(source->error);
    self->left -= piece.length;
    return piece;
}

static bool read_entry(TarReader *reader, const TarHeader *header, uint64_t size,
                       EntryVisitor visitor)
{
    ByteSource *in = reader->in;
    ArchiveEntry entry = entry_of(reader, header, size);
    if (!apply_records(&entry, buffer_text(&reader->records), in->error))
        return false;
    entry.kind = kind_of(header->type, entry.name);
    // Whatever their size says, the types from hard link to FIFO have no contents.
    uint64_t stored = header->type >= TAR_HARD_LINK && header->type <= TAR_FIFO ? 0 : entry.size;
    entry.size = entry.kind == ENTRY_FILE ? stored : 0;
    TarContents contents = {{TEXT(""), produce_contents, NULL, in->error}, in, entry.size};
    visitor.visit(visitor.context, &entry, &contents.source);
    reader->long_name.length = reader->long_target.length = reader->records.length = 0;
    uint64_t taken = entry.size - contents.left;
    return source_read(in, stored - taken + tar_padding(stored), NULL);
}

// A null `out` skips it.
static bool read_extension(ByteSource *in, uint64_t size, Buffer *out)
{
    if (out && size > LARGEST_EXTENSION)
        return archive_fail_damaged(in->error, "an entry's header is over the limit of %d bytes",
                                    LARGEST_EXTENSION);
    if (out)
        out->length = 0;
    return source_read(in, size, out) && source_read(in, tar_padding(size), NULL);
}

static bool read_after_header(TarReader *reader, const TarHeader *header, EntryVisitor visitor)
{
    ByteSource *in = reader->in;
    int64_t size;
    if (!parse_number(FIELD(header->size), &size) || size < 0)
        return archive_fail_damaged(in->error, "the size of %s is not a number of bytes",
                                    QUOTE_TEXT(name_of(reader, header)));
    switch (header->type) {
    case TAR_PAX_RECORDS:
        return read_extension(in, (uint64_t)size, &reader->records);
    case TAR_GNU_LONG_NAME:
        return read_extension(in, (uint64_t)size, &reader->long_name);
    case TAR_GNU_LONG_TARGET:
        return read_extension(in, (uint64_t)size, &reader->long_target);
    case TAR_PAX_GLOBAL_RECORDS:
    case TAR_GNU_LABEL:
        return read_extension(in, (uint64_t)size, NULL);
    case TAR_GNU_SPARSE_FILE:
        return fail_on_sparse_file(in->error);
    case TAR_GNU_CONTINUATION:
        return archive_fail(in->error, "the archive is one of several volumes, which cmk cannot "
                                       "join" HINT "use GNU tar");
    default:
        return read_entry(reader, header, (uint64_t)size, visitor);
    }
}

static bool fail_on_header(const TarReader *reader)
{
    ArchiveError *error = reader->in->error;
    if (!reader->has_begun)
        return archive_fail(error, "the file is not a tar or zip archive" HINT
                                   "look at what it holds: a failed download often leaves a web "
                                   "page, and one compressed file is not an archive");
    if (reader->block.length < TAR_BLOCK_SIZE)
        return archive_fail_truncated(error);
    return archive_fail_damaged(error, "a tar header does not match its checksum");
}

// False at the end, which is a block of zeros or, from some writers, no block at all.
static bool read_header(TarReader *reader)
{
    static const char zeros[TAR_BLOCK_SIZE];
    Buffer *block = &reader->block;
    block->length = 0;
    while (block->length < TAR_BLOCK_SIZE && source_fill(reader->in))
        buffer_append(block, source_take(reader->in, TAR_BLOCK_SIZE - block->length));
    if (block->length == 0 || text_equal(buffer_text(block), FIELD(zeros))) {
        if (reader->long_name.length + reader->long_target.length + reader->records.length > 0)
            archive_fail_truncated(reader->in->error);
        return false;
    }
    return tar_detect(buffer_text(block)) || fail_on_header(reader);
}

bool tar_read(ByteSource *in, EntryVisitor visitor)
{
    TarReader reader = {in};
    while (read_header(&reader) &&
           read_after_header(&reader, (const TarHeader *)buffer_string(&reader.block), visitor))
        reader.has_begun = true;
    buffer_free(&reader.block);
    buffer_free(&reader.name);
    buffer_free(&reader.long_name);
    buffer_free(&reader.long_target);
    buffer_free(&reader.records);
    return source_drain(in);
}
