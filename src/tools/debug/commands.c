// The debugger's commands: their table, and reading, describing and completing them.
#include "base/spelling.h"
#include "tools/debug/frames.h"
#include "tools/debug/listing.h"
#include "tools/repl/complete.h"
#include "tools/repl/entry.h"

typedef enum { TAKES_OTHER, TAKES_PLACE, TAKES_VARIABLE, TAKES_TOPIC, TAKES_SUBJECT } Takes;

// A table ends with {0}. As in gdb, any unambiguous start of a name will do.
typedef struct {
    const char *name;
    const char *alias;     // An abbreviation that wins although it is ambiguous, or another name.
    const char *arguments; // Null if it takes none.
    const char *summary;
    DebugHandler *run;
    Takes takes;
    bool repeats; // On an empty entry.
} DebugCommand;

static DebugHandler info, help;

static const DebugCommand commands[] = {
    {"run", "r", "[<argument>...]", "run the script from the beginning", debug_restart},
    {"start", NULL, "[<argument>...]", "the same, but stop at its first command", debug_start},
    {"step", "s", "[<count>]", "run one command, going into a call", debug_step, .repeats = true},
    {"next", "n", "[<count>]", "run one command and all that it calls", debug_next,
     .repeats = true},
    {"until", "u", "[<line>]", "run to a later line, as to get out of a loop", debug_until,
     .repeats = true},
    {"finish", NULL, NULL, "run until the selected frame returns", debug_finish, .repeats = true},
    {"continue", "c", NULL, "run until something stops the script", debug_continue,
     .repeats = true},
    {"break", "b", "[<place>] [if ...]", "stop at <line>, <file>:<line> or <function>", debug_break,
     TAKES_PLACE},
    {"tbreak", NULL, "[<place>] [if ...]", "the same, but only once", debug_break_once,
     TAKES_PLACE},
    {"watch", NULL, "<variable> [if ...]", "stop when the variable changes", debug_watch,
     TAKES_VARIABLE},
    {"condition", NULL, "<number> [...]", "set or remove a condition, written as in if()",
     debug_condition, TAKES_VARIABLE},
    {"delete", "d", "[<number>...]", "remove these breakpoints, or all", debug_delete},
    {"disable", "dis", "[<number>...]", "switch them off", debug_disable},
    {"enable", NULL, "[<number>...]", "switch them on again", debug_enable},
    {"backtrace", "bt", "[<count>]", "show the calls under way", debug_backtrace},
    {"where", NULL, "[<count>]", "the same", debug_backtrace},
    {"frame", "f", "[<number>]", "select a frame, or show the selected one", debug_frame},
    {"up", NULL, "[<count>]", "select the caller", debug_up, .repeats = true},
    {"down", NULL, "[<count>]", "select the frame that it called", debug_down, .repeats = true},
    {"list", "l", "[<place>[,<line>]]", "show the source", debug_list, TAKES_PLACE, true},
    {"print", "p", "<expression>", "show a variable, a \"text\" or a condition", debug_print,
     TAKES_VARIABLE},
    {"display", NULL, "[<expression>]", "the same at every stop", debug_display, TAKES_VARIABLE},
    {"undisplay", NULL, "[<number>...]", "remove these displays, or all", debug_undisplay},
    {"scopes", NULL, NULL, "show every scope, and what shadows what", debug_scopes},
    {"info", "i", "<subject>", "show breakpoints, locals, args or scopes", info, TAKES_SUBJECT},
    {"help", "h", "[<command>]", "describe a command of the debugger or of CMake", help,
     TAKES_TOPIC},
    {"quit", "exit", NULL, "leave, as Ctrl-D does", debug_quit},
    {0},
};

static const DebugCommand subjects[] = {
    {"breakpoints", "watchpoints", .run = debug_info_breakpoints},
    {"locals", .run = debug_info_locals},
    {"args", .run = debug_info_arguments},
    {"scopes", .run = debug_scopes},
    {0},
};

static const DebugCommand *find_exactly(const DebugCommand *table, Text word)
{
    for (const DebugCommand *command = table; command->name; command++)
        if (text_is(word, command->name) || (command->alias && text_is(word, command->alias)))
            return command;
    return NULL;
}

// Appends the names that start with the word to `candidates`, which may be null.
static const DebugCommand *find(const DebugCommand *table, Text word, Buffer *candidates)
{
    const DebugCommand *found = find_exactly(table, word);
    if (found || word.length == 0)
        return found;
    size_t count = 0;
    for (const DebugCommand *command = table; command->name; command++) {
        if (!text_starts_with(text_of(command->name), word))
            continue;
        if (candidates)
            buffer_printf(candidates, "%s%s", count > 0 ? " or " : "", command->name);
        found = command;
        count++;
    }
    return count == 1 ? found : NULL;
}

static void info(Debugger *debugger, Text argument)
{
    const DebugCommand *subject = find(subjects, argument, NULL);
    if (subject)
        subject->run(debugger, TEXT(""));
    else
        dialogue_complain(&debugger->dialogue, "info needs one of breakpoints, locals, args and "
                                               "scopes after it");
}

static void describe(Buffer *out, const DebugCommand *command)
{
    enum { SUMMARY_COLUMN = 32 };
    size_t start = out->length;
    buffer_printf(out, "  %s%s%s %s", command->name, command->alias ? ", " : "",
                  command->alias ? command->alias : "",
                  command->arguments ? command->arguments : "");
    buffer_append_repeated(out, ' ', SUMMARY_COLUMN - (out->length - start));
    buffer_printf(out, "%s\n", command->summary);
}

