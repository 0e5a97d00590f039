// file(DOWNLOAD) and file(UPLOAD): their arguments, and what becomes of the result.
#include "commands/file_transfer.h"

#include "base/number.h"
#include "commands/builtins.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "formats/digest.h"
#include "formats/truth.h"
#include "os/directory.h"
#include "os/replace.h"
#include "os/stream.h"

enum {
    EXPECTED_HASH,
    EXPECTED_MD5,
    RANGE_START,
    RANGE_END,
    STATUS,
    LOG,
    SHOW_PROGRESS,
    TIMEOUT,
    INACTIVITY_TIMEOUT,
    USERPWD,
    HTTPHEADER,
    NETRC,
    NETRC_FILE,
    TLS_VERSION,
    TLS_VERIFY,
    TLS_CAINFO,
    KEYWORD_COUNT,
};

static const Keyword keywords[] = {
    [EXPECTED_HASH] = {"EXPECTED_HASH", KEYWORD_VALUE},
    [EXPECTED_MD5] = {"EXPECTED_MD5", KEYWORD_VALUE},
    [RANGE_START] = {"RANGE_START", KEYWORD_VALUE, "3.24"},
    [RANGE_END] = {"RANGE_END", KEYWORD_VALUE, "3.24"},
    [STATUS] = {"STATUS", KEYWORD_VALUE},
    [LOG] = {"LOG", KEYWORD_VALUE},
    [SHOW_PROGRESS] = {"SHOW_PROGRESS", KEYWORD_FLAG},
    [TIMEOUT] = {"TIMEOUT", KEYWORD_VALUE},
    [INACTIVITY_TIMEOUT] = {"INACTIVITY_TIMEOUT", KEYWORD_VALUE},
    [USERPWD] = {"USERPWD", KEYWORD_VALUE, "3.7"},
    [HTTPHEADER] = {"HTTPHEADER", KEYWORD_VALUE, "3.7"},
    [NETRC] = {"NETRC", KEYWORD_VALUE, "3.11"},
    [NETRC_FILE] = {"NETRC_FILE", KEYWORD_VALUE, "3.11"},
    [TLS_VERSION] = {"TLS_VERSION", KEYWORD_VALUE, "3.30"},
    [TLS_VERIFY] = {"TLS_VERIFY", KEYWORD_VALUE},
    [TLS_CAINFO] = {"TLS_CAINFO", KEYWORD_VALUE},
    {0},
};

// UPLOAD has only some of the above, and gained two of them later.
static const Keyword upload_keywords[] = {
    {"STATUS", KEYWORD_VALUE},
    {"LOG", KEYWORD_VALUE},
    {"SHOW_PROGRESS", KEYWORD_FLAG},
    {"TIMEOUT", KEYWORD_VALUE},
    {"INACTIVITY_TIMEOUT", KEYWORD_VALUE},
    {"USERPWD", KEYWORD_VALUE, "3.7"},
    {"HTTPHEADER", KEYWORD_VALUE, "3.7"},
    {"NETRC", KEYWORD_VALUE, "3.11"},
    {"NETRC_FILE", KEYWORD_VALUE, "3.11"},
    {"TLS_VERSION", KEYWORD_VALUE, "3.30"},
    {"TLS_VERIFY", KEYWORD_VALUE, "3.18"},
    {"TLS_CAINFO", KEYWORD_VALUE, "3.18"},
    {0},
};

static const Keyword netrc_uses[] = {[NETRC_IGNORED] = {"IGNORED"},
                                     [NETRC_OPTIONAL] = {"OPTIONAL"},
                                     [NETRC_REQUIRED] = {"REQUIRED"},
                                     {0}};

static const Keyword tls_versions[] = {{"1.0"}, {"1.1"}, {"1.2"}, {"1.3"}, {0}};

typedef struct {
    Interp *interp;
    Transfer transfer;
    Value *options[KEYWORD_COUNT]; // The last value of each, or null.
    Values headers;
    Values defaults; // Keeps alive those options that came from variables.

    // For a download.
    Value *file;       // Or null.
    Value *hash_given; // The argument that holds `expected_hash`, or null.
    Text expected_hash;
    Digest digest;
    Replacement replacement;
    OsError write_error;

    Buffer reply; // To an upload.
} Job;

