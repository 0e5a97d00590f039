// Transfers over the network, through the system's curl program.
//
// Every user of a machine can read a command line, so curl gets the URL, passwords and headers as a
// configuration file on its standard input.
#include "commands/file_transfer.h"

#include "base/number.h"
#include "eval/diagnostic.h"
#include "os/process.h"

static void append_quoted(Buffer *config, const char *value)
{
    for (; *value; value++) {
        if (*value == '\n' || *value == '\r')
            buffer_append_string(config, *value == '\n' ? "\\n" : "\\r");
        else if (*value == '"' || *value == '\\')
            buffer_printf(config, "\\%c", *value);
        else
            buffer_append_byte(config, *value);
    }
}

// Sets an option to its parts, up to a null, put together.
static void set_option(Buffer *config, const char *name, const char *const parts[])
{
    buffer_printf(config, "%s = \"", name);
    for (; *parts; parts++)
        append_quoted(config, *parts);
    buffer_append_string(config, "\"\n");
}

#define PARTS(...) ((const char *const[]){__VA_ARGS__, NULL})

static void configure_access(const Transfer *transfer, Buffer *config)
{
    // Without a colon, curl would ask for the password on the terminal.
    const char *credentials = transfer->credentials;
    if (credentials[0])
        set_option(config, "user", PARTS(credentials, strchr(credentials, ':') ? "" : ":"));
    if (transfer->netrc != NETRC_IGNORED) {
        bool is_optional = transfer->netrc == NETRC_OPTIONAL;
        buffer_append_string(config, is_optional ? "netrc-optional\n" : "netrc\n");
        if (transfer->netrc_file[0])
            set_option(config, "netrc-file", PARTS(transfer->netrc_file));
    }
    buffer_printf(config, "tlsv%s\n", transfer->tls_version);
    if (!transfer->tls_verify)
        buffer_append_string(config, "insecure\n");
    if (transfer->tls_authorities[0])
        set_option(config, "cacert", PARTS(transfer->tls_authorities));
}

static void configure_request(const Transfer *transfer, Buffer *config)
{
    buffer_append_string(config, "globoff\nlocation\nfail\n");
    set_option(config, "url", PARTS(transfer->url->bytes));
    // The prefix keeps curl from taking a file named "-" for its standard input.
    const char *source = transfer->source ? transfer->source->bytes : NULL;
    if (source)
        set_option(config, "upload-file", PARTS(source[0] == '/' ? "" : "./", source));
    for (size_t i = 0; i < transfer->headers.count; i++)
        if (transfer->headers.items[i]->length > 0)
            set_option(config, "header", PARTS(transfer->headers.items[i]->bytes));
    if (transfer->has_range)
        set_option(config, "range", PARTS(transfer->range_start, "-", transfer->range_end));
}

static void set_seconds(Buffer *config, const char *name, int64_t seconds)
{
    enum { LONGEST = 20 * 24 * 3600 }; // curl counts milliseconds in an int.
    if (seconds > 0)
        buffer_printf(config, "%s = %d\n", name, seconds < LONGEST ? (int)seconds : LONGEST);
}

static void configure(const Transfer *transfer, Buffer *config)
{
    configure_request(transfer, config);
    configure_access(transfer, config);
    set_seconds(config, "max-time", transfer->timeout);
    set_seconds(config, "speed-time", transfer->inactivity_timeout);
    if (transfer->inactivity_timeout > 0)
        buffer_append_string(config, "speed-limit = 1\n");
    buffer_append_string(config, transfer->shows_progress ? "progress-bar\n" : "silent\n");
    buffer_append_string(config, transfer->keeps_log ? "show-error\nverbose\n" : "show-error\n");
}

// Sorts what curl says into the log, and progress bars such as "\r####     12.5%".
typedef struct {
    Transfer *transfer;
    Buffer bar; // From its carriage return on; empty between bars.
    Buffer line;
} Listener;