// Both have a list, a break and a continue; parentheses or a sub-command choose CMake's.
static void help(Debugger *debugger, Text argument)
{
    const DebugCommand *command = find(commands, argument, NULL);
    Buffer out = {0};
    if (command) {
        describe(&out, command);
    } else if (argument.length > 0) {
        question_help(selected_evaluator(debugger), text_cut(&argument, '('));
    } else {
        for (command = commands; command->name; command++)
            describe(&out, command);
        buffer_append_string(&out, "\nAny CMake command, such as set(x 1), runs where the script "
                                   "has stopped.\nAn empty line repeats a step, and Ctrl-C stops a "
                                   "running script.\n");
    }
    dialogue_print(&debugger->dialogue, &out);
}

static void complain_of_unknown(Debugger *debugger, Text word)
{
    Buffer candidates = {0};
    Speller speller = speller_for(word);
    find(commands, word, &candidates);
    for (const DebugCommand *command = commands; command->name; command++)
        speller_offer(&speller, text_of(command->name));
    if (candidates.length > 0)
        dialogue_complain(&debugger->dialogue, "%s could be %s", QUOTE_TEXT(word),
                          buffer_string(&candidates));
    else if (speller.best.length > 0)
        dialogue_complain(&debugger->dialogue, "there is no command %s" HINT "did you mean %.*s?",
                          QUOTE_TEXT(word), TEXT_ARGS(speller.best));
    else
        dialogue_complain(&debugger->dialogue, "there is no command %s" HINT "type help for a list",
                          QUOTE_TEXT(word));
    buffer_free(&candidates);
}

static void carry_out(Debugger *debugger, Text entry)
{
    Text argument = entry;
    Text word = entry_cut_word(&argument);
    bool is_code = entry_is_code(entry);
    const DebugCommand *command = is_code ? NULL : find(commands, word, NULL);
    // Repeating `list` goes on from where it ended.
    Text repeated = command && command->run == debug_list ? word : entry;
    value_replace(&debugger->repeated, command && command->repeats ? value_new(repeated) : NULL);
    if (is_code)
        debug_evaluate(debugger, entry);
    else if (command && !command->arguments && argument.length > 0)
        dialogue_complain(&debugger->dialogue, "%s takes no argument", command->name);
    else if (command)
        command->run(debugger, argument);
    else if (question_has_value(selected_evaluator(debugger), entry))
        debug_print(debugger, entry);
    else if (!question_correct(selected_evaluator(debugger), entry))
        complain_of_unknown(debugger, word);
}

void debugger_take_commands(Debugger *debugger)
{
    for (debugger->order = ORDER_NONE; debugger->order == ORDER_NONE;) {
        Value *entry = dialogue_read(&debugger->dialogue);
        if (entry && entry->length == 0 && debugger->repeated)
            value_replace(&entry, value_retain(debugger->repeated));
        if (!entry)
            debugger->order = ORDER_QUIT;
        else if (entry->length > 0)
            carry_out(debugger, value_text(entry));
        value_release(entry);
    }
    debugger->is_interrupted = 0;
}

static void complete_name(const DebugCommand *table, Text before, Completions *completions)
{
    for (const DebugCommand *command = table; command->name; command++)
        complete_with(text_of(command->name), before, completions);
    completions->ending = " ";
}

typedef struct {
    Text before;
    Completions *completions;
} Completing;

static void complete_definition(Node *node, void *context)
{
    const Completing *completing = context;
    if (defined_name(node).length > 0)
        complete_with(defined_name(node), completing->before, completing->completions);
}

// The script's own functions come first, then files, then any command.
static void complete_place(const Run *run, Text before, Completions *completions)
{
    if (run->script)
        nodes_visit(run->script->first, complete_definition, &(Completing){before, completions});
    if (completions->words.count > 0)
        return;
    complete_path(run->interp, before, completions->start, completions);
    if (completions->words.count > 0)
        completions->ending = ":";
    else
        complete_command_name(run->interp, before, completions);
}

static void complete_argument(const Run *run, Takes takes, Text before, Completions *completions)
{
    size_t start = completions->start;
    bool is_first = text_find_byte(before, ' ', start) == NOT_FOUND;
    if (takes == TAKES_VARIABLE || (takes == TAKES_PLACE && !is_first))
        complete_variable(run->interp, before, completions);
    else if (takes == TAKES_PLACE)
        complete_place(run, before, completions);
    else if (takes == TAKES_SUBJECT || takes == TAKES_TOPIC)
        complete_name(takes == TAKES_SUBJECT ? subjects : commands, before, completions);
    if (takes == TAKES_TOPIC && completions->words.count == 0)
        complete_topic(run->interp, before, start, completions);
}

void debugger_complete(void *context, Text before, Completions *completions)
{
    const Run *run = &((const Debugger *)context)->run;
    size_t space = text_find_byte(before, ' ', 0);
    const DebugCommand *command = space == NOT_FOUND || entry_is_code(before)
                                      ? NULL
                                      : find(commands, text_between(before, 0, space), NULL);
    if (command) {
        completions->start = space + 1;
        complete_argument(run, command->takes, before, completions);
        return;
    }
    complete_name(commands, before, completions);
    if (completions->words.count == 0)
        complete_code(run->interp, before, completions);
}
