// Reading a zip archive.
#include "formats/archive/zip.h"
#include "formats/endian.h"
#include "os/clock.h"

enum {
    END_SIZE = 22,
    LOCATOR_SIZE = 20,
    DIRECTORY_HEADER_SIZE = 46,
    LOCAL_HEADER_SIZE = 30,
    LONGEST_COMMENT = UINT16_MAX,
    LONGEST_TARGET = UINT16_MAX,
    DOS_READ_ONLY = 0x01,
    DOS_DIRECTORY = 0x10,
};

typedef struct {
    const ByteStore *store;
    const Environment *environment;
    ArchiveError *error;
    uint64_t start; // What offsets count from: the length of anything put before the archive.
    Buffer record, target;
    Crc32Table table;
} ZipReader;

// Takes a number off the front of the fields. One that is missing is zero.
static uint64_t take_number(Text *fields, size_t width)
{
    bool is_there = width <= fields->length;
    uint64_t number = is_there ? little_endian_read(fields->bytes, width) : 0;
    *fields = text_from(*fields, is_there ? width : fields->length);
    return number;
}

static uint64_t number_at(const Buffer *record, size_t offset, size_t width)
{
    return little_endian_read(record->bytes + offset, width);
}

// Contents are unpacked only when asked for, so listing needs no password and no helper program.
typedef struct {
    ByteSource source;
    const ZipReader *reader;
    Text name;
    ZipData data;
    ByteSource *packed, *unpacked;
    Buffer header;
    uint64_t size; // These two cover what has been produced.
    uint32_t checksum;
} ZipContents;

static Compression compression_of(unsigned method)
{
    switch (method) {
    case ZIP_STORED:
        return COMPRESSION_NONE;
    case ZIP_DEFLATE:
        return COMPRESSION_GZIP;
    case ZIP_BZIP2:
        return COMPRESSION_BZIP2;
    case ZIP_LZMA:
        return COMPRESSION_LZMA;
    case ZIP_ZSTD:
        return COMPRESSION_ZSTD;
    case ZIP_XZ:
        return COMPRESSION_XZ;
    default:
        return COMPRESSION_DEFAULT;
    }
}

// Opens the packed bytes with the header of an .lzma file in place of zip's own.
static bool open_lzma(ZipContents *self, uint64_t offset)
{
    const ByteStore *store = self->reader->store;
    ArchiveError *error = self->source.error;
    const size_t skipped = ZIP_LZMA_PREAMBLE_SIZE + LZMA_SETTINGS_SIZE;
    if (self->data.packed_size < skipped)
        return archive_fail_truncated(error);
    if (!store_read(store, offset + ZIP_LZMA_PREAMBLE_SIZE, LZMA_SETTINGS_SIZE, &self->header,
                    error))
        return false;
    bool has_end_mark = self->data.flags & ZIP_LZMA_HAS_END_MARK;
    little_endian_append(&self->header, has_end_mark ? UINT64_MAX : self->data.size, 8);
    self->packed = store_open(store, offset + skipped, self->data.packed_size - skipped, error);
    self->packed->ready = buffer_text(&self->header);
    return true;
}

static bool open_packed(ZipContents *self)
{
    const ByteStore *store = self->reader->store;
    ArchiveError *error = self->source.error;
    uint64_t offset = self->reader->start + self->data.offset;
    if (!store_read(store, offset, LOCAL_HEADER_SIZE, &self->header, error))
        return false;
    if (!text_starts_with(buffer_text(&self->header), ZIP_LOCAL_HEADER))
        return archive_fail_damaged(error, "%s is not where its directory says",
                                    QUOTE_TEXT(self->name));
    offset += LOCAL_HEADER_SIZE + number_at(&self->header, 26, 2) + number_at(&self->header, 28, 2);
    if (offset > store->size || self->data.packed_size > store->size - offset)
        return archive_fail_damaged(error, "%s claims more bytes than the archive has",
                                    QUOTE_TEXT(self->name));
    if (self->data.method == ZIP_LZMA)
        return open_lzma(self, offset);
    self->packed = store_open(store, offset, self->data.packed_size, error);
    return true;
}

static bool open_contents(ZipContents *self)
{
    ArchiveError *error = self->source.error;
    Codec codec = {compression_of(self->data.method), .is_bare = true,
                   .environment = self->reader->environment};
    if (self->data.flags & ZIP_IS_ENCRYPTED)
        return archive_fail(error, "%s is encrypted" HINT "cmk takes no password; use unzip",
                            QUOTE_TEXT(self->name));
    if (codec.method == COMPRESSION_DEFAULT)
        return archive_fail(error,
                            "%s is compressed by zip method %u, which cmk does not support" HINT
                            "create the archive with Deflate",
                            QUOTE_TEXT(self->name), self->data.method);
    if (!open_packed(self))
        return false;
    if (self->data.packed_size == 0)
        codec.method = COMPRESSION_NONE;
    self->unpacked = decompressor_open(&codec, self->packed);
    return true;
}

