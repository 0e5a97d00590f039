// `cmk -E tar`: creates, lists and extracts archives.
#include "cli/tool_table.h"

#include <limits.h>

#include "base/number.h"
#include "base/take.h"
#include "formats/archive/archive.h"
#include "os/directory.h"

typedef struct {
    const Tool *tool;
    char action; // 'c', 'x' or 't'; NUL until one is given.
    bool verbose;
    ArchiveFormat format;
    Codec codec;
    Text level; // Its range is known only when the format and the method are.
    Text modified;
    ExtractedTimes times;
    Values paths;
    ArchiveError error;
} TarOptions;

static void choose_compression(TarOptions *options, Compression method)
{
    if (options->codec.method != COMPRESSION_DEFAULT)
        archive_fail(&options->error, "more than one compression is chosen" HINT
                                      "keep one of z, j, J, --zstd, --lzma and "
                                      "--cmake-tar-compression-method");
    options->codec.method = method;
}

static void read_letters(TarOptions *options, Text letters)
{
    for (size_t i = 0; i < letters.length; i++) {
        char letter = letters.bytes[i];
        if (letter == 'c' || letter == 'x' || letter == 't')
            options->action = letter;
        else if (letter == 'v')
            options->verbose = true;
        else if (letter == 'z')
            choose_compression(options, COMPRESSION_GZIP);
        else if (letter == 'j')
            choose_compression(options, COMPRESSION_BZIP2);
        else if (letter == 'J')
            choose_compression(options, COMPRESSION_XZ);
        else if (letter != 'f' && (letter != '-' || i > 0))
            tool_fail(options->tool, "ignoring the unknown letter %s",
                      QUOTE_TEXT(text_between(letters, i, i + 1)));
    }
}

static void read_method(TarOptions *options, Text name)
{
    static const struct {
        const char *name;
        Compression method;
    } methods[] = {
        {"none", COMPRESSION_NONE}, {"store", COMPRESSION_NONE},  {"deflate", COMPRESSION_GZIP},
        {"gzip", COMPRESSION_GZIP}, {"bzip2", COMPRESSION_BZIP2}, {"lzma", COMPRESSION_LZMA},
        {"lzma2", COMPRESSION_XZ},  {"xz", COMPRESSION_XZ},       {"ppmd", COMPRESSION_PPMD},
        {"zstd", COMPRESSION_ZSTD},
    };
    for (size_t i = 0; i < COUNT_OF(methods); i++) {
        if (text_is(name, methods[i].name)) {
            choose_compression(options, methods[i].method);
            return;
        }
    }
    archive_fail(&options->error,
                 "there is no compression method %s" HINT "use none, gzip, bzip2, lzma, xz or zstd",
                 QUOTE_TEXT(name));
}

static void read_threads(TarOptions *options, Text text)
{
    int64_t count;
    if (integer_parse(text, &count) && count <= INT_MAX)
        options->codec.threads = count < 0 ? 0 : (int)count;
    else
        archive_fail(&options->error, "%s is not a number of threads" HINT "0 means one a core",
                     QUOTE_TEXT(text));
}

// `path` ends where its argument does, so a NUL follows it.
static void read_paths_from(TarOptions *options, Text path)
{
    Buffer list = {0};
    OsError cause = os_read_file(path.bytes, &list);
    if (cause)
        archive_fail_os(&options->error, "read the list of files", path, cause);
    for (Text rest = buffer_text(&list); rest.length > 0;) {
        Text line = text_cut(&rest, '\n');
        line.length -= text_ends_with(line, TEXT("\r"));
        if (!take_prefix(&line, TEXT("--add-file=")) && text_starts_with(line, TEXT("-")))
            archive_fail(&options->error,
                         "the line %s in %s starts with -" HINT "write it as --add-file=<name>",
                         QUOTE_TEXT(line), QUOTE_TEXT(path));
        else if (line.length > 0)
            values_push_text(&options->paths, line);
    }
    buffer_free(&list);
}