static Status read_hash(Job *job, size_t id, Value *value)
{
    DigestKind kind = DIGEST_MD5;
    job->hash_given = value;
    job->expected_hash = value_text(value);
    if (id == EXPECTED_HASH && (!text_contains_byte(job->expected_hash, '=') ||
                                !digest_named(text_cut(&job->expected_hash, '='), &kind)))
        return fail(job->interp, value,
                    "%s does not start with the name of a hash and =" HINT
                    "write SHA256=<digits>; the others are MD5, SHA1, SHA224, SHA384, SHA512, "
                    "SHA3_224, SHA3_256, SHA3_384 and SHA3_512",
                    QUOTE(value));
    digest_start(&job->digest, kind);
    return STATUS_OK;
}

static Status take_option(Job *job, size_t id, Value *value)
{
    if (id == RANGE_END && job->options[RANGE_END])
        return fail(job->interp, value,
                    "this RANGE_END follows another" HINT "give each range one RANGE_END");
    job->options[id] = value;
    if (id == RANGE_START)
        job->options[RANGE_END] = NULL;
    if (id == HTTPHEADER)
        values_push(&job->headers, value_retain(value));
    return id == EXPECTED_HASH || id == EXPECTED_MD5 ? read_hash(job, id, value) : STATUS_OK;
}

static Status take_stray(Job *job, const Keyword *allowed, Value *word)
{
    if (!job->transfer.source && !job->file) {
        job->file = word->length > 0 ? word : NULL;
        return STATUS_OK;
    }
    Text nearest = keyword_nearest(allowed, value_text(word));
    if (nearest.length > 0)
        return report(job->interp, SEVERITY_DEVELOPER, word,
                      "%s is no keyword here, and is ignored" HINT "did you mean %.*s?",
                      QUOTE(word), TEXT_ARGS(nearest));
    return report(job->interp, SEVERITY_DEVELOPER, word,
                  "%s is no keyword here, and is ignored" HINT
                  "remove it, or quote the value that it belongs to",
                  QUOTE(word));
}

static size_t option_id(const Value *word)
{
    return (size_t)(keyword_find(keywords, value_text(word)) - keywords);
}

// Unlike in most commands, a keyword here takes the next argument even if that is a keyword too.
static Status read_options(Job *job, const Keyword *allowed, Args args)
{
    Status status = STATUS_OK;
    for (size_t i = 0; i < args.count && status == STATUS_OK; i++) {
        Value *word = args.items[i];
        const Keyword *keyword = keyword_find(allowed, value_text(word));
        if (!keyword)
            status = take_stray(job, allowed, word);
        else if (keyword->kind == KEYWORD_VALUE && ++i == args.count)
            status = fail_usage(job->interp, word, "%s needs a value after it", keyword->name);
        else
            status = take_option(job, option_id(word), args.items[i]);
    }
    return status;
}

// An option that was not given comes from the variable CMAKE_<keyword>, or the environment's.
static void find_default(Job *job, size_t id, bool asks_environment)
{
    if (job->options[id])
        return;
    Buffer name = STACK_BUFFER;
    buffer_printf(&name, "CMAKE_%s", keywords[id].name);
    Value *variable = variable_get_named(job->interp, buffer_text(&name));
    const char *inherited = environment_get(&job->interp->environment, buffer_text(&name));
    buffer_free(&name);
    if (variable)
        job->options[id] = value_retain(variable);
    else if (asks_environment && inherited)
        job->options[id] = value_new(text_of(inherited));
    if (job->options[id])
        values_push(&job->defaults, job->options[id]);
}

static const char *option_or(const Job *job, size_t id, const char *otherwise)
{
    return job->options[id] ? job->options[id]->bytes : otherwise;
}

static Status choose_netrc(Job *job)
{
    Value *word = job->options[NETRC];
    if (!word || word->length == 0)
        return STATUS_OK;
    for (NetrcUse use = NETRC_IGNORED; use <= NETRC_REQUIRED; use++) {
        job->transfer.netrc = use;
        if (text_equal_ignoring_case(value_text(word), text_of(netrc_uses[use].name)))
            return STATUS_OK;
    }
    return fail_unknown_word(job->interp, word, "NETRC level", netrc_uses);
}

