#include "unit.h"

#include <stdio.h>
#include <stdlib.h>

#include "formats/archive/reader.h"
#include "formats/archive/tar.h"
#include "formats/archive/zip.h"

enum { ZIP = TAR_GNU + 1 };

static ArchiveEntry entry_named(Text name, EntryKind kind, uint64_t size)
{
    return (ArchiveEntry){name, kind, 0640, size, TEXT(""), {7, TEXT("")}, {8, TEXT("")}, {86400}};
}

// Each file holds "data", whatever its size says.
static Buffer write_archive(int format, const ArchiveEntry entries[], size_t count)
{
    Buffer archive = {0};
    ArchiveError error = {0};
    ByteSink *out = sink_open_buffer(&archive, &error);
    ZipWriter *zip = format == ZIP ? zip_write_begin(out, (Codec){COMPRESSION_GZIP}) : NULL;
    for (size_t i = 0; i < count; i++) {
        ByteSource contents = source_of_text(entries[i].size > 0 ? TEXT("data") : TEXT(""), &error);
        if (zip)
            zip_write_entry(zip, &entries[i], &contents);
        else
            tar_write_entry(out, (TarDialect)format, &entries[i], &contents);
    }
    if (zip)
        zip_write_end(zip);
    else
        tar_write_end(out);
    assert_true(sink_close(out));
    return archive;
}

static void note_entry(void *notes, const ArchiveEntry *entry, ByteSource *contents)
{
    buffer_printf(notes, "%.*s %d %o %llu %llu %lld [%.*s]", TEXT_ARGS(entry->name),
                  (int)entry->kind, entry->permissions, (unsigned long long)entry->size,
                  (unsigned long long)entry->user.number, (long long)entry->modified.seconds,
                  TEXT_ARGS(entry->target));
    while (source_fill(contents))
        buffer_append(notes, source_take(contents, UINT64_MAX));
}

static ArchiveError read_archive(Text archive, Buffer *notes)
{
    ArchiveError error = {0};
    ByteStore store = store_of_text(archive);
    notes->length = 0;
    archive_read(&store, NULL, (EntryVisitor){note_entry, notes}, &error);
    return error;
}

static void assert_fails(Text archive, const char *reason)
{
    Buffer notes = {0};
    ArchiveError error = read_archive(archive, &notes);
    if (!strstr(error.message, reason))
        assert_string_equal(error.message, reason); // Fails, and shows both.
    buffer_free(&notes);
}

static void assert_round_trip(int format, ArchiveEntry entry)
{
    Buffer archive = write_archive(format, &entry, 1);
    Buffer expected = {0};
    Buffer notes = {0};
    ByteSource data = source_of_text(entry.size > 0 ? TEXT("data") : TEXT(""), &(ArchiveError){0});
    note_entry(&expected, &entry, &data);
    assert_string_equal(read_archive(buffer_text(&archive), &notes).message, "");
    assert_text(buffer_text(&notes), buffer_string(&expected));
    buffer_free(&archive);
    buffer_free(&expected);
    buffer_free(&notes);
}

TEST(names_and_targets_of_every_length_survive)
{
    uint64_t seed = 1;
    Buffer name = {0};
    while (name.length < 300) {
        buffer_append_string(&name, random_below(&seed, 40) == 0 ? "/a" : "b");
        if (name.length == 280)
            buffer_append_string(&name, "\xC3\xA9 \xE9");
        ArchiveEntry link = entry_named(buffer_text(&name), ENTRY_SYMLINK, 0);
        link.target = link.name;
        for (int format = 0; format <= ZIP; format++) {
            assert_round_trip(format, entry_named(link.name, ENTRY_FILE, 4));
            assert_round_trip(format, link);
        }
    }
    buffer_free(&name);
}

TEST(tar_holds_numbers_beyond_its_fields)
{
    for (int format = 0; format < ZIP; format++) {
        ArchiveEntry entry = entry_named(TEXT("a"), ENTRY_FILE, 4);
        entry.user.number = 4000000000;
        entry.modified.seconds = format == TAR_PAX ? INT64_C(1) << 40 : -5;
        assert_round_trip(format, entry);

        entry = entry_named(TEXT("a"), ENTRY_FILE, UINT64_C(1) << 40);
        Buffer archive = write_archive(format, &entry, 1);
        Buffer notes = {0};
        assert_non_null(strstr(read_archive(buffer_text(&archive), &notes).message, "truncated"));
        assert_non_null(strstr(buffer_string(&notes), " 1099511627776 "));
        buffer_free(&archive);
        buffer_free(&notes);
    }
}

TEST(zip64_holds_large_sizes_and_many_entries)
{
    enum { COUNT = 66000 };
    ArchiveEntry *entries = calloc(COUNT, sizeof *entries);
    assert_non_null(entries);
    for (size_t i = 0; i < COUNT; i++)
        entries[i] = entry_named(TEXT("d/"), ENTRY_DIRECTORY, 0);
    entries[COUNT - 1] = entry_named(TEXT("last"), ENTRY_FILE, UINT64_C(1) << 33);
    Buffer archive = write_archive(ZIP, entries, COUNT);
    Buffer notes = {0};
    assert_int_not_equal(text_find_last(buffer_text(&archive), ZIP64_END), NOT_FOUND);
    assert_false(read_archive(buffer_text(&archive), &notes).failed);
    assert_true(text_ends_with(buffer_text(&notes), TEXT("last 8 640 4 7 86400 []data")));
    buffer_free(&archive);
    buffer_free(&notes);
    free(entries);
}

