#include "tools/repl/repl.h"

#include "base/ascii.h"
#include "base/spelling.h"
#include "eval/run.h"
#include "eval/variables.h"
#include "tools/explain.h"
#include "tools/repl/complete.h"
#include "tools/repl/entry.h"
#include "tools/repl/question.h"
#include "tools/repl/snapshot.h"

typedef struct {
    Interp *interp;
    Dialogue dialogue;
    Snapshot predefined;
    Snapshot shown; // The variables as the user last heard of them.
    bool is_over;
} Repl;

static Evaluator evaluator_of(Repl *repl)
{
    return (Evaluator){repl->interp, &repl->dialogue};
}

static void run_and_show_changes(Repl *repl, Status (*evaluate)(Evaluator, Text), Text text)
{
    repl->is_over = evaluate(evaluator_of(repl), text) == STATUS_EXIT;
    Buffer changes = {0};
    snapshot_show_changes(&repl->shown, repl->interp, "", &changes);
    dialogue_print(&repl->dialogue, &changes);
}

static void show_variables(Repl *repl, Text part)
{
    Snapshot now = snapshot_take(repl->interp);
    Values labels = {0};
    snapshot_differences(part.length > 0 ? &(Snapshot){0} : &repl->predefined, &now, &labels);
    Buffer out = {0};
    for (size_t i = 0; i < labels.count; i++) {
        Text label = value_text(labels.items[i]);
        // The environment may hold secrets, so it is shown only to someone who asks for it.
        bool is_inherited = text_starts_with(label, TEXT("ENV{")) && part.length > 0;
        if (text_find(label, part, 0) != NOT_FOUND &&
            (!is_inherited || text_starts_with(part, TEXT("ENV"))))
            buffer_printf(&out, "%.*s = %s\n", TEXT_ARGS(label),
                          QUOTE(snapshot_value(&now, label)));
    }
    if (out.length == 0 && part.length > 0)
        buffer_printf(&out, "No variable has %s in its name.\n", QUOTE_TEXT(part));
    else if (out.length == 0)
        buffer_append_string(&out,
                             "You have set no variables; :vars CMAKE lists predefined ones.\n");
    dialogue_print(&repl->dialogue, &out);
    values_free(&labels);
    snapshot_free(&now);
}

static void switch_explaining(Interp *interp, bool on)
{
    if (on)
        explain_start(interp);
    else
        explain_stop(interp);
}

static void explain(Repl *repl, Text argument)
{
    bool was_on = explain_is_on(repl->interp);
    if (entry_is_code(argument)) {
        switch_explaining(repl->interp, true);
        run_and_show_changes(repl, evaluate_code, argument);
        switch_explaining(repl->interp, was_on);
    } else if (argument.length == 0 || text_is(argument, "on") || text_is(argument, "off")) {
        bool on = argument.length == 0 ? !was_on : text_is(argument, "on");
        switch_explaining(repl->interp, on);
        dialogue_say(&repl->dialogue, "Explaining is %s.", on ? "on" : "off");
    } else {
        dialogue_complain(&repl->dialogue,
                          "%s is not on, off or a command" HINT "try :explain set(x a b)",
                          QUOTE_TEXT(argument));
    }
}

static void load(Repl *repl, Text path)
{
    if (path.length > 2 && path.bytes[0] == '"' && path.bytes[path.length - 1] == '"')
        path = text_between(path, 1, path.length - 1);
    if (path.length > 0)
        run_and_show_changes(repl, evaluate_file, path);
    else
        dialogue_complain(&repl->dialogue, ":load needs a file" HINT "write :load <file>");
}

static void quit(Repl *repl, Text argument)
{
    if (argument.length == 0)
        repl->is_over = true;
    else
        dialogue_complain(&repl->dialogue, ":quit takes no argument" HINT
                                           "for an exit status, use cmake_language(EXIT <status>)");
}

static void help(Repl *repl, Text topic);

typedef struct {
    const char *name;
    const char *arguments;
    const char *summary;
    void (*run)(Repl *repl, Text argument);
} ReplCommand;

static const ReplCommand commands[] = {
    {":vars", "[<text>]", "list the variables you set, or all that match", show_variables},
    {":explain", "[on|off|<code>]", "narrate each entry from now on, or only this code", explain},
    {":load", "<file>", "run a file here, keeping its variables and commands", load},
    {":help", "[<command>]", "describe a CMake command; :help commands lists them", help},
    {":quit", "", "leave, as Ctrl-D does", quit},
};

// Any start of a name will do, since their first letters differ.
static const ReplCommand *command_named(Text word)
{
    for (size_t i = 0; i < COUNT_OF(commands) && word.length > 1; i++)
        if (text_starts_with(text_of(commands[i].name), word))
            return &commands[i];
    return NULL;
}

static void describe(Buffer *out, const ReplCommand *command)
{
    enum { WIDTH = 24 };
    buffer_printf(out, "  %s %-*s %s\n", command->name, WIDTH - (int)strlen(command->name),
                  command->arguments, command->summary);
}

