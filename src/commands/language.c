// cmake_language(): calling and evaluating at run time.
#include "base/memory.h"
#include "commands/builtins.h"
#include "commands/language_experiments.h"
#include "commands/message.h"
#include "eval/diagnostic.h"
#include "eval/files.h"
#include "eval/provenance.h"
#include "eval/run.h"
#include "eval/variables.h"
#include "formats/truth.h"
#include "syntax/blocks.h"

// The written argument after the one that gave the command's name; NOT_FOUND if that one gave more.
static size_t first_passed_argument(Interp *interp)
{
    enum { NAME_END = 2 }; // CALL <command>
    const Node *node = interp->frame->node;
    size_t *ends = memory_zeroed(node->argument_count, sizeof *ends);
    (void)provenance_find_ends(interp, ends); // No variable has changed since the expansion.
    size_t at = 0;
    while (at + 1 < node->argument_count && ends[at] < NAME_END)
        at++;
    bool is_alone = ends[at] == NAME_END;
    free(ends);
    return is_alone ? at + 1 : NOT_FOUND;
}

static bool forms_blocks(Text name)
{
    Buffer lower = STACK_BUFFER;
    buffer_append_lower(&lower, name);
    bool forms = node_kind_of(buffer_text(&lower)) != NODE_COMMAND;
    buffer_free(&lower);
    return forms;
}

// The arguments are passed on as written, so that the command sees which of them are quoted.
static Status language_call(Interp *interp, Args args)
{
    Node *node = interp->frame->node;
    Value *name = args.items[0];
    size_t first = first_passed_argument(interp);
    if (first == NOT_FOUND)
        return fail_usage(interp, name,
                          "the command's name and its arguments come from one list" HINT
                          "pass the name as an argument of its own");
    if (forms_blocks(value_text(name)))
        return fail(interp, name,
                    "%s() cannot be called alone, because it is part of a block" HINT
                    "put the whole block in cmake_language(EVAL CODE ...)",
                    name->bytes);
    return call_command_unexpanded(interp, value_text(name), node->arguments + first,
                                   node->argument_count - (uint32_t)first);
}

static Value *eval_path(const Frame *frame)
{
    Buffer path = STACK_BUFFER;
    buffer_append(&path, value_text(frame->script->path));
    buffer_append_byte(&path, ':');
    buffer_append_integer(&path, frame->node->line);
    buffer_append(&path, TEXT(":EVAL"));
    return value_from_buffer(&path);
}

static Status language_eval(Interp *interp, Args args)
{
    if (!args_is(args, 0, "CODE"))
        return fail_usage(interp, args.items[0], "EVAL must be followed by CODE");
    Value *code = args_join(args_from(args, 1), TEXT(" "));
    Value *path = eval_path(interp->frame);
    Script *script = script_parse(interp, path, code);
    Status status = script
                        ? script_run(interp, script, FRAME_EVAL)
                        : fail(interp, NULL, "the code cannot be evaluated, for the reason above");
    script_release(script);
    value_release(path);
    value_release(code);
    return status;
}

static Status language_exit(Interp *interp, Args args)
{
    int64_t code;
    if (!value_as_integer(args.items[0], &code))
        return fail(interp, args.items[0],
                    "the exit status must be an integer, not %s" HINT
                    "use 0 for success and 1 to 125 for failure",
                    QUOTE(args.items[0]));
    interp->exit_code = (int)(code & 0xff);
    return STATUS_EXIT;
}

static Status language_log_level(Interp *interp, Args args)
{
    variable_set_text(interp, args.items[0], text_of(log_level_name(log_level_in_force(interp))));
    return STATUS_OK;
}

static Status language_trace(Interp *interp, Args args)
{
    bool expand = false;
    const Value *setting = NULL;
    for (size_t i = 0; i < args.count; i++) {
        Text word = args_text(args, i);
        if (text_is(word, "EXPAND") && !expand)
            expand = true;
        else if (!setting && (is_true_constant(word) || is_false_constant(word)))
            setting = args.items[i];
        else
            return fail_usage(interp, args.items[i], "%s is not expected here", QUOTE_TEXT(word));
    }
    if (!setting)
        return fail_usage(interp, NULL, "TRACE needs ON or OFF");
    bool on = is_true_constant(value_text(setting));
    if (expand && !on)
        return fail_usage(interp, setting, "EXPAND goes only with ON");
    if (!interp->library->set_tracing)
        return fail(interp, NULL,
                    "the program that runs this script has no tracer" HINT
                    "run the script with cmk -P to trace it");
    return interp->library->set_tracing(interp, on, expand);
}

// Nothing can be deferred, so the queries would only ever fail too.
static Status language_defer(Interp *interp, Args args)
{
    (void)args;
    return fail(
        interp, NULL,
        "DEFER needs a project: calls wait for the end of a directory, and a script has none" HINT
        "make the call at the end of the script");
}

static Status language_dependency_provider(Interp *interp, Args args)
{
    (void)args;
    return fail(interp, NULL,
                "a dependency provider can be set only while a project is starting" HINT
                "put this in a file that CMAKE_PROJECT_TOP_LEVEL_INCLUDES names, and run cmake");
}

static const CommandSpec subcommands[] = {
    {"CALL",
     language_call,
     {1, MANY},
     "cmake_language(CALL <command> [<argument>...])",
     "Calls a command whose name may come from a variable."},
    {"EVAL",
     language_eval,
     {1, MANY},
     "cmake_language(EVAL CODE <code>...)",
     "Runs text as CMake code in the current scope.",
     .keywords = KEYWORDS({"CODE", KEYWORD_LIST})},
    {"EXIT",
     language_exit,
     {1, MANY},
     "cmake_language(EXIT <status>)",
     "Ends the script with an exit status.",
     "3.29"},
    {"GET_MESSAGE_LOG_LEVEL",
     language_log_level,
     {1, 1},
     "cmake_language(GET_MESSAGE_LOG_LEVEL <out-var>)",
     "Gives the level up to which messages are shown.",
     "3.25"},
    {"TRACE",
     language_trace,
     {1, MANY},
     "cmake_language(TRACE ON [EXPAND])\ncmake_language(TRACE OFF)",
     "Starts or stops printing each command as it runs.",
     "4.2",
     KEYWORDS({"EXPAND"})},
    {"GET_EXPERIMENTAL_FEATURE_ENABLED",
     language_experiment_is_enabled,
     {2, 2},
     "cmake_language(GET_EXPERIMENTAL_FEATURE_ENABLED <feature> <out-var>)",
     "Tells whether one of CMake's experimental features has been switched on."},
    {"DEFER",
     language_defer,
     {1, MANY},
     "cmake_language(DEFER <option>... CALL <command> [<argument>...])",
     "Schedules a call for the end of a project directory.",
     "3.19"},
    {"SET_DEPENDENCY_PROVIDER",
     language_dependency_provider,
     {1, MANY},
     "cmake_language(SET_DEPENDENCY_PROVIDER <command> SUPPORTED_METHODS <method>...)",
     "Lets a command supply a project's dependencies.",
     "3.24"},
    {0},
};

const CommandSpec language_commands[] = {
    {"cmake_language", .usage = "cmake_language(<sub-command> ...)",
     .summary = "Calls commands by name, evaluates code and ends the script.", .since = "3.18",
     .subcommands = TABLES(subcommands)},
    {0},
};