static void finish_line(Listener *listener)
{
    Text line = buffer_text(&listener->line);
    // curl marks each line with its direction.
    if (line.length >= 2 && line.bytes[1] == ' ' && strchr("*<>{}", line.bytes[0]))
        line = text_from(line, 2);
    if (line.length > 0) {
        buffer_append(&listener->transfer->log, line);
        buffer_append_byte(&listener->transfer->log, '\n');
    }
    listener->line.length = 0;
}

static bool finish_bar(Listener *listener)
{
    Text bar = buffer_text(&listener->bar);
    listener->bar.length = 0;
    size_t filled = text_find_last_byte(bar, '#');
    int64_t percent = integer_prefix(filled == NOT_FOUND ? bar : text_from(bar, filled + 1));
    return percent <= 0 || percent > 100 ||
           transfer_show_progress(listener->transfer, (int)percent);
}

static bool listen_to_curl(void *context, Text piece)
{
    Listener *listener = context;
    for (size_t i = 0; i < piece.length; i++) {
        char byte = piece.bytes[i];
        if (byte == '\r' || !strchr(" #=O-.%0123456789", byte))
            listener->bar.length = 0;
        if (byte == '\r' || listener->bar.length > 0)
            buffer_append_byte(&listener->bar, byte);
        else if (byte == '\n')
            finish_line(listener);
        else
            buffer_append_byte(&listener->line, byte);
        if (byte == '%' && listener->bar.length > 0 && !finish_bar(listener))
            return false;
    }
    return true;
}

static Status fail_curl(const Transfer *transfer, ProcessResult result)
{
    if (result.end == PROCESS_NOT_STARTED && result.code == ENOENT)
        return fail(transfer->interp, transfer->url,
                    "this URL needs the program \"curl\", which is not on PATH" HINT
                    "install curl; without it, only file:// URLs work");
    Buffer reason = STACK_BUFFER;
    process_describe(result, &reason);
    Status status = fail(transfer->interp, transfer->url,
                         "the program \"curl\", which this URL needs, %s" HINT
                         "check that `curl --version` works",
                         buffer_string(&reason));
    buffer_free(&reason);
    return status;
}

static OsError run_curl(Transfer *transfer, Text config, ProcessResult *result)
{
    // The first option keeps the user's ~/.curlrc out of it.
    static const char *const arguments[] = {"curl", "--disable", "--config", "-"};
    Values words = {0};
    for (size_t i = 0; i < COUNT_OF(arguments); i++)
        values_push_text(&words, text_of(arguments[i]));
    Args command = values_args(&words);
    Listener listener = {transfer};
    Pipeline pipeline = {
        .commands = &command,
        .count = 1,
        .environment = &transfer->interp->environment,
        .input = {CHANNEL_MEMORY, .text = config},
        .output = {CHANNEL_CALLBACK, .receive = transfer->receive, .context = transfer->context},
        .errors = {CHANNEL_CALLBACK, .receive = listen_to_curl, .context = &listener},
    };
    OsError error = os_run_pipeline(&pipeline, result);
    finish_line(&listener);
    buffer_free(&listener.bar);
    buffer_free(&listener.line);
    values_free(&words);
    return error;
}

// To curl, "@name" would mean: send the contents of that file.
static Status check_headers(const Transfer *transfer)
{
    for (size_t i = 0; i < transfer->headers.count; i++)
        if (transfer->headers.items[i]->bytes[0] == '@')
            return fail(transfer->interp, transfer->headers.items[i],
                        "the name of an HTTP header cannot start with @" HINT
                        "write it as \"Name: value\"");
    return STATUS_OK;
}

void transfer_with_curl(Transfer *transfer)
{
    transfer->status = check_headers(transfer);
    if (transfer->status != STATUS_OK)
        return;
    Buffer config = {0};
    configure(transfer, &config);
    ProcessResult result;
    OsError error = run_curl(transfer, buffer_text(&config), &result);
    buffer_free(&config);
    if (error == ECANCELED)
        transfer->code = TRANSFER_WRITE_FAILED;
    else if (error)
        transfer->status = fail_os(transfer->interp, transfer->url, "run", TEXT("curl"), error);
    else if (result.end != PROCESS_EXITED)
        transfer->status = fail_curl(transfer, result);
    else
        transfer->code = (TransferCode)result.code;
}