static void help(Repl *repl, Text topic)
{
    Buffer out = {0};
    if (command_named(topic)) {
        describe(&out, command_named(topic));
    } else if (topic.length > 0) {
        question_help(evaluator_of(repl), text_is(topic, "commands") ? TEXT("") : topic);
    } else {
        buffer_append_string(&out,
                             "Type a command to run it, such as set(x a b). To see a value, type "
                             "x, \"<${x}>\"\nor a condition, such as a IN_LIST x.\n\n");
        for (size_t i = 0; i < COUNT_OF(commands); i++)
            describe(&out, &commands[i]);
        buffer_append_string(&out, "\nTab completes, Up and Ctrl-R recall, and Ctrl-C "
                                   "drops or stops an entry.\n");
    }
    dialogue_print(&repl->dialogue, &out);
}

static void run_repl_command(Repl *repl, Text word, Text argument)
{
    const ReplCommand *command = command_named(word);
    if (command) {
        command->run(repl, argument);
        return;
    }
    Speller speller = speller_for(word);
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        speller_offer(&speller, text_of(commands[i].name));
    if (speller.best.length > 0)
        dialogue_complain(&repl->dialogue, "there is no command %s" HINT "did you mean %.*s?",
                          QUOTE_TEXT(word), TEXT_ARGS(speller.best));
    else
        dialogue_complain(&repl->dialogue, "there is no command %s" HINT ":help lists them",
                          QUOTE_TEXT(word));
}

// Newcomers ask for help and try to leave as other prompts have taught them: `exit`, `help(list)`.
static bool answer_habit(Repl *repl, Text entry)
{
    Text rest = entry;
    bool is_call = entry_is_code(entry) && text_ends_with(entry, TEXT(")"));
    Text word = is_call ? text_trim(text_cut(&rest, '(')) : entry_cut_word(&rest);
    rest.length -= is_call && rest.length > 0;
    if (is_call ? command_exists(repl->interp, word)
                : question_has_value(evaluator_of(repl), entry))
        return false;
    if (text_is(word, "help") || text_is(word, "?"))
        help(repl, text_trim(rest));
    else if ((text_is(word, "quit") || text_is(word, "exit")) && rest.length == 0)
        repl->is_over = true;
    else
        return false;
    return true;
}

// A lone word is taken for a variable. Of anything else, the parser says what is wrong with it.
static void answer_unknown(Repl *repl, Text entry)
{
    Text label;
    if (ascii_is_word(entry.bytes[0]) && label_read(entry, &label))
        question_print(evaluator_of(repl), "", label);
    else
        run_and_show_changes(repl, evaluate_code, entry);
}

static void answer(Repl *repl, Text entry)
{
    Evaluator evaluator = evaluator_of(repl);
    Text rest = entry;
    Text word = entry_cut_word(&rest);
    if (entry.length == 0 || answer_habit(repl, entry))
        return;
    if (entry_is_code(entry))
        run_and_show_changes(repl, evaluate_code, entry);
    else if (text_starts_with(word, TEXT(":")))
        run_repl_command(repl, word, rest);
    else if (question_has_value(evaluator, entry))
        question_print(evaluator, "", entry);
    else if (!question_correct(evaluator, entry))
        answer_unknown(repl, entry);
}

static void complete(void *context, Text before, Completions *completions)
{
    Repl *repl = context;
    size_t space = text_find_byte(before, ' ', 0);
    if (!text_starts_with(before, TEXT(":"))) {
        complete_code(repl->interp, before, completions);
    } else if (space == NOT_FOUND) {
        for (size_t i = 0; i < COUNT_OF(commands); i++)
            complete_with(text_of(commands[i].name), before, completions);
        completions->ending = " ";
    } else {
        const ReplCommand *command = command_named(text_between(before, 0, space));
        if (command && command->run == load)
            complete_path(repl->interp, before, space + 1, completions);
        else if (command && command->run == help)
            complete_topic(repl->interp, before, space + 1, completions);
        else if (command && command->run == show_variables)
            complete_variable(repl->interp, before, completions);
        else
            complete_code(repl->interp, before, completions);
    }
}

// Entries behave as the lines of a script in the working directory would.
static void begin(Repl *repl)
{
    Interp *interp = repl->interp;
    symbol_write(interp, interp->list_file, evaluate_path(interp));
    symbol_write(interp, interp->list_directory, value_retain(interp->directory));
    repl->predefined = snapshot_take(interp);
    repl->shown = snapshot_take(interp);
    dialogue_open(&repl->dialogue,
                  (EditorClient){"cmk> ", "...  ", .complete = complete, .context = repl},
                  "repl_history");
    dialogue_catch_interrupts(&repl->dialogue, &interp->interrupted);
    if (dialogue_is_interactive(&repl->dialogue))
        dialogue_say(&repl->dialogue,
                     "cmk %s, the language of CMake " CMAKE_VERSION
                     ". Type :help for help, or :quit to leave.",
                     interp->library->version);
}

int repl_run(Interp *interp, Args files)
{
    Repl repl = {interp};
    begin(&repl);
    for (size_t i = 0; i < files.count && !repl.is_over; i++)
        run_and_show_changes(&repl, evaluate_file, args_text(files, i));
    for (Value *entry; !repl.is_over && (entry = dialogue_read(&repl.dialogue));) {
        answer(&repl, value_text(entry));
        value_release(entry);
    }
    snapshot_free(&repl.predefined);
    snapshot_free(&repl.shown);
    return dialogue_close(&repl.dialogue, interp->exit_code);
}
