// Running a pipeline for a script, and putting the outcome into the words that scripts test for.
#include "commands/execute_process.h"

#include "eval/diagnostic.h"

static bool relay_piece(void *context, Text piece)
{
    Relay *relay = context;
    if (relay->keeps)
        buffer_append(&relay->kept, piece);
    return !relay->shows || output_write(relay->interp, relay->stream, piece) == STATUS_OK;
}

Channel relay_channel(Relay *relay)
{
    return (Channel){.kind = CHANNEL_CALLBACK, .receive = relay_piece, .context = relay};
}

Status run_pipeline(Interp *interp, const Pipeline *pipeline, ProcessResult results[],
                    bool *timed_out)
{
    OsError error = os_run_pipeline(pipeline, results);
    *timed_out = error == ETIMEDOUT;
    if (error == ECANCELED)
        return STATUS_ERROR; // A relay could not write, and has said so.
    if (error && !*timed_out)
        return fail_os(interp, NULL, "run", args_text(pipeline->commands[0], 0), error);
    return STATUS_OK;
}

// A table of them ends with {0}.
typedef struct {
    int code;
    const char *text;
} Phrase;

static const Phrase signal_phrases[] = {
    {SIGABRT, "Subprocess aborted"},
    {SIGALRM, "SIGALRM"},
    {SIGBUS, "Bus error"},
    {SIGFPE, "Floating-point exception"},
    {SIGHUP, "SIGHUP"},
    {SIGILL, "Illegal instruction"},
    {SIGINT, "User interrupt"},
    {SIGKILL, "Subprocess killed"},
    {SIGPIPE, "SIGPIPE"},
    {SIGPROF, "SIGPROF"},
    {SIGQUIT, "SIGQUIT"},
    {SIGSEGV, "Segmentation fault"},
    {SIGSYS, "SIGSYS"},
    {SIGTERM, "Subprocess terminated"},
    {SIGTRAP, "SIGTRAP"},
    {SIGUSR1, "SIGUSR1"},
    {SIGUSR2, "SIGUSR2"},
    {SIGVTALRM, "SIGVTALRM"},
    {SIGXCPU, "SIGXCPU"},
    {SIGXFSZ, "SIGXFSZ"},
#ifdef SIGPOLL
    {SIGPOLL, "SIGPOLL"},
#endif
#ifdef SIGPWR
    {SIGPWR, "SIGPWR"},
#endif
#ifdef SIGSTKFLT
    {SIGSTKFLT, "SIGSTKFLT"},
#endif
    {0},
};

// The other errors read as the system words them, in lower case.
static const Phrase error_phrases[] = {
    {EIO, "i/o error"},
    {EISDIR, "illegal operation on a directory"},
    {ELOOP, "too many symbolic links encountered"},
    {EMFILE, "too many open files"},
    {ENAMETOOLONG, "name too long"},
    {ENOMEM, "not enough memory"},
    {ETXTBSY, "text file is busy"},
    {0},
};

static const char *find_phrase(const Phrase *phrases, int code)
{
    while (phrases->text && phrases->code != code)
        phrases++;
    return phrases->text;
}

void append_result_text(Buffer *out, ProcessResult result)
{
    if (result.end == PROCESS_EXITED) {
        buffer_append_integer(out, result.code);
        return;
    }
    bool is_signal = result.end == PROCESS_SIGNALLED;
    const char *phrase = find_phrase(is_signal ? signal_phrases : error_phrases, result.code);
    if (phrase)
        buffer_append_string(out, phrase);
    else if (is_signal)
        buffer_printf(out, "Signal %d", result.code);
    else
        buffer_append_lower(out, text_of(os_error_text(result.code)));
}

const char **unchecked_failure_note(Interp *interp)
{
    static const AttachmentKind kind = {sizeof(const char *)};
    return interp_attachment(interp, &kind);
}
