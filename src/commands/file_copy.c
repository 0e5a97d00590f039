// The arguments of file(COPY) and file(INSTALL). The second also takes what CMake writes into the
// install scripts that it generates.
#include "base/memory.h"
#include "commands/file.h"
#include "commands/file_copier.h"
#include "commands/path_lookup.h"
#include "commands/permissions.h"
#include "eval/matches.h"
#include "eval/variables.h"
#include "formats/path.h"
#include "formats/truth.h"

enum {
    // These may come anywhere, or belong to the latest rule.
    PATTERN,
    REGEX,
    EXCLUDE,
    PERMISSIONS,
    FOLLOW_SYMLINK_CHAIN,
    // These must come before the first rule.
    DESTINATION,
    FILES_FROM_DIR,
    FILE_PERMISSIONS,
    DIRECTORY_PERMISSIONS,
    USE_SOURCE_PERMISSIONS,
    NO_SOURCE_PERMISSIONS,
    FILES_MATCHING,
    // So must these, which only INSTALL knows.
    FILES,
    TYPE,
    RENAME,
    OPTIONAL,
    DIR_PERMISSIONS,
    MESSAGE_NEVER,
    MESSAGE_LAZY,
    MESSAGE_ALWAYS,
    KEYWORD_COUNT,
};

// clang-format off
#define SHARED_KEYWORDS                                                     \
    [PATTERN] = {"PATTERN", KEYWORD_VALUE},                                 \
    [REGEX] = {"REGEX", KEYWORD_VALUE},                                     \
    [EXCLUDE] = {"EXCLUDE", KEYWORD_FLAG},                                  \
    [PERMISSIONS] = {"PERMISSIONS", KEYWORD_LIST},                          \
    [FOLLOW_SYMLINK_CHAIN] = {"FOLLOW_SYMLINK_CHAIN", KEYWORD_FLAG, "3.15"},\
    [DESTINATION] = {"DESTINATION", KEYWORD_VALUE},                         \
    [FILES_FROM_DIR] = {"FILES_FROM_DIR", KEYWORD_VALUE},                   \
    [FILE_PERMISSIONS] = {"FILE_PERMISSIONS", KEYWORD_LIST},                \
    [DIRECTORY_PERMISSIONS] = {"DIRECTORY_PERMISSIONS", KEYWORD_LIST},      \
    [USE_SOURCE_PERMISSIONS] = {"USE_SOURCE_PERMISSIONS", KEYWORD_FLAG},    \
    [NO_SOURCE_PERMISSIONS] = {"NO_SOURCE_PERMISSIONS", KEYWORD_FLAG},      \
    [FILES_MATCHING] = {"FILES_MATCHING", KEYWORD_FLAG}
// clang-format on

static const Keyword copy_keywords[] = {SHARED_KEYWORDS, {0}};
static const Keyword install_keywords[] = {
    SHARED_KEYWORDS,
    [FILES] = {"FILES", KEYWORD_LIST},
    [TYPE] = {"TYPE", KEYWORD_VALUE},
    [RENAME] = {"RENAME", KEYWORD_VALUE},
    [OPTIONAL] = {"OPTIONAL", KEYWORD_FLAG},
    [DIR_PERMISSIONS] = {"DIR_PERMISSIONS", KEYWORD_LIST},
    [MESSAGE_NEVER] = {"MESSAGE_NEVER", KEYWORD_FLAG},
    [MESSAGE_LAZY] = {"MESSAGE_LAZY", KEYWORD_FLAG},
    [MESSAGE_ALWAYS] = {"MESSAGE_ALWAYS", KEYWORD_FLAG},
    {0},
};

enum {
    TYPE_FILE,
    TYPE_PROGRAM,
    TYPE_EXECUTABLE,
    TYPE_STATIC_LIBRARY,
    TYPE_SHARED_LIBRARY,
    TYPE_MODULE,
    TYPE_DIRECTORY,
};

static const Keyword types[] = {
    [TYPE_FILE] = {"FILE"},
    [TYPE_PROGRAM] = {"PROGRAM"},
    [TYPE_EXECUTABLE] = {"EXECUTABLE"},
    [TYPE_STATIC_LIBRARY] = {"STATIC_LIBRARY"},
    [TYPE_SHARED_LIBRARY] = {"SHARED_LIBRARY"},
    [TYPE_MODULE] = {"MODULE"},
    [TYPE_DIRECTORY] = {"DIRECTORY"},
    {0},
};