static Status settle_options(Job *job)
{
    find_default(job, NETRC, false);
    find_default(job, NETRC_FILE, false);
    find_default(job, TLS_CAINFO, false);
    find_default(job, TLS_VERIFY, true);
    find_default(job, TLS_VERSION, true);
    Transfer *transfer = &job->transfer;
    transfer->credentials = option_or(job, USERPWD, "");
    transfer->netrc_file = option_or(job, NETRC_FILE, "");
    transfer->tls_version = option_or(job, TLS_VERSION, "1.2");
    transfer->tls_authorities = option_or(job, TLS_CAINFO, "");
    transfer->tls_verify = is_true_constant(text_of(option_or(job, TLS_VERIFY, "ON")));
    transfer->has_range = job->options[RANGE_START] || job->options[RANGE_END];
    transfer->range_start = option_or(job, RANGE_START, "0");
    transfer->range_end = option_or(job, RANGE_END, "");
    transfer->headers = values_args(&job->headers);
    transfer->timeout = integer_prefix(text_of(option_or(job, TIMEOUT, "")));
    transfer->inactivity_timeout = integer_prefix(text_of(option_or(job, INACTIVITY_TIMEOUT, "")));
    transfer->shows_progress = job->options[SHOW_PROGRESS];
    transfer->keeps_log = option_or(job, LOG, "")[0];
    if (!keyword_find(tls_versions, text_of(transfer->tls_version)))
        return fail_unknown_word(job->interp, job->options[TLS_VERSION], "TLS version",
                                 tls_versions);
    return choose_netrc(job);
}

static void store(const Job *job, size_t id, Buffer *text)
{
    if (option_or(job, id, "")[0])
        variable_set_buffer(job->interp, job->options[id], text);
    buffer_free(text);
}

static void store_status(const Job *job)
{
    Buffer text = STACK_BUFFER;
    TransferCode code = job->transfer.code;
    buffer_printf(&text, "%d;\"%s\"", (int)code, transfer_code_text(code));
    store(job, STATUS, &text);
}

static Status finish_job(Job *job, Status status)
{
    values_free(&job->headers);
    values_free(&job->defaults);
    buffer_free(&job->transfer.log);
    buffer_free(&job->reply);
    return status;
}

static bool save_piece(void *context, Text piece)
{
    Job *job = context;
    if (job->hash_given)
        digest_add(&job->digest, piece);
    if (job->file)
        job->write_error = os_write_all(job->replacement.descriptor, piece);
    return !job->write_error;
}

static bool skip_if_present(Job *job)
{
    Buffer text = STACK_BUFFER;
    bool is_present = job->hash_given &&
                      os_file_kind(job->file->bytes, FOLLOW_LINKS) == FILE_REGULAR &&
                      digest_file(job->digest.kind, job->file->bytes, &text) == 0 &&
                      text_equal_ignoring_case(buffer_text(&text), job->expected_hash);
    buffer_free(&text);
    if (is_present) {
        buffer_printf(&text, "0;\"skipping download as file already exists with expected %s %s\"",
                      digest_name(job->digest.kind),
                      job->hash_given == job->options[EXPECTED_MD5] ? "sum" : "hash");
        store(job, STATUS, &text);
    }
    return is_present;
}

static Status check_hash(Job *job)
{
    if (!job->hash_given)
        return STATUS_OK;
    TransferCode code = job->transfer.code;
    if (code != TRANSFER_OK)
        return fail(job->interp, job->transfer.url,
                    "the download of %s failed with status %d: %s" HINT
                    "check the URL; to handle a failure in the script, use STATUS and check the "
                    "hash afterwards",
                    QUOTE(job->transfer.url), (int)code, transfer_code_text(code));
    Buffer actual = STACK_BUFFER;
    digest_finish_hex(&job->digest, &actual);
    Status status = STATUS_OK;
    if (!text_equal_ignoring_case(buffer_text(&actual), job->expected_hash))
        status = fail(job->interp, job->hash_given,
                      "the download for %s has the %s hash %s, which is not the expected one" HINT
                      "check the URL, and change the hash only if the file is meant to differ",
                      QUOTE(job->file), digest_name(job->digest.kind), buffer_string(&actual));
    buffer_free(&actual);
    return status;
}

