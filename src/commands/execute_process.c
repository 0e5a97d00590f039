// execute_process(): runs a pipeline of programs.
#include "commands/execute_process.h"

#include <stdio.h>

#include "base/ascii.h"
#include "base/memory.h"
#include "commands/builtins.h"
#include "commands/keywords.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "formats/path.h"
#include "os/file.h"
#include "os/stream.h"

enum {
    COMMAND,
    WORKING_DIRECTORY,
    TIMEOUT,
    RESULT_VARIABLE,
    RESULTS_VARIABLE,
    OUTPUT_VARIABLE,
    ERROR_VARIABLE,
    INPUT_FILE,
    OUTPUT_FILE,
    ERROR_FILE,
    OUTPUT_QUIET,
    ERROR_QUIET,
    COMMAND_ECHO,
    OUTPUT_STRIP,
    ERROR_STRIP,
    ENCODING,
    ECHO_OUTPUT,
    ECHO_ERROR,
    ERROR_IS_FATAL,
    KEYWORD_COUNT,
};

static const Keyword keywords[] = {
    [COMMAND] = {"COMMAND", KEYWORD_LIST},
    [WORKING_DIRECTORY] = {"WORKING_DIRECTORY", KEYWORD_VALUE},
    [TIMEOUT] = {"TIMEOUT", KEYWORD_VALUE},
    [RESULT_VARIABLE] = {"RESULT_VARIABLE", KEYWORD_VALUE},
    [RESULTS_VARIABLE] = {"RESULTS_VARIABLE", KEYWORD_VALUE, "3.10"},
    [OUTPUT_VARIABLE] = {"OUTPUT_VARIABLE", KEYWORD_VALUE},
    [ERROR_VARIABLE] = {"ERROR_VARIABLE", KEYWORD_VALUE},
    [INPUT_FILE] = {"INPUT_FILE", KEYWORD_VALUE},
    [OUTPUT_FILE] = {"OUTPUT_FILE", KEYWORD_VALUE},
    [ERROR_FILE] = {"ERROR_FILE", KEYWORD_VALUE},
    [OUTPUT_QUIET] = {"OUTPUT_QUIET", KEYWORD_FLAG},
    [ERROR_QUIET] = {"ERROR_QUIET", KEYWORD_FLAG},
    [COMMAND_ECHO] = {"COMMAND_ECHO", KEYWORD_VALUE, "3.15"},
    [OUTPUT_STRIP] = {"OUTPUT_STRIP_TRAILING_WHITESPACE", KEYWORD_FLAG},
    [ERROR_STRIP] = {"ERROR_STRIP_TRAILING_WHITESPACE", KEYWORD_FLAG},
    [ENCODING] = {"ENCODING", KEYWORD_VALUE, "3.8"},
    [ECHO_OUTPUT] = {"ECHO_OUTPUT_VARIABLE", KEYWORD_FLAG, "3.18"},
    [ECHO_ERROR] = {"ECHO_ERROR_VARIABLE", KEYWORD_FLAG, "3.18"},
    [ERROR_IS_FATAL] = {"COMMAND_ERROR_IS_FATAL", KEYWORD_VALUE, "3.19"},
    {0},
};

enum { ECHO_NONE, ECHO_STDOUT, ECHO_STDERR };
static const Keyword echo_choices[] = {
    [ECHO_NONE] = {"NONE"}, [ECHO_STDOUT] = {"STDOUT"}, [ECHO_STDERR] = {"STDERR"}, {0}};

enum { FATAL_NONE, FATAL_ANY, FATAL_LAST };
static const Keyword fatal_choices[] = {
    [FATAL_NONE] = {"NONE"}, [FATAL_ANY] = {"ANY"}, [FATAL_LAST] = {"LAST"}, {0}};

static const Keyword encodings[] = {{"NONE"},  {"AUTO"}, {"ANSI"}, {"OEM"},
                                    {"UTF-8"}, {"UTF8"}, {0}};

// Standard output and standard error have the same options under different names.
typedef struct {
    Stream stream;
    size_t variable, file, quiet, strip, echo;
} StreamOptions;

static const StreamOptions output_options = {STREAM_OUT,   OUTPUT_VARIABLE, OUTPUT_FILE,
                                             OUTPUT_QUIET, OUTPUT_STRIP,    ECHO_OUTPUT};
static const StreamOptions error_options = {STREAM_ERR,  ERROR_VARIABLE, ERROR_FILE,
                                            ERROR_QUIET, ERROR_STRIP,    ECHO_ERROR};

