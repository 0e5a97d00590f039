// Transfers to and from file: URLs, which need no curl.
#include "commands/file_transfer.h"

#include "base/ascii.h"
#include "base/number.h"
#include "formats/path.h"
#include "os/directory.h"
#include "os/replace.h"
#include "os/stream.h"

// Takes "file:" and any host off the front. False if no absolute path on this machine remains.
static bool skip_to_path(Text *url)
{
    text_cut(url, ':');
    if (!text_starts_with(*url, TEXT("//")))
        return text_starts_with(*url, TEXT("/"));
    size_t slash = text_find_byte(*url, '/', 2);
    if (slash == NOT_FOUND)
        return false;
    Text host = text_between(*url, 2, slash);
    *url = text_from(*url, slash);
    return host.length == 0 || text_is(host, "127.0.0.1") ||
           text_equal_ignoring_case(host, TEXT("localhost"));
}

static void append_percent_decoded(Buffer *out, Text text)
{
    for (size_t i = 0; i < text.length; i++) {
        bool is_escape = text.bytes[i] == '%' && i + 2 < text.length;
        int high = is_escape ? ascii_hex_value(text.bytes[i + 1]) : -1;
        int low = is_escape ? ascii_hex_value(text.bytes[i + 2]) : -1;
        if (high < 0 || low < 0) {
            buffer_append_byte(out, text.bytes[i]);
        } else {
            buffer_append_byte(out, (char)(high * 16 + low));
            i += 2;
        }
    }
}

static bool find_path(Text url, Buffer *path)
{
    if (!skip_to_path(&url))
        return false;
    url = text_cut(&url, '#');
    Buffer collapsed = STACK_BUFFER;
    path_collapse(&collapsed, text_cut(&url, '?'), TEXT("/"));
    append_percent_decoded(path, buffer_text(&collapsed));
    buffer_free(&collapsed);
    return !text_contains_byte(buffer_text(path), '\0');
}

// The bytes from `start` up to `end`.
typedef struct {
    uint64_t start, end;
} Stretch;

// Reads the range as HTTP would: both ends count, and "-n" means the last n bytes.
static TransferCode choose_stretch(const Transfer *transfer, uint64_t size, Stretch *stretch)
{
    *stretch = (Stretch){0, UINT64_MAX};
    if (!transfer->has_range)
        return TRANSFER_OK;
    int64_t first;
    int64_t last;
    bool has_first = integer_parse(text_of(transfer->range_start), &first) && first >= 0;
    bool has_last = integer_parse(text_of(transfer->range_end), &last) && last >= 0;
    if (has_first ? has_last && last < first : transfer->range_start[0] || !has_last)
        return TRANSFER_BAD_RANGE;
    if (!has_first)
        stretch->start = (uint64_t)last < size ? size - (uint64_t)last : 0;
    else
        *stretch = (Stretch){(uint64_t)first, has_last ? (uint64_t)last + 1 : UINT64_MAX};
    return stretch->start > size ? TRANSFER_START_PAST_END : TRANSFER_OK;
}

// Hands a stretch of an open file to `receive`, piece by piece.
static TransferCode pump(Transfer *transfer, int input, uint64_t size, Stretch stretch,
                         bool (*receive)(void *context, Text piece), void *context)
{
    if (stretch.start > 0 && os_seek(input, stretch.start))
        return TRANSFER_START_PAST_END;
    uint64_t expected = (stretch.end < size ? stretch.end : size) - stretch.start;
    char bytes[64 * 1024];
    for (uint64_t done = 0, left = stretch.end - stretch.start; left > 0;) {
        Text piece = {bytes, 0};
        size_t room = left < sizeof bytes ? (size_t)left : sizeof bytes;
        if (os_read(input, bytes, room, &piece.length) || transfer->interp->interrupted)
            return TRANSFER_READ_FAILED;
        if (piece.length == 0)
            break;
        done += piece.length;
        left -= piece.length;
        int percent = done < expected ? (int)(done * 100 / expected) : 100;
        if (!receive(context, piece) || !transfer_show_progress(transfer, percent))
            return TRANSFER_WRITE_FAILED;
    }
    return TRANSFER_OK;
}

static TransferCode note_failure(Transfer *transfer, const char *path, OsError error,
                                 TransferCode code)
{
    buffer_printf(&transfer->log, "Could not open file %s: %s\n", path, os_error_text(error));
    return code;
}

static TransferCode download_listing(Transfer *transfer, const char *path)
{
    Values names = {0};
    OsError error = os_list_directory(path, &names);
    bool received = true;
    for (size_t i = 0; i < names.count && received; i++)
        if (names.items[i]->bytes[0] != '.')
            received = transfer->receive(transfer->context, value_text(names.items[i])) &&
                       transfer->receive(transfer->context, TEXT("\n"));
    values_free(&names);
    if (error)
        return note_failure(transfer, path, error, TRANSFER_NO_FILE);
    return received ? TRANSFER_OK : TRANSFER_WRITE_FAILED;
}

static TransferCode read_file(Transfer *transfer, const char *path,
                              bool (*receive)(void *context, Text piece), void *context)
{
    FileInfo info;
    int input;
    OsError error = os_file_info(path, FOLLOW_LINKS, &info);
    if (error || (error = os_open_for_reading(path, &input)))
        return note_failure(transfer, path, error, TRANSFER_NO_FILE);
    Stretch stretch;
    TransferCode code = choose_stretch(transfer, info.size, &stretch);
    if (code == TRANSFER_OK)
        code = pump(transfer, input, info.size, stretch, receive, context);
    if (os_close(input, 0) && code == TRANSFER_OK)
        code = TRANSFER_READ_FAILED;
    if (code == TRANSFER_OK)
        buffer_printf(&transfer->log, "Read %s\n", path);
    return code;
}

static bool write_piece(void *context, Text piece)
{
    const Replacement *replacement = context;
    return os_write_all(replacement->descriptor, piece) == 0;
}

static TransferCode upload(Transfer *transfer, const char *path)
{
    Replacement replacement;
    OsError error = os_replace_begin(path, FOLLOW_LINKS, &replacement);
    if (error)
        return note_failure(transfer, path, error, TRANSFER_WRITE_FAILED);
    TransferCode code = read_file(transfer, transfer->source->bytes, write_piece, &replacement);
    error = os_replace_finish(&replacement, code == TRANSFER_OK ? 0 : ECANCELED);
    return error && code == TRANSFER_OK ? TRANSFER_WRITE_FAILED : code;
}

void transfer_locally(Transfer *transfer)
{
    Buffer path = STACK_BUFFER;
    if (!find_path(value_text(transfer->url), &path))
        transfer->code = TRANSFER_BAD_URL;
    else if (transfer->source)
        transfer->code = upload(transfer, buffer_string(&path));
    else if (os_is_directory(buffer_string(&path)))
        transfer->code = download_listing(transfer, path.bytes);
    else
        transfer->code = read_file(transfer, path.bytes, transfer->receive, transfer->context);
    buffer_free(&path);
}
