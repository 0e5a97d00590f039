// file(READ), and the sub-commands that tell one fact about a file.
#include "commands/file.h"
#include "eval/variables.h"
#include "formats/digest.h"
#include "formats/hex.h"
#include "formats/timestamp.h"
#include "os/stream.h"

enum { READ_OFFSET, READ_LIMIT, READ_HEX };
static const Keyword read_keywords[] = {
    [READ_OFFSET] = {"OFFSET", KEYWORD_VALUE},
    [READ_LIMIT] = {"LIMIT", KEYWORD_VALUE},
    [READ_HEX] = {"HEX", KEYWORD_FLAG},
    {0},
};

typedef struct {
    int64_t offset;
    size_t limit; // SIZE_MAX for none.
    bool as_hex;
} ReadOptions;

// CMake passes over stray words and malformed numbers here.
static ReadOptions parse_read_options(Args args)
{
    ReadOptions options = {.limit = SIZE_MAX};
    for (Clause clause; clause_next(read_keywords, &args, &clause);) {
        int64_t number = 0;
        bool has_number = clause_value(&clause) && value_as_integer(clause_value(&clause), &number);
        if (clause.id == READ_HEX)
            options.as_hex = true;
        else if (clause.id == READ_OFFSET && has_number)
            options.offset = number;
        else if (clause.id == READ_LIMIT && has_number)
            options.limit =
                number < 0 || (uint64_t)number >= SIZE_MAX / 4 ? SIZE_MAX : (size_t)number;
    }
    return options;
}

// Drops a carriage return that comes before a newline or at the very end.
static void unify_line_ends(Buffer *buffer)
{
    Text text = buffer_text(buffer);
    size_t at = text_find_byte(text, '\r', 0);
    if (at == NOT_FOUND)
        return;
    buffer->length = at;
    for (; at < text.length; at++)
        if (text.bytes[at] != '\r' || (at + 1 < text.length && text.bytes[at + 1] != '\n'))
            buffer->bytes[buffer->length++] = text.bytes[at];
}

static OsError find_newline_ahead(int descriptor, bool *found)
{
    char chunk[8192];
    size_t count;
    OsError error;
    do {
        error = os_read(descriptor, chunk, sizeof chunk, &count);
        *found = text_contains_byte((Text){chunk, count}, '\n');
    } while (count > 0 && !*found);
    return error;
}

// A line that the limit cuts short keeps its newline, so the result may be a byte over the limit.
static OsError read_limited_text(const char *path, int descriptor, size_t limit, Buffer *out)
{
    size_t enough = 2 * limit + 2; // Even if every line ends in CRLF.
    OsError error = os_read_up_to(descriptor, enough, out);
    bool has_more = out->length == enough;
    unify_line_ends(out);
    if (error || out->length <= limit)
        return error;
    bool line_ends = text_find_byte(buffer_text(out), '\n', limit) != NOT_FOUND;
    out->length = limit;
    if (limit == 0 || out->bytes[limit - 1] == '\n')
        return 0;
    // A device might never come to a newline or an end.
    if (!line_ends && has_more && os_file_kind(path, FOLLOW_LINKS) == FILE_REGULAR)
        error = find_newline_ahead(descriptor, &line_ends);
    if (line_ends)
        buffer_append_byte(out, '\n');
    return error;
}

static OsError read_from(const char *path, int descriptor, ReadOptions options, Buffer *out)
{
    if (options.offset < 0)
        return 0;
    OsError error = options.offset > 0 ? os_seek(descriptor, (uint64_t)options.offset) : 0;
    if (error)
        return error;
    if (!options.as_hex && options.limit != SIZE_MAX)
        return read_limited_text(path, descriptor, options.limit, out);
    error = options.limit == SIZE_MAX ? os_read_all(descriptor, out)
                                      : os_read_up_to(descriptor, options.limit, out);
    if (!options.as_hex)
        unify_line_ends(out);
    return error;
}

static OsError read_bytes(const char *path, ReadOptions options, Buffer *out)
{
    int descriptor;
    OsError error = os_open_for_reading(path, &descriptor);
    error = error ? error : os_close(descriptor, read_from(path, descriptor, options, out));
    // CMake takes a directory for one empty line, and scripts that read what they glob rely on it.
    if (error == EISDIR && !options.as_hex)
        buffer_append_byte(out, '\n');
    return error == EISDIR ? 0 : error;
}

static Status file_read(Interp *interp, Args args)
{
    ReadOptions options = parse_read_options(args_from(args, 2));
    Value *path = file_full_path(interp, args.items[0]);
    Buffer bytes = STACK_BUFFER;
    OsError error = read_bytes(path->bytes, options, &bytes);
    Status status = STATUS_OK;
    if (error) {
        status = fail_os(interp, args.items[0], "read", value_text(path), error);
    } else if (options.as_hex) {
        Buffer digits = STACK_BUFFER;
        hex_append(&digits, buffer_text(&bytes));
        variable_set_buffer(interp, args.items[1], &digits);
    } else {
        variable_set_buffer(interp, args.items[1], &bytes);
    }
    buffer_free(&bytes);
    value_release(path);
    return status;
}