typedef struct {
    Interp *interp;
    Clause clauses[KEYWORD_COUNT];
    struct {
        Args *items;
        size_t count, capacity;
    } commands;
    double timeout;
    size_t fatal;
    Text fatal_note; // Empty, unless a failure is fatal without the script having asked.
    Relay output, errors;
    ProcessResult *results;
    bool timed_out;
} Execution;

static bool has_flag(const Execution *execution, size_t id)
{
    return execution->clauses[id].word;
}

// The keyword's value, or null: an empty one counts as none.
static Value *option(const Execution *execution, size_t id)
{
    return clause_nonempty_value(&execution->clauses[id]);
}

static bool same_option(const Execution *execution, size_t first, size_t second)
{
    Value *a = option(execution, first);
    Value *b = option(execution, second);
    return a && b && text_equal(value_text(a), value_text(b));
}

static Status read_commands(Execution *execution, Args args)
{
    for (Clause clause; clause_next(keywords, &args, &clause);) {
        if (clause.id != COMMAND)
            continue;
        if (clause.values.count == 0)
            return fail_usage(execution->interp, clause.word, "COMMAND needs a program after it");
        ARRAY_PUSH(&execution->commands, clause.values);
    }
    if (execution->commands.count == 0)
        return fail_usage(execution->interp, NULL, "there is no COMMAND to run");
    return STATUS_OK;
}

static Status read_timeout(Execution *execution)
{
    Value *value = option(execution, TIMEOUT);
    if (!value)
        return STATUS_OK;
    char *end;
    double seconds = strtod(value->bytes, &end);
    if (end == value->bytes)
        return fail(execution->interp, value,
                    "the timeout %s is not a number" HINT "give it in seconds, such as 30 or 0.5",
                    QUOTE(value));
    // A negative timeout means none, but zero means that the time is up at once.
    execution->timeout = seconds == 0 ? 1e-9 : seconds > 0 ? seconds : 0;
    return STATUS_OK;
}

// Reads a keyword's choice or else, if `variable` is not null, the default that this holds.
static Status read_choice(const Execution *execution, size_t id, const char *variable,
                          const Keyword *choices, size_t *choice)
{
    Value *word = option(execution, id);
    if (word || !variable)
        variable = keywords[id].name;
    else
        word = variable_get_named(execution->interp, text_of(variable));
    if (!word || word->length == 0)
        return STATUS_OK;
    char what[80];
    snprintf(what, sizeof what, "%s value", variable);
    return keyword_choose(execution->interp, choices, word, what, choice);
}

static Status read_options(Execution *execution, Args args)
{
    Status status = keywords_parse(execution->interp, keywords, args, execution->clauses);
    if (status == STATUS_OK)
        status = read_commands(execution, args);
    if (status == STATUS_OK)
        status = read_timeout(execution);
    if (status != STATUS_OK)
        return status;
    bool looks = option(execution, RESULT_VARIABLE) || option(execution, RESULTS_VARIABLE);
    const char *note = *unchecked_failure_note(execution->interp);
    if (note && !looks && !option(execution, ERROR_IS_FATAL)) {
        execution->fatal = FATAL_LAST;
        execution->fatal_note = text_of(note);
        return STATUS_OK;
    }
    return read_choice(execution, ERROR_IS_FATAL,
                       looks ? NULL : "CMAKE_EXECUTE_PROCESS_COMMAND_ERROR_IS_FATAL", fatal_choices,
                       &execution->fatal);
}

static Status echo_commands(const Execution *execution)
{
    size_t where = ECHO_NONE;
    Status status = read_choice(execution, COMMAND_ECHO, "CMAKE_EXECUTE_PROCESS_COMMAND_ECHO",
                                echo_choices, &where);
    if (status != STATUS_OK || where == ECHO_NONE)
        return status;
    Buffer lines = STACK_BUFFER;
    for (size_t i = 0; i < execution->commands.count; i++) {
        buffer_append_byte(&lines, '\'');
        args_join_into(&lines, execution->commands.items[i], TEXT("' '"));
        buffer_append_string(&lines, "'\n");
    }
    status = output_write(execution->interp, where == ECHO_STDOUT ? STREAM_OUT : STREAM_ERR,
                          buffer_text(&lines));
    buffer_free(&lines);
    return status;
}

static Status check_encoding(const Execution *execution)
{
    Value *name = clause_value(&execution->clauses[ENCODING]);
    if (!name || keyword_find(encodings, value_text(name)))
        return STATUS_OK;
    return report(execution->interp, SEVERITY_DEVELOPER, name,
                  "the encoding %s is unknown, and is ignored" HINT
                  "use NONE, AUTO, ANSI, OEM or UTF-8; only Windows tells them apart",
                  QUOTE(name));
}

