#include "tools/repl/evaluate.h"

#include "base/spelling.h"
#include "eval/condition.h"
#include "eval/expand.h"
#include "eval/files.h"
#include "eval/macro.h"
#include "eval/run.h"
#include "tools/help.h"
#include "tools/repl/entry.h"
#include "tools/repl/snapshot.h"

Value *evaluate_path(const Interp *interp)
{
    return interp_absolute_path(interp, TEXT("<input>"));
}

// What is put aside while an entry runs. The entry's frame rests on the root, so that a slip in it
// is not reported with a script's call stack, nor held to a recursion limit that the script hit.
typedef struct {
    Frame frame;
    Frame *outer;
    size_t loop_depth;
    Values propagated;
    bool halted, failed;
} Excursion;

static void set_out(Interp *interp, Excursion *excursion)
{
    *excursion = (Excursion){{FRAME_FILE, 1, &interp->root},
                             interp->frame,
                             interp->loop_depth,
                             interp->propagated,
                             interp->halted,
                             interp->failed};
    interp->frame = &excursion->frame;
    interp->loop_depth = 0;
    interp->propagated = (Values){0};
    interp->halted = interp->failed = false;
    interp->interrupted = 0; // A Ctrl-C at the prompt was not meant for this entry.
}

static Status come_back(Evaluator evaluator, Excursion *excursion, Status status)
{
    Interp *interp = evaluator.interp;
    frame_leave(interp);
    script_release(excursion->frame.script);
    if (interp->failed)
        dialogue_note_error(evaluator.dialogue);
    values_free(&interp->propagated);
    interp->frame = excursion->outer;
    interp->loop_depth = excursion->loop_depth;
    interp->propagated = excursion->propagated;
    interp->halted = excursion->halted;
    interp->failed = excursion->failed;
    return status == STATUS_ERROR || status == STATUS_EXIT ? status : STATUS_OK;
}

static void append_pasting(Buffer *out, Text text, const Frame *macro)
{
    Text rest = text, name;
    for (size_t number;
         macro && (number = macro_next_mention(macro->callable, &rest, &name)) != NOT_FOUND;) {
        Value *replacement = macro_replacement(macro->callable, macro->call_args, number);
        if (!replacement)
            continue;
        buffer_append(out, (Text){text.bytes, (size_t)(name.bytes - text.bytes) - strlen("${")});
        buffer_append(out, value_text(replacement));
        value_release(replacement);
        text = rest;
    }
    buffer_append(out, text);
}

// Makes the text, between `before` and `after`, the script of the innermost frame.
static Script *parse(Evaluator evaluator, const char *before, Text text, const char *after)
{
    Interp *interp = evaluator.interp;
    Buffer code = {0};
    buffer_append_string(&code, before);
    append_pasting(&code, text, evaluator.macro);
    buffer_append_string(&code, after);
    Value *source = value_from_buffer(&code);
    Value *path = evaluate_path(interp);
    interp->frame->script = script_parse(interp, path, source);
    value_release(path);
    value_release(source);
    return interp->frame->script;
}

Status evaluate_code(Evaluator evaluator, Text code)
{
    Interp *interp = evaluator.interp;
    Excursion excursion;
    set_out(interp, &excursion);
    Script *script = parse(evaluator, "", code, "\n");
    Status status = script ? run_outermost_commands(interp, script->first, false) : STATUS_ERROR;
    return come_back(evaluator, &excursion, status);
}

Status evaluate_file(Evaluator evaluator, Text path)
{
    Interp *interp = evaluator.interp;
    Excursion excursion;
    set_out(interp, &excursion);
    Value *absolute = interp_absolute_path(interp, path);
    Script *script = script_load(interp, absolute);
    Status status = script ? script_run(interp, script, FRAME_FILE) : STATUS_ERROR;
    script_release(script);
    value_release(absolute);
    return come_back(evaluator, &excursion, status);
}

