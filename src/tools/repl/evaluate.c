#include "tools/repl/evaluate.h"

#include "eval/condition.h"
#include "eval/expand.h"
#include "eval/files.h"
#include "eval/macro.h"
#include "eval/run.h"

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
    uint32_t outer = scope_enter(&evaluator.interp->scopes);
    Status status = script ? condition_test(evaluator.interp, script->first, truth) : STATUS_ERROR;
    scope_leave(&evaluator.interp->scopes, outer);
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

Value *evaluate_text(Evaluator evaluator, Text text)
{
    Excursion excursion;
    set_out(evaluator.interp, &excursion);
    Values wholes = {0};
    Script *script = parse(evaluator, "message(", text, ")\n");
    bool is_expanded =
        script && expand_whole_arguments(evaluator.interp, script->first, &wholes) == STATUS_OK;
    Value *joined = is_expanded ? args_join(values_args(&wholes), TEXT(" ")) : NULL;
    values_free(&wholes);
    come_back(evaluator, &excursion, STATUS_OK);
    return joined;
}
