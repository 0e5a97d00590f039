// separate_arguments(): turns a command line into a list.
#include "commands/builtins.h"
#include "commands/keywords.h"
#include "commands/path_lookup.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "formats/command_line.h"

enum { UNIX_COMMAND, WINDOWS_COMMAND, NATIVE_COMMAND, PROGRAM, SEPARATE_ARGS };

static const Keyword keywords[] = {
    [UNIX_COMMAND] = {"UNIX_COMMAND"},
    [WINDOWS_COMMAND] = {"WINDOWS_COMMAND"},
    [NATIVE_COMMAND] = {"NATIVE_COMMAND", .since = "3.9"},
    [PROGRAM] = {"PROGRAM", .since = "3.19"},
    [SEPARATE_ARGS] = {"SEPARATE_ARGS", .since = "3.19"},
    {0},
};

// The arguments that say each thing, or null.
typedef struct {
    Value *mode;
    Value *program;
    Value *separate_args;
    Value *line;
} Request;

static Status add_clause(Interp *interp, Request *request, Clause clause)
{
    if (clause.id == PROGRAM) {
        request->program = clause.word;
    } else if (clause.id == SEPARATE_ARGS) {
        request->separate_args = clause.word;
    } else if (clause.id != NOT_FOUND) {
        if (request->mode && !value_is(request->mode, clause.word->bytes))
            return fail(interp, clause.word, "%s conflicts with %s" HINT "keep only one of them",
                        clause.word->bytes, request->mode->bytes);
        request->mode = clause.word;
    } else if (!request->line) {
        request->line = clause.word;
    } else if (keyword_nearest(keywords, value_text(request->line)).length > 0) {
        return fail_unknown_word(interp, request->line, "keyword", keywords);
    } else {
        return fail(interp, clause.word,
                    "the command line must be one argument, but %s is a second" HINT
                    "put double quotes around the whole command line",
                    QUOTE(clause.word));
    }
    return STATUS_OK;
}

static Status read_request(Interp *interp, Args args, Request *request)
{
    for (Clause clause; clause_next(keywords, &args, &clause);) {
        if (add_clause(interp, request, clause) != STATUS_OK)
            return STATUS_ERROR;
    }
    if (!request->mode)
        return fail_usage(interp, NULL,
                          "the quoting rules are missing: add UNIX_COMMAND, "
                          "WINDOWS_COMMAND or NATIVE_COMMAND");
    if (request->separate_args && !request->program)
        return fail(interp, request->separate_args,
                    "SEPARATE_ARGS works only with PROGRAM" HINT
                    "add PROGRAM, or drop SEPARATE_ARGS: arguments are separated anyway");
    return STATUS_OK;
}

// The program, and then all its arguments as one element.
static void split_off_program(const Interp *interp, Text line, Buffer *out)
{
    Text arguments, rest;
    // If the first word never ends, CMake passes it on without looking for it.
    if (!lookup_command(interp, line, out, &arguments) && command_line_first_word(line, out, &rest))
        out->length = 0;
    if (out->length > 0) {
        buffer_append_byte(out, ';');
        buffer_append(out, arguments);
    }
}

static void locate_program(const Interp *interp, Values *words)
{
    Buffer program = STACK_BUFFER;
    if (lookup_program(interp, words->items[0]->bytes, &program))
        value_replace(&words->items[0], value_from_buffer(&program));
    else
        values_truncate(words, 0);
    buffer_free(&program);
}

static void split_into_words(const Interp *interp, const Request *request, Text line, Buffer *out)
{
    Value *storage[16];
    Values words = values_on_stack(storage, COUNT_OF(storage));
    if (request->mode && value_is(request->mode, keywords[WINDOWS_COMMAND].name))
        command_line_split_windows(line, &words);
    else
        command_line_split_unix(line, &words);
    if (request->program && words.count > 0)
        locate_program(interp, &words);
    for (size_t i = 0; i < words.count; i++) {
        if (i > 0)
            buffer_append_byte(out, ';');
        buffer_append_replacing(out, value_text(words.items[i]), TEXT(";"), TEXT("\\;"));
    }
    values_free(&words);
}

static Status separate_at_spaces(Interp *interp, Value *name)
{
    Value *value = variable_get(interp, name);
    if (value) {
        Buffer list = STACK_BUFFER;
        buffer_append_replacing(&list, value_text(value), TEXT(" "), TEXT(";"));
        variable_set_buffer(interp, name, &list);
    }
    return STATUS_OK;
}

static Status separate_arguments(Interp *interp, Args args)
{
    if (args.count == 1)
        return separate_at_spaces(interp, args.items[0]);
    Request request = {0};
    if (read_request(interp, args_from(args, 1), &request) != STATUS_OK)
        return STATUS_ERROR;
    Text line = value_text_or_empty(request.line);
    Buffer list = STACK_BUFFER;
    if (request.program && !request.separate_args)
        split_off_program(interp, line, &list);
    else
        split_into_words(interp, &request, line, &list);
    variable_set_buffer(interp, args.items[0], &list);
    return STATUS_OK;
}

const CommandSpec separate_arguments_commands[] = {
    {"separate_arguments",
     separate_arguments,
     {1, MANY},
     "separate_arguments(<out-var> UNIX_COMMAND|WINDOWS_COMMAND|NATIVE_COMMAND "
     "[PROGRAM [SEPARATE_ARGS]] <command-line>)\n"
     "separate_arguments(<variable>)",
     "Splits a command line into a list of arguments.",
     .keywords = keywords},
    {0},
};
