// exec_program(), which pastes its arguments into a line for the shell.
#include "commands/execute_process.h"

#include "eval/command.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "os/directory.h"

enum { ARGS, OUTPUT_VARIABLE, RETURN_VALUE, KEYWORD_COUNT };

const Keyword exec_program_keywords[] = {
    [ARGS] = {"ARGS", KEYWORD_LIST},
    [OUTPUT_VARIABLE] = {"OUTPUT_VARIABLE", KEYWORD_VALUE},
    [RETURN_VALUE] = {"RETURN_VALUE", KEYWORD_VALUE},
    {0},
};

typedef struct {
    Value *program;
    Value *directory;                // Or null.
    Value *variables[KEYWORD_COUNT]; // Or null.
    Buffer arguments;                // Each is followed by a space.
} Request;

static Status check_policy(Interp *interp)
{
    PolicyState state = policy_state(interp, 153);
    if (state == POLICY_NEW)
        return fail(interp, NULL,
                    "policy CMP0153 forbids exec_program()" HINT
                    "use execute_process(COMMAND <program> <argument>...) instead");
    if (state == POLICY_UNSET)
        return warn_policy(interp, 153, NULL,
                           "exec_program() is deprecated, and an error under the NEW behaviour" HINT
                           "use execute_process(COMMAND <program> <argument>...) instead");
    return STATUS_OK;
}

static Status read_request(Interp *interp, Args args, Request *request)
{
    size_t open = NOT_FOUND;
    size_t loose = 0;
    for (size_t i = 0; i < args.count; i++) {
        const Keyword *keyword = keyword_find(exec_program_keywords, args_text(args, i));
        if (keyword) {
            open = (size_t)(keyword - exec_program_keywords);
        } else if (open == NOT_FOUND) {
            loose++;
        } else if (open == ARGS) {
            buffer_append(&request->arguments, args_text(args, i));
            buffer_append_byte(&request->arguments, ' ');
        } else if (request->variables[open]) {
            return fail_usage(interp, args.items[i], "%s is given twice",
                              exec_program_keywords[open].name);
        } else {
            request->variables[open] = args.items[i]->length > 0 ? args.items[i] : NULL;
            open = NOT_FOUND;
        }
    }
    request->directory = loose == 2 ? args.items[1] : NULL;
    return STATUS_OK;
}

// When ARGS are given the program is a path, so its spaces must not split it.
static void append_program_path(Buffer *line, Text path)
{
    for (size_t i = 0; i < path.length; i++) {
        char byte = path.bytes[i];
        if (byte == ' ' && (i == 0 || path.bytes[i - 1] != '\\'))
            buffer_append_byte(line, '\\');
        if (byte != '/' || i < 2 || path.bytes[i - 1] != '/')
            buffer_append_byte(line, byte);
    }
}

static Value *shell_line(const Request *request)
{
    Buffer line = STACK_BUFFER;
    if (request->directory)
        buffer_printf(&line, "cd \"%s\" && ", request->directory->bytes);
    if (request->arguments.length == 0) {
        buffer_append(&line, value_text(request->program));
    } else {
        append_program_path(&line, value_text(request->program));
        buffer_append_byte(&line, ' ');
        buffer_append(&line, buffer_text(&request->arguments));
    }
    buffer_append_string(&line, " 2>&1");
    return value_from_buffer(&line);
}

static void store_results(Interp *interp, const Request *request, ProcessResult result,
                          Buffer *output)
{
    if (result.end != PROCESS_EXITED) {
        buffer_append_string(output, "\nProcess terminated due to: ");
        append_result_text(output, result);
    }
    Text trimmed = text_trim(buffer_text(output));
    if (request->variables[OUTPUT_VARIABLE])
        variable_set_text(interp, request->variables[OUTPUT_VARIABLE],
                          trimmed.length > 0 ? trimmed : buffer_text(output));
    if (request->variables[RETURN_VALUE])
        variable_set_integer(interp, request->variables[RETURN_VALUE],
                             result.end == PROCESS_EXITED ? result.code : -1);
}

static Status announce(Interp *interp, const Value *line)
{
    Buffer text = STACK_BUFFER;
    buffer_printf(&text, "running %s\n", line->bytes);
    Status status = output_write(interp, STREAM_OUT, buffer_text(&text));
    buffer_free(&text);
    return status;
}

static Status run_request(Interp *interp, const Request *request)
{
    // If the directory cannot be made, the shell's `cd` says so.
    if (request->directory)
        (void)os_make_directories(value_text(request->directory));
    Values words = {0};
    values_push_text(&words, TEXT("/bin/sh"));
    values_push_text(&words, TEXT("-c"));
    values_push(&words, shell_line(request));
    Args command = values_args(&words);
    bool keeps = request->variables[OUTPUT_VARIABLE];
    Relay relay = {interp, STREAM_OUT, .shows = !keeps, .keeps = keeps};
    Pipeline pipeline = {&command, 1, &interp->environment, .output = relay_channel(&relay),
                         .errors = {CHANNEL_MERGED}};
    ProcessResult result;
    Status status = keeps ? STATUS_OK : announce(interp, args_last(command));
    if (status == STATUS_OK)
        status = run_pipeline(interp, &pipeline, &result, &(bool){false});
    if (status == STATUS_OK)
        store_results(interp, request, result, &relay.kept);
    buffer_free(&relay.kept);
    values_free(&words);
    return status;
}

Status exec_program(Interp *interp, Args args)
{
    Request request = {.program = args.items[0]};
    Status status = check_policy(interp);
    if (status == STATUS_OK)
        status = read_request(interp, args, &request);
    if (status == STATUS_OK)
        status = run_request(interp, &request);
    buffer_free(&request.arguments);
    return status;
}