static Status fetch(Job *job)
{
    Status status = settle_options(job);
    if (status == STATUS_OK)
        status = transfer_run(&job->transfer);
    if (status != STATUS_OK || job->write_error)
        return status;
    store_status(job);
    store(job, LOG, &job->transfer.log);
    return check_hash(job);
}

static Status fetch_into_file(Job *job)
{
    Text path = value_text(job->file);
    bool is_new = os_file_kind(path.bytes, FOLLOW_LINKS) == FILE_MISSING;
    OsError error = os_make_parent_directories(path);
    if (error || (error = os_replace_begin(path.bytes, FOLLOW_LINKS, &job->replacement)))
        return fail_os(job->interp, job->file, "write", path, error);
    Status status = fetch(job);
    // Where there is nothing to lose, a failure leaves what arrived, as in CMake: scripts go on to
    // read that file.
    bool succeeded = status == STATUS_OK && job->transfer.code == TRANSFER_OK;
    bool keeps = succeeded || (is_new && job->transfer.status == STATUS_OK);
    error = job->write_error ? job->write_error : keeps ? 0 : ECANCELED;
    error = os_replace_finish(&job->replacement, error);
    if (status == STATUS_OK && error && error != ECANCELED)
        return fail_os(job->interp, job->file, "write", path, error);
    return status;
}

static Status file_download(Interp *interp, Args args)
{
    Job job = {interp, {interp, args.items[0], .receive = save_piece, .context = &job}};
    Status status = read_options(&job, keywords, args_from(args, 1));
    if (status != STATUS_OK)
        return finish_job(&job, status);
    if (job.file)
        return finish_job(&job, skip_if_present(&job) ? STATUS_OK : fetch_into_file(&job));
    if (job.hash_given)
        return finish_job(&job, fail(interp, job.hash_given,
                                     "a hash can be checked only if the download is saved" HINT
                                     "name a file after the URL"));
    return finish_job(&job, fetch(&job));
}

static bool keep_reply(void *context, Text piece)
{
    Job *job = context;
    if (job->transfer.keeps_log)
        buffer_append(&job->reply, piece);
    return true;
}

static void store_upload_log(const Job *job)
{
    Buffer log = {0};
    if (job->reply.length > 0)
        buffer_printf(&log, "Response:\n%.*s\n", TEXT_ARGS(buffer_text(&job->reply)));
    buffer_printf(&log, "Debug:\n%.*s\n", TEXT_ARGS(buffer_text(&job->transfer.log)));
    store(job, LOG, &log);
}

static Status check_readable(Interp *interp, Value *file)
{
    int descriptor;
    OsError error = os_open_for_reading(file->bytes, &descriptor);
    if (error || (error = os_close(descriptor, 0)))
        return fail_os(interp, file, "read", value_text(file), error);
    return STATUS_OK;
}

static Status file_upload(Interp *interp, Args args)
{
    Job job = {interp, {interp, args.items[1], args.items[0], keep_reply, &job}};
    Status status = read_options(&job, upload_keywords, args_from(args, 2));
    if (status == STATUS_OK)
        status = check_readable(interp, args.items[0]);
    if (status == STATUS_OK)
        status = settle_options(&job);
    if (status == STATUS_OK)
        status = transfer_run(&job.transfer);
    if (status == STATUS_OK) {
        store_status(&job);
        store_upload_log(&job);
    }
    return finish_job(&job, status);
}

const CommandSpec file_transfer_subcommands[] = {
    {"DOWNLOAD",
     file_download,
     {1, MANY},
     "file(DOWNLOAD <url> [<file>] [<option>...])",
     "Fetches a URL into a file, and can check its hash.",
     .keywords = keywords},
    {"UPLOAD",
     file_upload,
     {2, MANY},
     "file(UPLOAD <file> <url> [<option>...])",
     "Sends a file to a URL.",
     .keywords = upload_keywords},
    {0},
};
