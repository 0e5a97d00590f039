// configure_file(): copying a file with its variables filled in.
#include "commands/builtins.h"
#include "commands/configure.h"
#include "commands/configure_output.h"
#include "commands/permissions.h"
#include "eval/diagnostic.h"
#include "formats/path.h"
#include "os/file.h"

enum {
    NO_SOURCE_PERMISSIONS,
    USE_SOURCE_PERMISSIONS,
    FILE_PERMISSIONS,
    COPYONLY,
    ESCAPE_QUOTES,
    AT_ONLY
};
static const Keyword keywords[] = {
    [NO_SOURCE_PERMISSIONS] = {"NO_SOURCE_PERMISSIONS", KEYWORD_FLAG, "3.19"},
    [USE_SOURCE_PERMISSIONS] = {"USE_SOURCE_PERMISSIONS", KEYWORD_FLAG, "3.20"},
    [FILE_PERMISSIONS] = {"FILE_PERMISSIONS", KEYWORD_LIST, "3.20"},
    [COPYONLY] = {"COPYONLY"},
    [ESCAPE_QUOTES] = {"ESCAPE_QUOTES"},
    [AT_ONLY] = {"@ONLY"},
    // The rest may stand anywhere. configure_newline() reads the style; IMMEDIATE is obsolete.
    {"NEWLINE_STYLE"},
    {"UNIX"},
    {"LF"},
    {"DOS"},
    {"WIN32"},
    {"CRLF"},
    {"IMMEDIATE"},
    {0},
};

// One call. The paths and the two arrays are owned.
typedef struct {
    Interp *interp;
    Args args;
    Value *input;
    ConfigureOutput output;
    Value *given[AT_ONLY + 1]; // The keywords that were.
    Values permission_words;
    Values unknown_words;
    const char *newline;
} Job;

static void sort_words(Job *job)
{
    Values *others = &job->unknown_words;
    for (size_t i = 2; i < job->args.count; i++) {
        Value *word = job->args.items[i];
        const Keyword *keyword = keyword_find(keywords, value_text(word));
        if (!keyword) {
            values_push(others, value_retain(word));
        } else if (keyword <= &keywords[AT_ONLY]) {
            job->given[keyword - keywords] = word;
            others = keyword == &keywords[FILE_PERMISSIONS] ? &job->permission_words
                                                            : &job->unknown_words;
        }
    }
}

static Status check_combination(const Job *job)
{
    if (job->given[COPYONLY] && job->newline)
        return fail(job->interp, job->given[COPYONLY],
                    "COPYONLY changes nothing, so it cannot go with NEWLINE_STYLE" HINT
                    "leave one out; @ONLY in place of COPYONLY keeps ${...} as it is");
    const Value *first = NULL;
    for (size_t id = NO_SOURCE_PERMISSIONS; id <= FILE_PERMISSIONS; id++) {
        if (first && job->given[id])
            return fail(job->interp, job->given[id],
                        "%s contradicts %s" HINT "choose the permissions in only one way",
                        keywords[id].name, first->bytes);
        first = first ? first : job->given[id];
    }
    if (job->given[FILE_PERMISSIONS] && job->permission_words.count == 0)
        return fail(job->interp, job->given[FILE_PERMISSIONS],
                    "FILE_PERMISSIONS has no permissions after it" HINT
                    "name them, as in FILE_PERMISSIONS OWNER_READ OWNER_WRITE");
    return STATUS_OK;
}

static Status warn_of_unknown_words(const Job *job)
{
    if (job->unknown_words.count == 0)
        return STATUS_OK;
    Value *first = job->unknown_words.items[0];
    Buffer message = STACK_BUFFER;
    for (size_t i = 0; i < job->unknown_words.count; i++)
        buffer_printf(&message, "%s%s", i > 0 ? ", " : "", QUOTE(job->unknown_words.items[i]));
    Text nearest = keyword_nearest(keywords, value_text(first));
    if (nearest.length > 0)
        buffer_printf(&message, HINT "did you mean %.*s?", TEXT_ARGS(nearest));
    else
        buffer_append(&message, TEXT(HINT "if a path has spaces, put it in quotes"));
    Status status = report(job->interp, SEVERITY_DEVELOPER, first,
                           "configure_file() ignores the unknown argument%s %s",
                           plural(job->unknown_words.count), buffer_string(&message));
    buffer_free(&message);
    return status;
}