static Text produce_contents(ByteSource *source)
{
    ZipContents *self = (ZipContents *)source;
    // CMake leaves the header out of an empty LZMA entry.
    bool is_empty_lzma = self->data.method == ZIP_LZMA && self->data.size == 0;
    if (is_empty_lzma || (!self->unpacked && !open_contents(self)))
        return TEXT("");
    Text piece = source_take(self->unpacked, UINT64_MAX);
    self->size += piece.length;
    self->checksum = crc32_extend(&self->reader->table, self->checksum, piece);
    if (self->size > self->data.size || (piece.length == 0 && self->size < self->data.size))
        archive_fail_damaged(source->error, "%s does not have the size that is recorded for it",
                             QUOTE_TEXT(self->name));
    else if (piece.length == 0 && self->checksum != self->data.checksum)
        archive_fail_damaged(source->error, "%s does not match its checksum",
                             QUOTE_TEXT(self->name));
    return source->error->failed ? TEXT("") : piece;
}

// A symlink's contents are its target.
static bool read_target(ZipReader *reader, ArchiveEntry *entry, ZipContents *contents)
{
    if (contents->data.size > LONGEST_TARGET)
        return archive_fail_damaged(reader->error, "the target of %s is over the limit of %d bytes",
                                    QUOTE_TEXT(entry->name), LONGEST_TARGET);
    reader->target.length = 0;
    source_read(&contents->source, contents->data.size, &reader->target);
    entry->target = text_of(buffer_string(&reader->target));
    return source_drain(&contents->source);
}

static void visit_entry(ZipReader *reader, ArchiveEntry *entry, ZipData data, EntryVisitor visitor)
{
    ZipContents contents = {
        {TEXT(""), produce_contents, NULL, reader->error}, reader, entry->name, data};
    entry->size = entry->kind == ENTRY_FILE ? data.size : 0;
    if (entry->kind == ENTRY_DIRECTORY)
        contents.source.produce = NULL; // It has no contents, whatever data is recorded for it.
    if (entry->kind != ENTRY_SYMLINK || read_target(reader, entry, &contents))
        visitor.visit(visitor.context, entry, &contents.source);
    source_close(contents.unpacked);
    source_close(contents.packed);
    buffer_free(&contents.header);
}

static void widen(uint64_t *number, Text *fields)
{
    if (*number == UINT32_MAX && fields->length >= 8)
        *number = take_number(fields, 8);
}

static uint64_t take_owner(Text *fields)
{
    size_t width = (size_t)take_number(fields, 1);
    return take_number(fields, width);
}

// Returns whether they give the time of modification.
static bool apply_extra_fields(Text extras, ArchiveEntry *entry, ZipData *data)
{
    bool has_time = false;
    while (extras.length >= 4) {
        uint64_t id = take_number(&extras, 2);
        size_t size = (size_t)take_number(&extras, 2);
        if (size > extras.length)
            break;
        Text fields = text_between(extras, 0, size);
        extras = text_from(extras, size);
        if (id == ZIP_EXTRA_ZIP64) {
            widen(&data->size, &fields);
            widen(&data->packed_size, &fields);
            widen(&data->offset, &fields);
        } else if (id == ZIP_EXTRA_TIMES && size >= 5 && take_number(&fields, 1) & 1) {
            entry->modified.seconds = (int64_t)take_number(&fields, 4);
            has_time = true;
        } else if (id == ZIP_EXTRA_OWNERS && take_number(&fields, 1) == 1) {
            entry->user.number = take_owner(&fields);
            entry->group.number = take_owner(&fields);
        }
    }
    return has_time;
}

static int64_t seconds_of_dos_time(const Environment *environment, unsigned packed)
{
    static const Environment own_environment;
    int month = (int)(packed >> 21 & 15);
    CalendarTime time = {
        .year = ZIP_FIRST_YEAR + (packed >> 25),
        .month = month >= 1 && month <= 12 ? month : 1,
        .day = (int)(packed >> 16 & 31),
        .hour = (int)(packed >> 11 & 31),
        .minute = (int)(packed >> 5 & 63),
        .second = (int)(packed & 31) * 2,
    };
    return os_local_seconds(environment ? environment : &own_environment, &time);
}

static void apply_attributes(ArchiveEntry *entry, uint64_t system, unsigned attributes)
{
    unsigned mode = system == ZIP_SYSTEM_UNIX ? attributes >> 16 : 0;
    EntryKind kind = (EntryKind)(mode >> MODE_KIND_SHIFT);
    if (mode == 0)
        mode = attributes & DOS_READ_ONLY ? 0444 : 0664;
    entry->kind = kind == ENTRY_DIRECTORY || kind == ENTRY_SYMLINK ? kind : ENTRY_FILE;
    entry->permissions = mode & MODE_PERMISSIONS;
    bool is_directory = attributes & DOS_DIRECTORY || text_ends_with(entry->name, TEXT("/"));
    if (is_directory && entry->kind == ENTRY_FILE) {
        entry->kind = ENTRY_DIRECTORY;
        entry->permissions |= 0111;
    }
}

