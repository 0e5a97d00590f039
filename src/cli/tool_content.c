// Tools that read what files hold.
#include "cli/tool_table.h"

#include "formats/digest.h"
#include "os/file.h"
#include "os/stream.h"

enum { PIECE_SIZE = 64 * 1024 };

// Sets `is_stuck` if it was the output that failed.
static int print_file(const Tool *tool, const Value *path, bool *is_stuck)
{
    int input;
    OsError error = tool_open_input(path, &input);
    if (error)
        return tool_check(tool, "read", value_text(path), error);
    char bytes[PIECE_SIZE];
    size_t count;
    while (!*is_stuck && !(error = os_read(input, bytes, sizeof bytes, &count)) && count > 0)
        *is_stuck = tool_print(tool, (Text){bytes, count}) != 0;
    return tool_check(tool, "read", value_text(path), tool_close_input(input, error)) || *is_stuck;
}

static int cat(const Tool *tool, Args args)
{
    int status = 0;
    bool takes_options = true;
    bool is_stuck = false;
    for (size_t i = 0; i < args.count && !is_stuck; i++) {
        const Value *word = args.items[i];
        if (!takes_options || word->bytes[0] != '-' || word->length == 1)
            status |= print_file(tool, word, &is_stuck);
        else if (value_is(word, "--"))
            takes_options = false;
        else
            status |= tool_fail(tool, "there is no option %s" HINT "if it is a file, put -- first",
                                QUOTE(word));
    }
    return status;
}

// Takes the next line off `rest`, without its LF or CRLF.
static Text take_line(Text *rest)
{
    Text line = text_cut(rest, '\n');
    if (text_ends_with(line, TEXT("\r")))
        line.length--;
    return line;
}

static bool same_lines(const char *first, const char *second)
{
    Buffer a = {0};
    Buffer b = {0};
    bool same = os_read_file(first, &a) == 0 && os_read_file(second, &b) == 0;
    Text rest_a = buffer_text(&a);
    Text rest_b = buffer_text(&b);
    while (same && rest_a.length > 0 && rest_b.length > 0)
        same = text_equal(take_line(&rest_a), take_line(&rest_b));
    buffer_free(&a);
    buffer_free(&b);
    return same && rest_a.length == 0 && rest_b.length == 0;
}

static int compare_files(const Tool *tool, Args args)
{
    if (args.count == 2)
        return !os_same_contents(args.items[0]->bytes, args.items[1]->bytes);
    if (args_is(args, 0, "--ignore-eol"))
        return !same_lines(args.items[1]->bytes, args.items[2]->bytes);
    tool_fail_usage(tool, "there is no option %s", QUOTE(args.items[0]));
    return 2; // 1 would say that the files differ.
}

static OsError hash_input(DigestKind kind, const Value *path, Buffer *out)
{
    int input;
    OsError error = tool_open_input(path, &input);
    if (error)
        return error;
    Digest digest;
    digest_start(&digest, kind);
    char bytes[PIECE_SIZE];
    size_t count;
    while (!(error = os_read(input, bytes, sizeof bytes, &count)) && count > 0)
        digest_add(&digest, (Text){bytes, count});
    digest_finish_hex(&digest, out);
    return tool_close_input(input, error);
}

// The exit status counts the files that failed.
static int print_sums(const Tool *tool, Args args)
{
    enum { HIGHEST_STATUS = 255 };
    int failures = 0;
    for (size_t i = 0; i < args.count; i++) {
        Buffer line = STACK_BUFFER;
        OsError error = hash_input((DigestKind)tool->variant, args.items[i], &line);
        buffer_printf(&line, "  %s\n", args.items[i]->bytes);
        failures += error ? tool_check(tool, "read", args_text(args, i), error)
                          : tool_print(tool, buffer_text(&line));
        buffer_free(&line);
    }
    return failures < HIGHEST_STATUS ? failures : HIGHEST_STATUS;
}

const Tool content_tools[] = {
    {"bin2c",
     tool_bin2c,
     {0, MANY},
     "[--signed] [--decimal] [--trailing-comma] [--template-file <file>] "
     "[--template-array-placeholder <name>] [--template-length-placeholder <name>] [--] "
     "[<input> [<output>]]",
     "Writes a file's bytes as the elements of a C array."},
    {"cat", cat, {1, MANY}, "[--] <file>...", "Prints the files; - is standard input."},
    {"compare_files",
     compare_files,
     {2, 3},
     "[--ignore-eol] <file> <file>",
     "Exits with 0 if the files are the same, and with 1 if not."},
    {"md5sum", print_sums, {1, MANY}, "<file>...", "Prints MD5 hashes.", DIGEST_MD5},
    {"sha1sum", print_sums, {1, MANY}, "<file>...", "Prints SHA-1 hashes.", DIGEST_SHA1},
    {"sha224sum", print_sums, {1, MANY}, "<file>...", "Prints SHA-224 hashes.", DIGEST_SHA224},
    {"sha256sum", print_sums, {1, MANY}, "<file>...", "Prints SHA-256 hashes.", DIGEST_SHA256},
    {"sha384sum", print_sums, {1, MANY}, "<file>...", "Prints SHA-384 hashes.", DIGEST_SHA384},
    {"sha512sum", print_sums, {1, MANY}, "<file>...", "Prints SHA-512 hashes.", DIGEST_SHA512},
    {"tar",
     tool_tar,
     {2, MANY},
     "[cxt][vf][zjJ] <archive> [<option>...] [--] [<path>...]",
     "Creates, extracts or lists a tar or zip archive."},
    {0},
};