typedef struct {
    Copier copier;
    bool installs;
    Values sources;
    Value *given[KEYWORD_COUNT]; // Borrowed: each keyword's value, or else the keyword, or null.
    size_t type;
    bool keeps_permissions;
    Buffer destination;
} Job;

// The value of a keyword; null if that is missing or empty.
static Value *option(const Job *job, size_t id)
{
    return job->given[id] && job->given[id]->length > 0 ? job->given[id] : NULL;
}

static Status add_permissions(Interp *interp, const Clause *clause, unsigned *permissions)
{
    unsigned more;
    Status status = permissions_parse(interp, clause->values, &more);
    *permissions |= more;
    return status;
}

static Status add_rule(Copier *copier, const Clause *clause)
{
    Value *pattern = clause_value(clause);
    if (!pattern)
        return STATUS_OK;
    if (clause->id == REGEX && !regex_for(copier->interp, pattern))
        return STATUS_ERROR;
    ARRAY_PUSH(&copier->rules, (CopyRule){pattern, clause->id == REGEX});
    return STATUS_OK;
}

static Status refine_rule(Copier *copier, const Clause *clause)
{
    if (copier->rules.count == 0)
        return fail(copier->interp, clause->word,
                    "%s belongs to a PATTERN or REGEX, and none comes before it" HINT "%s",
                    clause->word->bytes,
                    clause->id == EXCLUDE ? "write PATTERN <pattern> EXCLUDE"
                                          : "use FILE_PERMISSIONS for all the files");
    CopyRule *rule = &copier->rules.items[copier->rules.count - 1];
    rule->excludes |= clause->id == EXCLUDE;
    return add_permissions(copier->interp, clause, &rule->permissions);
}

static Status apply_general_option(Job *job, size_t id, const Clause *clause)
{
    Interp *interp = job->copier.interp;
    Value *value = clause_value(clause);
    if (install_keywords[id].kind != KEYWORD_VALUE)
        job->given[id] = clause->word;
    else if (value)
        job->given[id] = value;
    if (id == USE_SOURCE_PERMISSIONS || id == NO_SOURCE_PERMISSIONS)
        job->keeps_permissions = id == USE_SOURCE_PERMISSIONS;
    if (id == FILES)
        values_push_all(&job->sources, clause->values);
    if (id == FILE_PERMISSIONS)
        return add_permissions(interp, clause, &job->copier.file_permissions);
    if (id == DIRECTORY_PERMISSIONS)
        return add_permissions(interp, clause, &job->copier.directory_permissions);
    return id == TYPE && value ? keyword_choose(interp, types, value, "type", &job->type)
                               : STATUS_OK;
}

static Status apply_clause(Job *job, const Clause *clause)
{
    Copier *copier = &job->copier;
    size_t id = clause->id == DIR_PERMISSIONS ? DIRECTORY_PERMISSIONS : clause->id;
    if (id == PERMISSIONS && job->installs && copier->rules.count == 0)
        id = FILE_PERMISSIONS;
    if (id == NOT_FOUND)
        return fail_unknown_word(copier->interp, clause->word, "keyword",
                                 current_command(copier->interp)->keywords);
    if (id == PATTERN || id == REGEX)
        return add_rule(copier, clause);
    if (id == EXCLUDE || id == PERMISSIONS)
        return refine_rule(copier, clause);
    if (id != FOLLOW_SYMLINK_CHAIN && copier->rules.count > 0)
        return fail(copier->interp, clause->word,
                    "%s cannot follow a PATTERN or REGEX" HINT "move it before the first of them",
                    clause->word->bytes);
    return apply_general_option(job, id, clause);
}

static unsigned default_file_permissions(const Job *job)
{
    if (job->type == TYPE_SHARED_LIBRARY || job->type == TYPE_MODULE)
        return variable_is_on(job->copier.interp, TEXT("CMAKE_INSTALL_SO_NO_EXE")) ? 0644 : 0755;
    return job->type == TYPE_PROGRAM || job->type == TYPE_EXECUTABLE ? 0755 : 0644;
}

