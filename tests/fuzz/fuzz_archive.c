// Reading tar, zip and gzip, from memory and without helper programs.
#include "fuzz.h"

#include "formats/archive/reader.h"
#include "formats/archive/tar.h"

static void visit(void *context, const ArchiveEntry *entry, ByteSource *contents)
{
    enum { MOST_READ = 1 << 16 }; // The reader must skip the rest by itself.
    Buffer text = {0};
    entry_name_tidy(&text, entry->name);
    entry_describe(&text, entry, context);
    (void)entry_name_encoding(entry->name);
    text.length = 0;
    while (text.length < MOST_READ && source_fill(contents))
        buffer_append(&text, source_take(contents, MOST_READ));
    REQUIRE(text.length <= entry->size);
    buffer_free(&text);
}

static void read_archive(Text bytes)
{
    Environment environment = {0};
    environment_set(&environment, TEXT("TZ"), TEXT("UTC0"));
    ByteStore store = store_of_text(bytes);
    ArchiveError error = {0};
    bool is_read = archive_read(&store, NULL, (EntryVisitor){visit, &environment}, &error);
    REQUIRE(is_read == !error.failed);
    REQUIRE(is_read || error.message[0] != '\0');
    environment_free(&environment);
}

// Random changes to a tar header would otherwise get no further than its checksum.
static void mend_checksums(Buffer *archive)
{
    for (size_t at = 0; at + TAR_BLOCK_SIZE <= archive->length; at += TAR_BLOCK_SIZE) {
        TarHeader *header = (TarHeader *)(archive->bytes + at);
        if (header->magic[0] == 'u')
            (void)snprintf(header->checksum, sizeof header->checksum, "%06o",
                           tar_checksum(header) & 0777777);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Text bytes = fuzz_text(data, size);
    read_archive(bytes);
    Buffer mended = {0};
    buffer_append(&mended, bytes);
    mend_checksums(&mended);
    if (!text_equal(buffer_text(&mended), bytes))
        read_archive(buffer_text(&mended));
    buffer_free(&mended);
    return 0;
}