static Status read_options(Job *job)
{
    sort_words(job);
    if (configure_newline(job->interp, job->args, &job->newline) != STATUS_OK ||
        check_combination(job) != STATUS_OK || warn_of_unknown_words(job) != STATUS_OK)
        return STATUS_ERROR;
    if (job->given[NO_SOURCE_PERMISSIONS])
        job->output.permissions = 0644;
    if (job->given[FILE_PERMISSIONS])
        return permissions_parse(job->interp, values_args(&job->permission_words),
                                 &job->output.permissions);
    return STATUS_OK;
}

static bool starts_with_wide_mark(Text text)
{
    return text_starts_with(text, TEXT("\xFF\xFE")) || text_starts_with(text, TEXT("\xFE\xFF")) ||
           text_starts_with(text, TEXT("\0\0\xFE\xFF"));
}

// Replaces the contents by their configured form.
static Status transform(const Job *job, Buffer *contents)
{
    Value *name = job->args.items[0];
    if (starts_with_wide_mark(buffer_text(contents)))
        return fail(job->interp, name,
                    "%s is in UTF-16 or UTF-32, as its byte-order mark shows" HINT
                    "save it as UTF-8, or add COPYONLY to copy it unchanged",
                    QUOTE(name));
    ConfigureOptions options = {
        .culprit = name,
        .is_file = true,
        .at_only = job->given[AT_ONLY],
        .escape_quotes = job->given[ESCAPE_QUOTES],
    };
    Buffer result = {0};
    Status status = configure_lines(job->interp, &options, buffer_text(contents),
                                    job->newline ? job->newline : "\n", &result);
    buffer_free(contents);
    *contents = result;
    return status;
}

static Status produce(const Job *job, Buffer *contents)
{
    OsError error = os_read_file(job->input->bytes, contents);
    if (error)
        return fail_configuring(job->interp, job->args.items[0], "read", job->input, error);
    if (!job->given[COPYONLY] && transform(job, contents) != STATUS_OK)
        return STATUS_ERROR;

    error = configure_write(&job->output, buffer_text(contents));
    if (error && job->given[COPYONLY])
        return fail_os(job->interp, job->args.items[1], "write", value_text(job->output.path),
                       error);
    return error
               ? fail_configuring(job->interp, job->args.items[1], "write", job->output.path, error)
               : STATUS_OK;
}

static Status run_job(Job *job)
{
    FileInfo source;
    (void)os_file_info(job->input->bytes, FOLLOW_LINKS,
                       &source); // Reading it will say what is wrong.
    if (source.kind == FILE_DIRECTORY)
        return fail(job->interp, job->args.items[0],
                    "the input %s is a directory" HINT
                    "name one file; file(COPY) copies directories",
                    QUOTE(job->input));
    if (configure_is_forbidden(job->interp))
        return fail_forbidden(job->interp, job->args.items[1]);
    job->output.permissions = source.permissions;
    if (read_options(job) != STATUS_OK)
        return STATUS_ERROR;

    Buffer contents = {0};
    Status status = produce(job, &contents);
    buffer_free(&contents);
    return status;
}

static Status configure_file(Interp *interp, Args args)
{
    Job job = {interp, args, configure_path(interp, args_text(args, 0))};
    Value *path = configure_path(interp, args_text(args, 1));
    if (os_is_directory(path->bytes))
        path = value_append(value_append(path, TEXT("/")), path_name(value_text(job.input)));
    job.output = (ConfigureOutput){path, .updates_permissions = true};

    Status status = run_job(&job);
    value_release(job.input);
    value_release(path);
    values_free(&job.permission_words);
    values_free(&job.unknown_words);
    return status;
}

const CommandSpec configure_file_commands[] = {
    {"configure_file",
     configure_file,
     {2, MANY},
     "configure_file(<input> <output> [COPYONLY] [@ONLY] [ESCAPE_QUOTES] [NEWLINE_STYLE <style>] "
     "[NO_SOURCE_PERMISSIONS | USE_SOURCE_PERMISSIONS | FILE_PERMISSIONS <permission>...])",
     "Copies a file, filling in its variables and #cmakedefine lines.",
     .keywords = keywords},
    {0},
};