static Status parse_job(Job *job, Args args)
{
    Copier *copier = &job->copier;
    const Keyword *keywords = current_command(copier->interp)->keywords;
    for (; args.count > 0 && !keyword_find(keywords, args_text(args, 0)); args = args_from(args, 1))
        values_push(&job->sources, value_retain(args.items[0]));
    for (Clause clause; clause_next(keywords, &args, &clause);) {
        Status status = apply_clause(job, &clause);
        if (status)
            return status;
    }
    copier->needs_match = job->given[FILES_MATCHING];
    copier->follows_chains = job->given[FOLLOW_SYMLINK_CHAIN];
    copier->is_optional = job->given[OPTIONAL];
    if (!job->keeps_permissions && !job->given[FILE_PERMISSIONS])
        copier->file_permissions = default_file_permissions(job);
    if (!job->keeps_permissions && !job->given[DIRECTORY_PERMISSIONS])
        copier->directory_permissions = 0755;
    return STATUS_OK;
}

static Status check_rename(const Job *job)
{
    const char *obstacle = NULL;
    if (job->sources.count > 1)
        obstacle = "several files";
    else if (option(job, FILES_FROM_DIR))
        obstacle = "FILES_FROM_DIR";
    else if (job->type != TYPE_FILE && job->type != TYPE_PROGRAM)
        obstacle = "this TYPE";
    if (!obstacle || !option(job, RENAME))
        return STATUS_OK;
    return fail(job->copier.interp, job->given[RENAME],
                "RENAME does not go with %s" HINT "it gives a new name to one FILE or PROGRAM",
                obstacle);
}

static Status choose_announcing(Job *job)
{
    static const Announcing levels[] = {ANNOUNCE_NOTHING, ANNOUNCE_CHANGES, ANNOUNCE_ALL};
    const Value *chosen = NULL;
    job->copier.announcing = ANNOUNCE_ALL;
    for (size_t id = MESSAGE_NEVER; id <= MESSAGE_ALWAYS; id++) {
        if (!job->given[id])
            continue;
        if (chosen)
            return fail(job->copier.interp, job->given[id],
                        "%s contradicts %s" HINT "keep one of them", job->given[id]->bytes,
                        chosen->bytes);
        chosen = job->given[id];
        job->copier.announcing = levels[id - MESSAGE_NEVER];
    }
    return STATUS_OK;
}

static Text environment_text(const Interp *interp, Text name)
{
    const char *value = environment_get(&interp->environment, name);
    return text_of(value ? value : "");
}

static Status choose_placing(Copier *copier)
{
    Text setting = environment_text(copier->interp, TEXT("CMAKE_INSTALL_MODE"));
    Text mode = setting;
    if (mode.length == 0 || text_is(mode, "COPY"))
        return STATUS_OK;
    copier->copies_if_link_fails = text_ends_with(mode, TEXT("_OR_COPY"));
    if (copier->copies_if_link_fails)
        mode.length -= TEXT("_OR_COPY").length;
    if (text_is(mode, "ABS_SYMLINK"))
        copier->placing = PLACE_ABSOLUTE_LINK;
    else if (text_is(mode, "REL_SYMLINK") || text_is(mode, "SYMLINK"))
        copier->placing = PLACE_RELATIVE_LINK;
    else
        return fail(copier->interp, NULL,
                    "the environment variable CMAKE_INSTALL_MODE has the unknown value %s" HINT
                    "use COPY, or SYMLINK, ABS_SYMLINK or REL_SYMLINK with or without _OR_COPY",
                    QUOTE_TEXT(setting));
    return STATUS_OK;
}

// Packagers set DESTDIR to have the whole installation staged below a directory of their own.
static Status choose_staging(Job *job)
{
    Interp *interp = job->copier.interp;
    Text staging = environment_text(interp, TEXT("DESTDIR"));
    Value *destination = job->given[DESTINATION];
    if (staging.length > 0 && (text_starts_with(value_text(destination), TEXT("//")) ||
                               text_starts_with(value_text(destination), TEXT("~"))))
        return fail(interp, destination,
                    "%s cannot be placed below DESTDIR" HINT "start the destination with one slash",
                    QUOTE(destination));
    lookup_tidy_path(interp, staging, &job->destination);
    job->copier.staging_length = job->destination.length;
    return STATUS_OK;
}

static void append_destination(Job *job)
{
    Value *destination = file_full_path(job->copier.interp, job->given[DESTINATION]);
    buffer_append(&job->destination, value_text(destination));
    value_release(destination);
}

static Status prepare_install(Job *job)
{
    Interp *interp = job->copier.interp;
    job->copier.is_forced =
        is_true_constant(environment_text(interp, TEXT("CMAKE_INSTALL_ALWAYS")));
    Status status = check_rename(job);
    status = status ? status : choose_staging(job);
    append_destination(job);
    // A directory is left for the copier to make, so that it counts as installed.
    if (!status && job->type != TYPE_DIRECTORY)
        status = copier_make_directories(interp, job->given[DESTINATION],
                                         buffer_text(&job->destination));
    status = status ? status : choose_announcing(job);
    return status ? status : choose_placing(&job->copier);
}