Status evaluate_condition(Evaluator evaluator, Text condition, bool *truth)
{
    Excursion excursion;
    set_out(evaluator.interp, &excursion);
    Script *script = parse(evaluator, "if(", condition, ")\nendif()\n");
    Status status = script ? condition_test(evaluator.interp, script->first, truth) : STATUS_ERROR;
    return come_back(evaluator, &excursion, status);
}

static Status expand_whole_arguments(Interp *interp, Node *node, Values *wholes)
{
    interp->frame->node = node;
    for (uint32_t i = 0; i < node->argument_count; i++) {
        Value *whole = expand_whole(interp, &node->arguments[i]);
        if (!whole) // This one reports what is wrong.
            return expand_argument(interp, &node->arguments[i], wholes);
        values_push(wholes, whole);
    }
    return STATUS_OK;
}

static void print_value(Evaluator evaluator, Text label, Value *value, const char *note)
{
    Buffer out = {0};
    show_fully(&out, label, value);
    buffer_append_string(&out, note);
    dialogue_print(evaluator.dialogue, &out);
    value_release(value);
}

static void print_expansion(Evaluator evaluator, Text text)
{
    Excursion excursion;
    set_out(evaluator.interp, &excursion);
    Values wholes = {0};
    Script *script = parse(evaluator, "print(", text, ")\n");
    if (script && expand_whole_arguments(evaluator.interp, script->first, &wholes) == STATUS_OK)
        print_value(evaluator, text, args_join(values_args(&wholes), TEXT(" ")), "");
    values_free(&wholes);
    come_back(evaluator, &excursion, STATUS_OK);
}

static Value *macro_argument(const Frame *macro, Text name)
{
    size_t number = macro ? macro_name_number(macro->callable, name) : NOT_FOUND;
    return number == NOT_FOUND ? NULL
                               : macro_replacement(macro->callable, macro->call_args, number);
}

bool evaluate_has_value(Evaluator evaluator, Text text)
{
    Value *value = macro_argument(evaluator.macro, text);
    value = value ? value : label_value(evaluator.interp, text);
    bool is_set = value;
    value_release(value);
    return is_set || label_name(text).length < text.length || text_starts_with(text, TEXT("$")) ||
           text_starts_with(text, TEXT("\""));
}

static void print_absence(Evaluator evaluator, Text label)
{
    Values names = {0};
    variable_names(evaluator.interp, &names);
    values_sort(&names);
    Speller speller = speller_for(label);
    for (size_t i = 0; i < names.count; i++)
        speller_offer(&speller, value_text(names.items[i]));
    if (speller.best.length > 0)
        dialogue_say(evaluator.dialogue, "%.*s is not set; did you mean %.*s?", TEXT_ARGS(label),
                     TEXT_ARGS(speller.best));
    else
        dialogue_say(evaluator.dialogue, "%.*s is not set", TEXT_ARGS(label));
    values_free(&names);
}

void evaluate_and_print(Evaluator evaluator, Text text)
{
    Text label;
    if (!label_read(text, &label)) {
        print_expansion(evaluator, text);
        return;
    }
    Value *argument = macro_argument(evaluator.macro, label);
    Value *value = argument ? argument : label_value(evaluator.interp, label);
    if (value)
        print_value(evaluator, label, value,
                    argument ? "  (not a variable: the macro pastes this into its text)\n" : "");
    else
        print_absence(evaluator, label);
}

void evaluate_help(Dialogue *dialogue, Text topic)
{
    Values words = {0};
    while (topic.length > 0)
        values_push_text(&words, entry_cut_word(&topic));
    Buffer out = {0};
    if (help_describe(values_args(&words), dialogue->colour, &out))
        dialogue_print(dialogue, &out);
    else
        dialogue_complain(dialogue, "%s", buffer_string(&out));
    buffer_free(&out);
    values_free(&words);
}