static Status file_hash(Interp *interp, Args args)
{
    Value *path = file_full_path(interp, args.items[0]);
    Buffer hash = STACK_BUFFER;
    OsError error = digest_file((DigestKind)current_command(interp)->variant, path->bytes, &hash);
    Status status = STATUS_OK;
    if (error)
        status = fail_os(interp, args.items[0], "read", value_text(path), error);
    else
        variable_set_buffer(interp, args.items[1], &hash);
    buffer_free(&hash);
    value_release(path);
    return status;
}

static OsError ask_about(const Interp *interp, Value *name, FileInfo *info)
{
    Value *path = file_full_path(interp, name);
    OsError error = os_file_info(path->bytes, FOLLOW_LINKS, info);
    value_release(path);
    return error;
}

static const Keyword timestamp_keywords[] = {{"UTC", KEYWORD_FLAG}, {0}};

static Status file_timestamp(Interp *interp, Args args)
{
    bool has_format = args.count > 2 && !args_is(args, 2, "UTC");
    size_t zone_at = has_format ? 3 : 2;
    if (zone_at < args.count && !args_is(args, zone_at, "UTC"))
        return fail_unknown_word(interp, args.items[zone_at], "keyword", timestamp_keywords);
    Buffer stamp = STACK_BUFFER;
    FileInfo info;
    if (!ask_about(interp, args.items[0], &info))
        timestamp_append(&stamp, has_format ? args_text(args, 2) : TEXT(""), info.modified,
                         zone_at < args.count ? TIMESTAMP_UTC : TIMESTAMP_LOCAL,
                         &interp->environment);
    variable_set_buffer(interp, args.items[1], &stamp);
    return STATUS_OK;
}

static Status file_size(Interp *interp, Args args)
{
    Value *path = file_full_path(interp, args.items[0]);
    FileInfo info;
    OsError error = os_file_info(path->bytes, FOLLOW_LINKS, &info);
    if (!error && info.kind == FILE_DIRECTORY)
        error = EISDIR;
    else if (!error && !os_can_access(path->bytes, ACCESS_READ))
        error = EACCES;
    Status status = STATUS_OK;
    if (error)
        status = fail_os(interp, args.items[0], "find the size of", value_text(path), error);
    else
        variable_set_integer(interp, args.items[1], (int64_t)info.size);
    value_release(path);
    return status;
}

static const Keyword different_keywords[] = {{"FILES", KEYWORD_LIST}, {0}};

static Status file_different(Interp *interp, Args args)
{
    if (args_is(args, 0, "FILES"))
        return fail_usage(interp, args.items[0], "the name of a variable must come before FILES");
    Clause files;
    Status status = file_parse_options(interp, different_keywords, args_from(args, 1), &files);
    if (status)
        return status;
    if (files.values.count != 2)
        return fail_usage(interp, files.word, "FILES needs exactly two files after it");
    Value *first = file_full_path(interp, files.values.items[0]);
    Value *second = file_full_path(interp, files.values.items[1]);
    variable_set_integer(interp, args.items[0], !os_same_contents(first->bytes, second->bytes));
    value_release(first);
    value_release(second);
    return STATUS_OK;
}

#define HASH_ROW(name, version)                                                                    \
    {                                                                                              \
#name, file_hash,                                                                          \
            {2, 2 }, "file(" #name " <file> <out-var>)", "Computes the " #name " hash of a file.", \
             version, .variant = DIGEST_##name                                                     \
    }

const CommandSpec file_read_subcommands[] = {
    {"READ",
     file_read,
     {2, MANY},
     "file(READ <file> <out-var> [OFFSET <bytes>] [LIMIT <bytes>] [HEX])",
     "Reads a file, or part of it, as text or as hexadecimal digits.",
     .keywords = read_keywords},
    HASH_ROW(MD5, NULL),
    HASH_ROW(SHA1, NULL),
    HASH_ROW(SHA224, NULL),
    HASH_ROW(SHA256, NULL),
    HASH_ROW(SHA384, NULL),
    HASH_ROW(SHA512, NULL),
    HASH_ROW(SHA3_224, "3.8"),
    HASH_ROW(SHA3_256, "3.8"),
    HASH_ROW(SHA3_384, "3.8"),
    HASH_ROW(SHA3_512, "3.8"),
    {"TIMESTAMP",
     file_timestamp,
     {2, 4},
     "file(TIMESTAMP <file> <out-var> [<format>] [UTC])",
     "Tells when a file was last changed.",
     .keywords = timestamp_keywords},
    {"SIZE",
     file_size,
     {2, 2},
     "file(SIZE <file> <out-var>)",
     "Tells how many bytes a file holds.",
     "3.14"},
    {"DIFFERENT",
     file_different,
     {4, MANY},
     "file(DIFFERENT <out-var> FILES <file> <file>)",
     "Tells whether two files differ, as generated install scripts ask.",
     .keywords = different_keywords},
    {0},
};
