// Reading and checking the options of an archive job.
#include "base/number.h"
#include "formats/archive/archive.h"

bool archive_format_parse(Text name, ArchiveFormat *format, ArchiveError *error)
{
    static const char *const names[] = {
        [FORMAT_RESTRICTED_PAX] = "paxr",
        [FORMAT_PAX] = "pax",
        [FORMAT_GNU_TAR] = "gnutar",
        [FORMAT_ZIP] = "zip",
        [FORMAT_RAW] = "raw",
    };
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (text_is(name, names[i])) {
            *format = (ArchiveFormat)i;
            return true;
        }
    }
    return archive_fail(error, "%s %s" HINT "use paxr, pax, gnutar, zip or raw",
                        text_is(name, "7zip") ? "cmk does not support the archive format"
                                              : "there is no archive format",
                        QUOTE_TEXT(name));
}

bool archive_level_parse(Text text, ArchiveFormat format, Compression method, int *level,
                         ArchiveError *error)
{
    if (method == COMPRESSION_NONE)
        return archive_fail(error, "there is a compression level but no compression" HINT
                                   "choose a compression, or leave the level out");
    int highest = method == COMPRESSION_ZSTD && format != FORMAT_ZIP ? 19 : 9;
    int64_t number;
    if (!integer_parse(text, &number) || number < 0 || number > highest)
        return archive_fail(error,
                            "%s is not a level of this compression" HINT
                            "use 1 (fastest) to %d (smallest), or 0 for the default",
                            QUOTE_TEXT(text), highest);
    *level = (int)number;
    return true;
}

bool archive_method_check(Compression method, ArchiveError *error)
{
    return method != COMPRESSION_PPMD ||
           archive_fail(error, "PPMd compression exists only in the 7zip format, which cmk does "
                               "not support" HINT "choose another compression");
}