// As in CMake, a file that cannot be opened acts as /dev/null.
static Channel file_channel(const Execution *execution, size_t id)
{
    Value *directory = option(execution, WORKING_DIRECTORY);
    Value *file = option(execution, id);
    Buffer path = STACK_BUFFER;
    if (directory) {
        Value *base = interp_absolute_path(execution->interp, value_text(directory));
        path_collapse(&path, value_text(file), value_text(base));
        value_release(base);
    } else {
        buffer_append(&path, value_text(file));
    }
    const char *name = buffer_string(&path);
    int descriptor;
    OsError error = id == INPUT_FILE ? os_open_for_reading(name, &descriptor)
                                     : os_open_for_writing(name, WRITE_TRUNCATE, &descriptor);
    buffer_free(&path);
    return (Channel){error ? CHANNEL_NULL : CHANNEL_DESCRIPTOR, descriptor};
}

// Even output that is only shown passes through us, so that programs never see a terminal.
static Channel stream_channel(const Execution *execution, const StreamOptions *options,
                              Relay *relay)
{
    if (option(execution, options->file))
        return file_channel(execution, options->file);
    bool is_heard = !has_flag(execution, options->quiet);
    bool has_variable = option(execution, options->variable);
    *relay = (Relay){execution->interp, options->stream,
                     .shows = is_heard && (!has_variable || has_flag(execution, options->echo)),
                     .keeps = is_heard && has_variable};
    return relay_channel(relay);
}

// Whether both streams would only be shown, and in one place, as on a terminal or in a CI log.
static bool ends_up_together(const Execution *execution)
{
    return execution->output.shows && !execution->output.keeps && execution->errors.shows &&
           !execution->errors.keeps && !execution->interp->sink.write &&
           os_same_file("/dev/stdout", "/dev/stderr");
}

// One pipe for both streams is what keeps them in the order written.
static Channel error_channel(Execution *execution)
{
    if (same_option(execution, OUTPUT_FILE, ERROR_FILE))
        return (Channel){CHANNEL_MERGED};
    if (same_option(execution, OUTPUT_VARIABLE, ERROR_VARIABLE) && !option(execution, ERROR_FILE))
        return (Channel){option(execution, OUTPUT_FILE) ? CHANNEL_NULL : CHANNEL_MERGED};
    Channel channel = stream_channel(execution, &error_options, &execution->errors);
    return ends_up_together(execution) ? (Channel){CHANNEL_MERGED} : channel;
}

static Status close_file(const Execution *execution, Channel channel, size_t id, Status earlier)
{
    OsError error = channel.kind == CHANNEL_DESCRIPTOR ? os_close(channel.descriptor, 0) : 0;
    if (!error || earlier != STATUS_OK)
        return earlier;
    Value *file = option(execution, id);
    return fail_os(execution->interp, file, "close", value_text(file), error);
}

static Status run_commands(Execution *execution)
{
    Value *directory = option(execution, WORKING_DIRECTORY);
    Pipeline pipeline = {
        .commands = execution->commands.items,
        .count = execution->commands.count,
        .environment = &execution->interp->environment,
        .directory = directory ? directory->bytes : NULL,
        .timeout = execution->timeout,
    };
    if (option(execution, INPUT_FILE))
        pipeline.input = file_channel(execution, INPUT_FILE);
    pipeline.output = stream_channel(execution, &output_options, &execution->output);
    pipeline.errors = error_channel(execution);
    execution->results = memory_zeroed(pipeline.count, sizeof *execution->results);
    Status status =
        run_pipeline(execution->interp, &pipeline, execution->results, &execution->timed_out);
    status = close_file(execution, pipeline.input, INPUT_FILE, status);
    status = close_file(execution, pipeline.output, OUTPUT_FILE, status);
    return close_file(execution, pipeline.errors, ERROR_FILE, status);
}

static void drop_nuls_and_crlf(Buffer *text)
{
    if (!text_contains_byte(buffer_text(text), '\0') &&
        !text_contains_byte(buffer_text(text), '\r'))
        return;
    const char *bytes = buffer_string(text);
    size_t kept = 0;
    for (size_t i = 0; i < text->length; i++)
        if (bytes[i] != '\0' && !(bytes[i] == '\r' && bytes[i + 1] == '\n'))
            text->bytes[kept++] = bytes[i];
    text->length = kept;
}

static void store_stream(const Execution *execution, const StreamOptions *options, Buffer *text)
{
    Value *variable = option(execution, options->variable);
    if (!variable)
        return;
    drop_nuls_and_crlf(text);
    if (has_flag(execution, options->strip))
        while (text->length > 0 && ascii_is_space(text->bytes[text->length - 1]))
            text->length--;
    variable_set_buffer(execution->interp, variable, text);
}

