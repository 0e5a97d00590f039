#include "eval/provenance.h"

#include "base/memory.h"
#include "base/quote.h"
#include "base/spelling.h"
#include "eval/expand.h"
#include "eval/macro.h"

enum { MOST_VALUES_SHOWN = 16, MOST_NOTES = 4 };

static size_t count_values(Interp *interp, Argument *argument)
{
    bool was_notifying = interp->is_notifying;
    interp->is_notifying = true;
    Value *whole = expand_whole(interp, argument);
    interp->is_notifying = was_notifying;

    size_t count = 1;
    if (whole && !stays_whole(argument, whole)) {
        ListView elements = list_view(whole, DROP_EMPTY);
        count = elements.count;
        list_view_free(&elements);
    }
    value_release(whole);
    return count;
}

bool provenance_find_ends(Interp *interp, size_t ends[])
{
    const Frame *frame = interp->frame;
    size_t total = 0;
    for (uint32_t i = 0; i < frame->node->argument_count; i++)
        ends[i] = total += count_values(interp, &frame->node->arguments[i]);
    return total == frame->args.count;
}

const Argument *provenance_of(Interp *interp, const Value *value)
{
    const Frame *frame = interp->frame;
    if (!value || !frame->node || !frame->args.items)
        return NULL;
    size_t index = 0;
    while (index < frame->args.count && frame->args.items[index] != value)
        index++;
    size_t *ends = memory_zeroed(frame->node->argument_count, sizeof *ends);
    const Argument *found = NULL;
    if (index < frame->args.count && provenance_find_ends(interp, ends))
        for (uint32_t i = frame->node->argument_count; i-- > 0 && ends[i] > index;)
            found = &frame->node->arguments[i];
    free(ends);
    return found;
}

static void note_arrivals(Buffer *out, Args args)
{
    buffer_printf(out, "note: it received %zu argument%s%s", args.count, plural(args.count),
                  args.count > 0 ? ":" : "");
    for (size_t i = 0; i < args.count && i < MOST_VALUES_SHOWN; i++)
        buffer_printf(out, " %s", QUOTE(args.items[i]));
    buffer_append_string(out, args.count > MOST_VALUES_SHOWN ? " ...\n" : "\n");
}

static void explain_undefined(Interp *interp, Buffer *out, Text name)
{
    buffer_printf(out, "%s is not defined", QUOTE_TEXT(name));
    Values names = {0};
    variable_names(interp, &names);
    Speller speller = speller_for(name);
    for (size_t i = 0; i < names.count; i++)
        speller_offer(&speller, value_text(names.items[i]));
    if (speller.best.length > 0)
        buffer_printf(out, " (but %s is)", QUOTE_TEXT(speller.best));
    values_free(&names);
}

static void note_reshaping(Interp *interp, Buffer *out, const Argument *argument, size_t count)
{
    Symbol *variable =
        argument->template.shape == TEMPLATE_VARIABLE ? argument->template.variable : NULL;
    Text written = {interp->frame->script->source->bytes + argument->span.offset,
                    argument->span.length};
    buffer_printf(out, "note: %.*s ", TEXT_ARGS(written));
    if (count == 0)
        buffer_append_string(out, "vanished, because ");
    else
        buffer_printf(out, "split into %zu arguments, because ", count);

    const char *state = count == 0 ? "is empty" : "is a list";
    if (!variable || variable->role == ROLE_MACRO_HOLE)
        buffer_printf(out, "it %s", state);
    else if (symbol_peek(interp, variable))
        buffer_printf(out, "%s %s", QUOTE_TEXT(variable->name), state);
    else
        explain_undefined(interp, out, variable->name);
    buffer_printf(out, "; \"%.*s\" would be one argument\n", TEXT_ARGS(written));
}

void provenance_note_arguments(Interp *interp, Buffer *out)
{
    const Frame *frame = interp->frame;
    if (!frame->node || !frame->args.items)
        return;
    note_arrivals(out, frame->args);
    size_t *ends = memory_zeroed(frame->node->argument_count, sizeof *ends);
    size_t notes = provenance_find_ends(interp, ends) ? 0 : MOST_NOTES;
    for (uint32_t i = 0; i < frame->node->argument_count && notes < MOST_NOTES; i++) {
        size_t count = ends[i] - (i > 0 ? ends[i - 1] : 0);
        if (count != 1) {
            note_reshaping(interp, out, &frame->node->arguments[i], count);
            notes++;
        }
    }
    free(ends);
}

void provenance_note_macro(const Interp *interp, Buffer *out)
{
    const Frame *frame = interp->frame;
    if (frame->kind != FRAME_MACRO || !frame->node)
        return;
    const char *start = frame->script->source->bytes + frame->node->span.offset;
    Text rest = {start, frame->node->span.length};
    Text name;
    for (size_t number;
         (number = macro_next_mention(frame->callable, &rest, &name)) != NOT_FOUND;) {
        Text mention = {name.bytes - strlen("${"), name.length + strlen("${}")};
        Text before = {start, (size_t)(mention.bytes - start)};
        Value *replacement = macro_replacement(frame->callable, frame->call_args, number);
        if (replacement && text_find(before, mention, 0) == NOT_FOUND)
            buffer_printf(out, "note: the macro %s replaced %.*s with %s\n",
                          frame->callable->name->bytes, TEXT_ARGS(mention), QUOTE(replacement));
        value_release(replacement);
    }
}
