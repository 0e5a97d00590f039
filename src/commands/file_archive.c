// file(ARCHIVE_CREATE) and file(ARCHIVE_EXTRACT).
#include <limits.h>

#include "commands/builtins.h"
#include "commands/keywords.h"
#include "eval/diagnostic.h"
#include "formats/archive/archive.h"
#include "os/directory.h"

static bool print_line(void *interp, Text line)
{
    return output_write(interp, STREAM_OUT, line) == STATUS_OK;
}

// As in CMake, the reasons come first, each under a bare header, and then the command's own error.
static void report_reason(void *interp, const char *message)
{
    (void)report_bare(interp, SEVERITY_ERROR, "%s", message);
}

static ArchiveListener listener_for(Interp *interp)
{
    return (ArchiveListener){print_line, report_reason, interp};
}

enum {
    CREATE_OUTPUT,
    CREATE_PATHS,
    CREATE_FORMAT,
    CREATE_COMPRESSION,
    CREATE_LEVEL,
    CREATE_MTIME,
    CREATE_THREADS,
    CREATE_DIRECTORY,
    CREATE_VERBOSE,
    CREATE_KEYWORD_COUNT,
};

static const Keyword create_keywords[] = {
    [CREATE_OUTPUT] = {"OUTPUT", KEYWORD_VALUE},
    [CREATE_PATHS] = {"PATHS", KEYWORD_LIST},
    [CREATE_FORMAT] = {"FORMAT", KEYWORD_VALUE},
    [CREATE_COMPRESSION] = {"COMPRESSION", KEYWORD_VALUE},
    [CREATE_LEVEL] = {"COMPRESSION_LEVEL", KEYWORD_VALUE, "3.19"},
    [CREATE_MTIME] = {"MTIME", KEYWORD_VALUE},
    [CREATE_THREADS] = {"THREADS", KEYWORD_VALUE, "4.3"},
    [CREATE_DIRECTORY] = {"WORKING_DIRECTORY", KEYWORD_VALUE, "3.31"},
    [CREATE_VERBOSE] = {"VERBOSE", KEYWORD_FLAG},
    {0},
};

// Like keywords_parse(), but MTIME may lack its value, and the one list may come in several parts.
static Status read_clauses(Interp *interp, Args args, Clause clauses[], Values *list)
{
    const Keyword *keywords = current_command(interp)->keywords;
    for (Clause clause; clause_next(keywords, &args, &clause);) {
        if (clause.id == NOT_FOUND)
            return fail_unknown_word(interp, clause.word, "keyword", keywords);
        KeywordKind kind = keywords[clause.id].kind;
        if (kind == KEYWORD_VALUE && clause.values.count == 0 && !value_is(clause.word, "MTIME"))
            return fail_usage(interp, clause.word, "%s needs a value after it", clause.word->bytes);
        if (kind == KEYWORD_LIST)
            values_push_all(list, clause.values);
        clauses[clause.id] = clause;
    }
    return STATUS_OK;
}

static Status read_method(Interp *interp, Value *name, Compression *method)
{
    static const Keyword names[] = {
        {"None"},  {"BZip2"}, {"Deflate"}, {"GZip"}, {"LZMA"},
        {"LZMA2"}, {"PPMd"},  {"XZ"},      {"Zstd"}, {0},
    };
    static const Compression methods[] = {
        COMPRESSION_NONE, COMPRESSION_BZIP2, COMPRESSION_GZIP, COMPRESSION_GZIP, COMPRESSION_LZMA,
        COMPRESSION_XZ,   COMPRESSION_PPMD,  COMPRESSION_XZ,   COMPRESSION_ZSTD,
    };
    size_t id;
    if (keyword_choose(interp, names, name, "compression", &id) != STATUS_OK)
        return STATUS_ERROR;
    *method = methods[id];
    ArchiveError error = {0};
    return archive_method_check(*method, &error) ? STATUS_OK
                                                 : fail(interp, name, "%s", error.message);
}

static Status read_threads(Interp *interp, Value *count, int *threads)
{
    int64_t number;
    if (!value_as_integer(count, &number) || number < 0 || number > INT_MAX)
        return fail(interp, count, "%s is not a number of threads" HINT "0 means one a core",
                    QUOTE(count));
    *threads = (int)number;
    return STATUS_OK;
}

static Status read_format_and_codec(Interp *interp, const Clause clauses[], PackJob *job)
{
    ArchiveError error = {0};
    Codec *codec = &job->codec;
    Value *format = clause_nonempty_value(&clauses[CREATE_FORMAT]);
    if (format && !archive_format_parse(value_text(format), &job->format, &error))
        return fail(interp, format, "%s", error.message);
    Value *method = clause_nonempty_value(&clauses[CREATE_COMPRESSION]);
    if (method && read_method(interp, method, &codec->method) != STATUS_OK)
        return STATUS_ERROR;
    Value *level = clause_nonempty_value(&clauses[CREATE_LEVEL]);
    if (level &&
        !archive_level_parse(value_text(level), job->format, codec->method, &codec->level, &error))
        return fail(interp, level, "%s", error.message);
    Value *threads = clause_nonempty_value(&clauses[CREATE_THREADS]);
    return threads ? read_threads(interp, threads, &codec->threads) : STATUS_OK;
}