// Some programs on Windows write its own separator.
static Text tidy_name(char *name, size_t length)
{
    length = strnlen(name, length);
    if (!memchr(name, '/', length)) {
        for (char *at = name; (at = memchr(at, '\\', length - (size_t)(at - name)));)
            *at = '/';
    }
    return (Text){name, length};
}

static bool read_directory_record(ZipReader *reader, ByteSource *directory)
{
    Buffer *record = &reader->record;
    record->length = 0;
    if (!source_read(directory, DIRECTORY_HEADER_SIZE, record))
        return false;
    if (!text_starts_with(buffer_text(record), ZIP_DIRECTORY_HEADER))
        return archive_fail_damaged(reader->error, "its zip directory is garbled");
    return source_read(directory, number_at(record, 28, 2) + number_at(record, 30, 2), record) &&
           source_read(directory, number_at(record, 32, 2), NULL);
}

static void read_entry(ZipReader *reader, EntryVisitor visitor)
{
    const Buffer *record = &reader->record;
    size_t name_length = (size_t)number_at(record, 28, 2);
    ArchiveEntry entry = {
        .name = tidy_name(record->bytes + DIRECTORY_HEADER_SIZE, name_length),
        .target = TEXT(""),
        .user.name = TEXT(""),
        .group.name = TEXT(""),
    };
    ZipData data = {
        .flags = (unsigned)number_at(record, 8, 2),
        .method = (unsigned)number_at(record, 10, 2),
        .checksum = (uint32_t)number_at(record, 16, 4),
        .packed_size = number_at(record, 20, 4),
        .size = number_at(record, 24, 4),
        .offset = number_at(record, 42, 4),
    };
    apply_attributes(&entry, number_at(record, 5, 1), (unsigned)number_at(record, 38, 4));
    Text extras = text_from(buffer_text(record), DIRECTORY_HEADER_SIZE + name_length);
    if (!apply_extra_fields(extras, &entry, &data))
        entry.modified.seconds =
            seconds_of_dos_time(reader->environment, (unsigned)number_at(record, 12, 4));
    visit_entry(reader, &entry, data, visitor);
}

typedef struct {
    uint64_t offset, size; // As recorded.
    uint64_t end;          // Where it really ends.
} ZipDirectory;

// `before` is what precedes the ordinary end record, which starts at the directory's `end`.
static void apply_zip64_end(Text before, ZipDirectory *directory)
{
    const size_t size = ZIP64_END_SIZE + LOCATOR_SIZE;
    if (before.length < size)
        return;
    Text end = text_from(before, before.length - size);
    if (text_starts_with(end, ZIP64_END) &&
        text_starts_with(text_from(end, ZIP64_END_SIZE), ZIP64_END_LOCATOR))
        *directory = (ZipDirectory){little_endian_read(end.bytes + 48, 8),
                                    little_endian_read(end.bytes + 40, 8), directory->end - size};
}

// The end record is the last thing in the file, but for a comment of unknown length.
static bool find_directory(const ByteStore *store, ZipDirectory *directory, ArchiveError *error)
{
    const uint64_t reach = ZIP64_END_SIZE + LOCATOR_SIZE + END_SIZE + LONGEST_COMMENT;
    uint64_t from = store->size > reach ? store->size - reach : 0;
    Buffer tail = {0};
    size_t at = NOT_FOUND;
    if (store_read(store, from, store->size - from, &tail, error) && tail.length >= END_SIZE)
        at = text_find_last((Text){tail.bytes, tail.length - END_SIZE + ZIP_END.length}, ZIP_END);
    if (at != NOT_FOUND) {
        *directory =
            (ZipDirectory){number_at(&tail, at + 16, 4), number_at(&tail, at + 12, 4), from + at};
        apply_zip64_end((Text){tail.bytes, at}, directory);
    }
    buffer_free(&tail);
    return at != NOT_FOUND;
}

bool zip_detect(const ByteStore *store)
{
    ZipDirectory directory;
    return find_directory(store, &directory, &(ArchiveError){0});
}

bool zip_read(const ByteStore *store, const Environment *environment, EntryVisitor visitor,
              ArchiveError *error)
{
    ZipDirectory place;
    if (!find_directory(store, &place, error))
        return archive_fail_truncated(error);
    if (place.size > place.end || place.offset > place.end - place.size)
        return archive_fail_damaged(error, "its zip directory lies outside the file");
    ZipReader reader = {store, environment, error, place.end - place.size - place.offset};
    crc32_prepare(&reader.table);
    ByteSource *directory = store_open(store, place.end - place.size, place.size, error);
    while (source_fill(directory) && read_directory_record(&reader, directory))
        read_entry(&reader, visitor);
    source_close(directory);
    buffer_free(&reader.record);
    buffer_free(&reader.target);
    return !error->failed;
}