static void read_option(TarOptions *options, Text word)
{
    if (text_is(word, "--zstd"))
        choose_compression(options, COMPRESSION_ZSTD);
    else if (text_is(word, "--lzma"))
        choose_compression(options, COMPRESSION_LZMA);
    else if (text_is(word, "--touch"))
        options->times = TIMES_FROM_CLOCK;
    else if (take_prefix(&word, TEXT("--mtime=")))
        options->modified = word;
    else if (take_prefix(&word, TEXT("--files-from=")))
        read_paths_from(options, word);
    else if (take_prefix(&word, TEXT("--format=")))
        archive_format_parse(word, &options->format, &options->error);
    else if (take_prefix(&word, TEXT("--cmake-tar-compression-method=")))
        read_method(options, word);
    else if (take_prefix(&word, TEXT("--cmake-tar-compression-level=")))
        options->level = word;
    else if (take_prefix(&word, TEXT("--cmake-tar-threads=")))
        read_threads(options, word);
    else
        archive_fail(&options->error,
                     "there is no option %s" HINT "if it is the name of a file, put -- before it",
                     QUOTE_TEXT(word));
}

static void read_words(TarOptions *options, Args words)
{
    bool takes_options = true;
    for (size_t i = 0; i < words.count; i++) {
        Text word = args_text(words, i);
        if (!takes_options || !text_starts_with(word, TEXT("--")))
            values_push(&options->paths, value_retain(words.items[i]));
        else if (text_is(word, "--"))
            takes_options = false;
        else
            read_option(options, word);
    }
}

static bool check_options(TarOptions *options)
{
    ArchiveError *error = &options->error;
    Compression method = options->codec.method;
    archive_method_check(method, error);
    if (options->level.length > 0) {
        if (method == COMPRESSION_DEFAULT && options->format != FORMAT_ZIP)
            method = COMPRESSION_NONE;
        archive_level_parse(options->level, options->format, method, &options->codec.level, error);
    }
    if (!options->action)
        archive_fail(error, "no action is chosen" HINT
                            "start with c to create, x to extract or t to list, as in \"xf\"");
    return !error->failed;
}

static bool print_line(void *context, Text line)
{
    const TarOptions *options = context;
    return tool_print(options->tool, line) == 0;
}

static void print_complaint(void *context, const char *message)
{
    const TarOptions *options = context;
    tool_fail(options->tool, "%s", message);
}

static int pack(TarOptions *options, const Value *archive)
{
    if (options->paths.count == 0)
        tool_fail(options->tool, "no files are named, so the archive will be empty");
    Buffer directory = STACK_BUFFER;
    const char *logical = environment_get(options->codec.environment, TEXT("PWD"));
    int status =
        tool_check(options->tool, "find", TEXT("."), os_working_directory(logical, &directory));
    PackJob job = {
        .output = value_text(archive),
        .paths = values_args(&options->paths),
        .directory = buffer_text(&directory),
        .format = options->format,
        .codec = options->codec,
        .modified = options->modified,
        .verbose = options->verbose,
        .listener = {print_line, print_complaint, options},
    };
    if (status == 0 && !archive_pack(&job))
        status = 1;
    buffer_free(&directory);
    return status;
}

static int unpack(TarOptions *options, const Value *archive)
{
    UnpackJob job = {
        .input = archive->bytes,
        .patterns = values_args(&options->paths),
        .destination = options->action == 'x' ? TEXT(".") : TEXT(""),
        .times = options->times,
        .verbose = options->verbose,
        .environment = options->codec.environment,
        .listener = {print_line, print_complaint, options},
    };
    return archive_unpack(&job) ? 0 : 1;
}

int tool_tar(const Tool *tool, Args args)
{
    const Environment environment = {0};
    TarOptions options = {
        .tool = tool,
        .codec = {.threads = 1, .environment = &environment},
        .level = TEXT(""),
        .modified = TEXT(""),
    };
    read_words(&options, args_from(args, 2));
    read_letters(&options, args_text(args, 0));
    int status;
    if (!check_options(&options))
        status = tool_fail(tool, "%s", options.error.message);
    else
        status = (options.action == 'c' ? pack : unpack)(&options, args.items[1]);
    values_free(&options.paths);
    return status;
}