static Status pack_in(Interp *interp, const Clause clauses[], PackJob job, const Value *directory)
{
    if (!os_is_directory(directory->bytes))
        return fail(interp, clause_value(&clauses[CREATE_DIRECTORY]),
                    "the working directory %s does not exist", QUOTE(directory));
    job.directory = value_text(directory);
    if (archive_pack(&job))
        return STATUS_OK;
    return fail(interp, clause_value(&clauses[CREATE_OUTPUT]),
                "cannot create the archive %s, for the reason above%s", QUOTE_TEXT(job.output),
                job.output.length == 0 ? HINT "name the archive after OUTPUT" : "");
}

static Status pack(Interp *interp, const Clause clauses[], Args paths)
{
    PackJob job = {
        .output = value_text_or_empty(clause_value(&clauses[CREATE_OUTPUT])),
        .paths = paths,
        .codec = {.threads = 1, .environment = &interp->environment},
        .modified = value_text_or_empty(clause_value(&clauses[CREATE_MTIME])),
        .verbose = clauses[CREATE_VERBOSE].word != NULL,
        .listener = listener_for(interp),
    };
    if (read_format_and_codec(interp, clauses, &job) != STATUS_OK)
        return STATUS_ERROR;
    if (paths.count == 0)
        return fail_usage(interp, clauses[CREATE_PATHS].word,
                          "PATHS must name at least one file or directory");
    Value *directory =
        interp_absolute_path(interp, value_text_or_empty(clause_value(&clauses[CREATE_DIRECTORY])));
    Status status = pack_in(interp, clauses, job, directory);
    value_release(directory);
    return status;
}

static Status file_archive_create(Interp *interp, Args args)
{
    Clause clauses[CREATE_KEYWORD_COUNT] = {{0}};
    Values paths = {0};
    Status status = read_clauses(interp, args, clauses, &paths);
    if (status == STATUS_OK)
        status = pack(interp, clauses, values_args(&paths));
    values_free(&paths);
    return status;
}

enum {
    EXTRACT_INPUT,
    EXTRACT_DESTINATION,
    EXTRACT_PATTERNS,
    EXTRACT_LIST_ONLY,
    EXTRACT_VERBOSE,
    EXTRACT_TOUCH,
    EXTRACT_KEYWORD_COUNT,
};

static const Keyword extract_keywords[] = {
    [EXTRACT_INPUT] = {"INPUT", KEYWORD_VALUE},
    [EXTRACT_DESTINATION] = {"DESTINATION", KEYWORD_VALUE},
    [EXTRACT_PATTERNS] = {"PATTERNS", KEYWORD_LIST},
    [EXTRACT_LIST_ONLY] = {"LIST_ONLY", KEYWORD_FLAG},
    [EXTRACT_VERBOSE] = {"VERBOSE", KEYWORD_FLAG},
    [EXTRACT_TOUCH] = {"TOUCH", KEYWORD_FLAG, "3.24"},
    {0},
};

static Status unpack(Interp *interp, const Clause clauses[], Args patterns)
{
    Value *input = clause_nonempty_value(&clauses[EXTRACT_INPUT]);
    Value *destination = clause_nonempty_value(&clauses[EXTRACT_DESTINATION]);
    UnpackJob job = {
        .input = input ? input->bytes : "",
        .patterns = patterns,
        .destination = clauses[EXTRACT_LIST_ONLY].word ? TEXT("") : value_text(interp->directory),
        .times = clauses[EXTRACT_TOUCH].word ? TIMES_FROM_CLOCK : TIMES_FROM_ARCHIVE,
        .verbose = clauses[EXTRACT_VERBOSE].word != NULL,
        .environment = &interp->environment,
        .listener = listener_for(interp),
    };
    if (destination && !clauses[EXTRACT_LIST_ONLY].word) {
        job.destination = value_text(destination);
        OsError error = os_make_directories(job.destination);
        if (error)
            return fail_os(interp, destination, "create the directory", job.destination, error);
        if (!input) {
            report_reason(interp, "no archive is named");
            return fail_usage(interp, NULL, "INPUT must name the archive");
        }
    }
    if (archive_unpack(&job))
        return STATUS_OK;
    return fail(interp, input, "cannot %s the archive %s, for the reason above",
                job.destination.length > 0 ? "extract" : "list", QUOTE_TEXT(text_of(job.input)));
}

static Status file_archive_extract(Interp *interp, Args args)
{
    Clause clauses[EXTRACT_KEYWORD_COUNT] = {{0}};
    Values patterns = {0};
    Status status = read_clauses(interp, args, clauses, &patterns);
    if (status == STATUS_OK)
        status = unpack(interp, clauses, values_args(&patterns));
    values_free(&patterns);
    return status;
}

const CommandSpec file_archive_subcommands[] = {
    {"ARCHIVE_CREATE",
     file_archive_create,
     {0, MANY},
     "file(ARCHIVE_CREATE OUTPUT <archive> PATHS <path>... [FORMAT <format>] "
     "[COMPRESSION <method> [COMPRESSION_LEVEL <level>]] [MTIME <date>] [THREADS <count>] "
     "[WORKING_DIRECTORY <dir>] [VERBOSE])",
     "Packs files and directories into a tar or zip archive.",
     "3.18",
     create_keywords},
    {"ARCHIVE_EXTRACT",
     file_archive_extract,
     {0, MANY},
     "file(ARCHIVE_EXTRACT INPUT <archive> [DESTINATION <dir>] [PATTERNS <pattern>...] "
     "[LIST_ONLY] [VERBOSE] [TOUCH])",
     "Extracts or lists a tar or zip archive.",
     "3.18",
     extract_keywords},
    {0},
};