// Appends the full path of a source with forward slashes, keeping any slash at the end.
static void locate_source(const Job *job, Value *source, Buffer *out)
{
    const Interp *interp = job->copier.interp;
    Value *base = option(job, FILES_FROM_DIR);
    Value *start = file_full_path(interp, base ? base : source);
    Text rest = value_text(start);
    if (text_starts_with(rest, TEXT("~"))) {
        lookup_tidy_path(interp, text_cut(&rest, '/'), out);
        buffer_append_byte(out, '/');
    }
    buffer_append_replacing(out, rest, TEXT("\\"), TEXT("/"));
    if (base)
        path_append(out, value_text(source));
    value_release(start);
}

// "dir" is copied as a directory of that name, and "dir/" as its contents alone.
static Status copy_source(Job *job, Value *source)
{
    Buffer from = STACK_BUFFER;
    Buffer *to = &job->destination;
    size_t destination_length = to->length;
    if (source->length > 0)
        locate_source(job, source, &from);
    Text name = path_name(buffer_text(&from));
    if (name.length == 0 && from.length > 1)
        from.length--;
    if (option(job, RENAME))
        name = value_text(job->given[RENAME]);
    else if (option(job, FILES_FROM_DIR))
        name = value_text(source);
    if (name.length > 0) {
        buffer_append_byte(to, '/');
        buffer_append(to, name);
    }
    Status status = copier_copy(&job->copier, source, buffer_text(&from), buffer_text(to));
    to->length = destination_length;
    buffer_free(&from);
    return status;
}

static Status check_source(const Job *job, const Value *source)
{
    if (source->length == 0 && job->type != TYPE_DIRECTORY)
        return fail(job->copier.interp, source,
                    "the name of a file to copy is empty" HINT
                    "check the variable that should have named it");
    if (option(job, FILES_FROM_DIR) && path_is_absolute(value_text(source)))
        return fail(job->copier.interp, source,
                    "%s is an absolute path" HINT "give it relative to FILES_FROM_DIR",
                    QUOTE(source));
    return STATUS_OK;
}

static Status copy_sources(Job *job)
{
    Status status = STATUS_OK;
    for (size_t i = 0; i < job->sources.count && !status; i++) {
        status = check_source(job, job->sources.items[i]);
        status = status ? status : copy_source(job, job->sources.items[i]);
    }
    return status;
}

static Status install_sources(Job *job)
{
    Status status = prepare_install(job);
    if (status)
        return status;
    Value *name = value_new(TEXT("CMAKE_INSTALL_MANIFEST_FILES"));
    job->copier.manifest = variable_take(job->copier.interp, name);
    status = copy_sources(job);
    variable_set(job->copier.interp, name, job->copier.manifest);
    value_release(name);
    return status;
}

static Status run_job(Job *job)
{
    Value *destination = job->given[DESTINATION];
    if (!destination || destination->length == 0)
        return fail_usage(job->copier.interp, destination, "a DESTINATION directory is needed");
    if (job->installs)
        return install_sources(job);
    append_destination(job);
    return copy_sources(job);
}

static Status file_copy(Interp *interp, Args args)
{
    bool installs = current_command(interp)->variant;
    Job job = {{interp}, installs, .type = TYPE_FILE, .keeps_permissions = !installs};
    Status status = parse_job(&job, args);
    status = status ? status : run_job(&job);
    values_free(&job.sources);
    buffer_free(&job.destination);
    free(job.copier.rules.items);
    return status;
}

const CommandSpec file_copy_subcommands[] = {
    {"COPY",
     file_copy,
     {2, MANY},
     "file(COPY <path>... DESTINATION <directory> [FILES_MATCHING] "
     "[{PATTERN <pattern> | REGEX <regex>} [EXCLUDE]]... ...)",
     "Copies files, links and directories into a directory, unless they are up to date.",
     .keywords = copy_keywords},
    {"INSTALL",
     file_copy,
     {2, MANY},
     "file(INSTALL <path>... DESTINATION <directory> [FILES_MATCHING] "
     "[{PATTERN <pattern> | REGEX <regex>} [EXCLUDE]]... ...)",
     "Copies like COPY, but with messages, standard permissions and DESTDIR.",
     .keywords = install_keywords,
     .variant = true},
    {0},
};