static void assert_zip_lie_fails(size_t field, uint8_t byte, const char *reason)
{
    ArchiveEntry entry = entry_named(TEXT("a"), ENTRY_FILE, 4);
    Buffer archive = write_archive(ZIP, &entry, 1);
    archive.bytes[text_find(buffer_text(&archive), ZIP_DIRECTORY_HEADER, 0) + field] = (char)byte;
    assert_fails(buffer_text(&archive), reason);
    buffer_free(&archive);
}

TEST(a_zip_directory_that_lies_is_found_out)
{
    assert_zip_lie_fails(0, 'X', "garbled");
    assert_zip_lie_fails(8, 1, "encrypted");
    assert_zip_lie_fails(10, 9, "zip method 9");
    assert_zip_lie_fails(10, ZIP_BZIP2, "cannot run \"bzip2\"");
    assert_zip_lie_fails(16, 0, "checksum");
    assert_zip_lie_fails(20, 1, "truncated");
    assert_zip_lie_fails(23, 0x7F, "more bytes than the archive has");
    assert_zip_lie_fails(24, 1, "size");
    assert_zip_lie_fails(27, 0x7F, "size");
    assert_zip_lie_fails(42, 1, "not where");
}

TEST(an_empty_lzma_entry_needs_no_header)
{
    ArchiveEntry entry = entry_named(TEXT("a"), ENTRY_FILE, 0);
    Buffer archive = write_archive(ZIP, &entry, 1);
    Buffer notes = {0};
    archive.bytes[text_find(buffer_text(&archive), ZIP_DIRECTORY_HEADER, 0) + 10] = ZIP_LZMA;
    assert_false(read_archive(buffer_text(&archive), &notes).failed);
    buffer_free(&archive);
    buffer_free(&notes);
}

static void assert_tar_lie_fails(char type, const char *size, Text data, const char *reason)
{
    ArchiveEntry entries[] = {entry_named(TEXT("a"), ENTRY_FILE, 4),
                              entry_named(TEXT("b"), ENTRY_FILE, 4)};
    Buffer archive = write_archive(TAR_GNU, entries, 2);
    TarHeader *header = (TarHeader *)archive.bytes;
    header->type = type;
    memcpy(header->size, size, strlen(size) + 1);
    memcpy(header + 1, data.bytes, data.length);
    (void)snprintf(header->checksum, sizeof header->checksum, "%o", tar_checksum(header));
    assert_fails(buffer_text(&archive), reason);
    buffer_free(&archive);
}

TEST(a_tar_header_that_lies_is_found_out)
{
    assert_tar_lie_fails(TAR_FILE, "77777777777", TEXT(""), "truncated");
    assert_tar_lie_fails(TAR_FILE, "0", TEXT(""), "checksum");
    assert_tar_lie_fails(TAR_FILE, "9", TEXT(""), "not a number");
    assert_tar_lie_fails(TAR_FILE, "\x80\x7F\x7F\x7F", TEXT(""), "not a number");
    assert_tar_lie_fails(TAR_GNU_LONG_NAME, "77777777777", TEXT(""), "limit");
    assert_tar_lie_fails(TAR_PAX_RECORDS, "12", TEXT("99 path=a\n"), "pax record");
    assert_tar_lie_fails(TAR_PAX_RECORDS, "12", TEXT("0 path=aa\n"), "pax record");
    assert_tar_lie_fails(TAR_PAX_RECORDS, "13", TEXT("11 size=-1\n"), "size");
    assert_tar_lie_fails(TAR_PAX_RECORDS, "22", TEXT("18 GNU.sparse.a=1\n"), "sparse");
    assert_tar_lie_fails(TAR_GNU_SPARSE_FILE, "4", TEXT(""), "sparse");
    assert_tar_lie_fails(TAR_GNU_CONTINUATION, "4", TEXT(""), "volumes");
}

TEST(other_files_are_named_for_what_they_are)
{
    assert_fails(TEXT("7z\xBC\xAF\x27\x1C..."), "7zip");
    assert_fails(TEXT("<html>Not found</html>"), "not a tar or zip archive");
    assert_fails(TEXT("PK\3\4..."), "truncated");
}

TEST(any_damage_gives_a_reason_or_entries)
{
    uint64_t seed = 3;
    ArchiveEntry entries[] = {entry_named(TEXT("\xC3\xA9"), ENTRY_FILE, 4),
                              entry_named(TEXT("link"), ENTRY_SYMLINK, 0)};
    entries[1].target = TEXT("a");
    Buffer notes = {0};
    for (int round = 0; round < 4000; round++) {
        Buffer archive = write_archive(round % 2 ? ZIP : TAR_PAX, entries, 2);
        for (int i = 0; i < 3; i++)
            archive.bytes[random_below(&seed, archive.length)] = (char)random_below(&seed, 256);
        ArchiveError error = read_archive(buffer_text(&archive), &notes);
        assert_int_equal(error.failed, error.message[0] != '\0');
        buffer_free(&archive);
    }
    buffer_free(&notes);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_and_targets_of_every_length_survive),
        cmocka_unit_test(tar_holds_numbers_beyond_its_fields),
        cmocka_unit_test(zip64_holds_large_sizes_and_many_entries),
        cmocka_unit_test(a_zip_directory_that_lies_is_found_out),
        cmocka_unit_test(an_empty_lzma_entry_needs_no_header),
        cmocka_unit_test(a_tar_header_that_lies_is_found_out),
        cmocka_unit_test(other_files_are_named_for_what_they_are),
        cmocka_unit_test(any_damage_gives_a_reason_or_entries),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