// Stores the list of results from the command at `first` on.
static void store_results(const Execution *execution, size_t id, size_t first)
{
    Value *variable = option(execution, id);
    if (!variable)
        return;
    Buffer list = STACK_BUFFER;
    if (execution->timed_out)
        buffer_append_string(&list, "Process terminated due to timeout");
    for (size_t i = first; i < execution->commands.count && !execution->timed_out; i++) {
        if (i > first)
            buffer_append_byte(&list, ';');
        append_result_text(&list, execution->results[i]);
    }
    variable_set_buffer(execution->interp, variable, &list);
}

static void store_variables(Execution *execution)
{
    store_stream(execution, &output_options, &execution->output.kept);
    if (!same_option(execution, OUTPUT_VARIABLE, ERROR_VARIABLE))
        store_stream(execution, &error_options, &execution->errors.kept);
    store_results(execution, RESULT_VARIABLE, execution->commands.count - 1);
    store_results(execution, RESULTS_VARIABLE, 0);
}

static const char *mending_hint(const Execution *execution, ProcessResult result)
{
    Value *directory = option(execution, WORKING_DIRECTORY);
    if (result.end != PROCESS_NOT_STARTED)
        return "to go on after a failure, use COMMAND_ERROR_IS_FATAL NONE and RESULT_VARIABLE";
    if (directory && !os_is_directory(directory->bytes))
        return "the WORKING_DIRECTORY is not an existing directory";
    return "check that the program is installed, executable and on PATH, and that each of its "
           "arguments is a separate word";
}

// Appends what went wrong and how to mend it, and returns the argument to blame; or else null.
static Value *describe_failure(const Execution *execution, Buffer *out)
{
    if (execution->timed_out) {
        buffer_printf(out,
                      "the command was still running after %s seconds, and was ended" HINT
                      "raise the TIMEOUT if it needs longer",
                      option(execution, TIMEOUT)->bytes);
        return option(execution, TIMEOUT);
    }
    size_t count = execution->commands.count;
    size_t culprit = NOT_FOUND;
    for (size_t i = execution->fatal == FATAL_ANY ? 0 : count - 1; i < count; i++) {
        if (process_succeeded(execution->results[i]))
            continue;
        buffer_printf(out, "%s%s ", culprit == NOT_FOUND ? "" : ", and ",
                      QUOTE(execution->commands.items[i].items[0]));
        process_describe(execution->results[i], out);
        culprit = culprit == NOT_FOUND ? i : culprit;
    }
    if (culprit == NOT_FOUND)
        return NULL;
    buffer_printf(out, HINT "%s", mending_hint(execution, execution->results[culprit]));
    return execution->commands.items[culprit].items[0];
}

static Status fail_if_fatal(const Execution *execution)
{
    Buffer message = STACK_BUFFER;
    Value *culprit = execution->fatal == FATAL_NONE ? NULL : describe_failure(execution, &message);
    Status status = STATUS_OK;
    if (culprit)
        status = fail_with_notes(execution->interp, culprit, buffer_text(&message),
                                 execution->fatal_note);
    buffer_free(&message);
    return status;
}

static Status execute_process(Interp *interp, Args args)
{
    Execution execution = {.interp = interp, .fatal_note = TEXT("")};
    Status status = read_options(&execution, args);
    if (status == STATUS_OK)
        status = echo_commands(&execution);
    if (status == STATUS_OK)
        status = check_encoding(&execution);
    if (status == STATUS_OK)
        status = run_commands(&execution);
    if (status == STATUS_OK) {
        store_variables(&execution);
        status = fail_if_fatal(&execution);
    }
    buffer_free(&execution.output.kept);
    buffer_free(&execution.errors.kept);
    free(execution.results);
    free(execution.commands.items);
    return status;
}

const CommandSpec execute_process_commands[] = {
    {"execute_process",
     execute_process,
     {1, MANY},
     "execute_process(COMMAND <program> [<argument>...] [COMMAND ...]... [<option>...])",
     "Runs programs without a shell, each one's output feeding the next.",
     .keywords = keywords},
    {"exec_program",
     exec_program,
     {1, MANY},
     "exec_program(<program> [<directory>] [ARGS <argument>...] [OUTPUT_VARIABLE <var>] "
     "[RETURN_VALUE <var>])",
     "Runs a shell command; deprecated in favour of execute_process().",
     .keywords = exec_program_keywords},
    {0},
};
