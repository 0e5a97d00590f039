// Usage: make_tar {file|directory|symlink|link|device} NAME TARGET ...
//
// Prints a tar archive of these entries, which no well-behaved program would make. A file's TARGET
// is its contents.
#include "formats/archive/tar.h"
#include "os/stream.h"

static EntryKind kind_named(Text word)
{
    if (text_is(word, "file"))
        return ENTRY_FILE;
    if (text_is(word, "directory"))
        return ENTRY_DIRECTORY;
    if (text_is(word, "symlink"))
        return ENTRY_SYMLINK;
    return text_is(word, "link") ? ENTRY_HARD_LINK : ENTRY_CHARACTER_DEVICE;
}

int main(int argc, char **argv)
{
    ArchiveError error = {0};
    ByteSink *out = sink_open_file(OS_STDOUT, TEXT("standard output"), &error);
    for (int i = 1; i + 2 < argc; i += 3) {
        EntryKind kind = kind_named(text_of(argv[i]));
        Text last = text_of(argv[i + 2]);
        ByteSource contents = source_of_text(kind == ENTRY_FILE ? last : TEXT(""), &error);
        ArchiveEntry entry = {
            .name = text_of(argv[i + 1]),
            .kind = kind,
            .permissions = 06555,
            .size = contents.ready.length,
            .target = kind == ENTRY_FILE ? TEXT("") : last,
            .user.name = TEXT(""),
            .group.name = TEXT(""),
            .modified = {1000000000},
        };
        tar_write_entry(out, TAR_RESTRICTED_PAX, &entry, &contents);
    }
    tar_write_end(out);
    return sink_close(out) ? 0 : 1;
}
