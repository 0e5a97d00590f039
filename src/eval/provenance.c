#include "eval/provenance.h"

#include "base/memory.h"
#include "base/quote.h"
#include "base/take.h"
#include "eval/advice.h"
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
    Value *nearest = variable_nearest(interp, name);
    if (nearest)
        buffer_printf(out, " (but %s is)", QUOTE(nearest));
    value_release(nearest);
}

// Whether the usage line has a place for the name of a list or a path where this argument stands.
static bool stands_for_name(Interp *interp, const Argument *argument)
{
    const CommandSpec *spec = interp->frame->spec;
    Text form = spec && spec->usage ? text_of(spec->usage) : TEXT("");
    text_cut(&form, '(');
    Text word = take_word(&form);
    for (const Argument *before = interp->frame->node->arguments; before < argument; before++)
        word = take_word(&form);
    return text_starts_with(word, TEXT("<list>")) || text_starts_with(word, TEXT("<path-var>"));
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
    if (variable && variable->role != ROLE_MACRO_HOLE && stands_for_name(interp, argument))
        buffer_printf(out, "; a name belongs here, so write just %.*s\n",
                      TEXT_ARGS(variable->name));
    else
        buffer_printf(out, "; \"%.*s\" would be one argument\n", TEXT_ARGS(written));
}

// Of the first `limit` arguments, notes those that vanished and, if asked, those that split.
static void note_reshapings(Interp *interp, Buffer *out, size_t limit, bool notes_splits)
{
    const Node *node = interp->frame->node;
    size_t *ends = memory_zeroed(node->argument_count, sizeof *ends);
    size_t notes = provenance_find_ends(interp, ends) ? 0 : MOST_NOTES;
    for (size_t i = 0; i < limit && notes < MOST_NOTES; i++) {
        size_t count = ends[i] - (i > 0 ? ends[i - 1] : 0);
        if (count == 0 || (count > 1 && notes_splits)) {
            note_reshaping(interp, out, &node->arguments[i], count);
            notes++;
        }
    }
    free(ends);
}

void provenance_note_arguments(Interp *interp, Buffer *out)
{
    const Frame *frame = interp->frame;
    if (!frame->node || !frame->args.items)
        return;
    note_arrivals(out, frame->args);
    note_reshapings(interp, out, frame->node->argument_count, true);
}

void provenance_note_shift(Interp *interp, const Argument *argument, Buffer *out)
{
    // Among any number of keywords, an empty variable is the usual way to leave an option out.
    const CommandSpec *spec = interp->frame->spec;
    if (spec && (!spec->keywords || spec->arity.most != MANY))
        note_reshapings(interp, out, (size_t)(argument - interp->frame->node->arguments), false);
}

// What a macro pasted has a note of its own.
static void explain_blank(Interp *interp, Buffer *out, const Piece *piece)
{
    if (piece->kind == PIECE_VARIABLE && piece->variable->role != ROLE_MACRO_HOLE) {
        const Value *value = symbol_peek(interp, piece->variable);
        if (!value)
            explain_undefined(interp, out, piece->variable->name);
        else if (value->length == 0)
            buffer_printf(out, "%s is empty", QUOTE_TEXT(piece->variable->name));
    } else if (piece->kind == PIECE_ENVIRONMENT && piece->name && !piece->name->next &&
               piece->name->kind == PIECE_TEXT &&
               !environment_get(&interp->environment, piece->name->text)) {
        buffer_printf(out, "%s is not in the environment", QUOTE_TEXT(piece->name->text));
    }
}

void provenance_note_blanks(Interp *interp, const Argument *argument, Buffer *out)
{
    const Template *template = &argument->template;
    Piece lone = {.kind = PIECE_VARIABLE, .variable = template->variable};
    const Piece *piece = template->shape == TEMPLATE_VARIABLE ? &lone
                         : template->shape == TEMPLATE_PIECES ? template->pieces
                                                              : NULL;
    for (size_t notes = 0; piece && notes < MOST_NOTES; piece = piece->next) {
        Buffer reason = {0};
        explain_blank(interp, &reason, piece);
        if (reason.length > 0 &&
            text_find(buffer_text(out), buffer_text(&reason), 0) == NOT_FOUND) {
            buffer_printf(out, "note: the variable %s\n", buffer_string(&reason));
            notes++;
        }
        buffer_free(&reason);
    }
}

static void note_replacement(Buffer *out, const Callable *macro, Text mention,
                             const Value *replacement)
{
    Text text = value_text(replacement);
    buffer_printf(out, "note: the macro %s replaced %.*s with %s", macro->name->bytes,
                  TEXT_ARGS(mention), QUOTE(replacement));
    if (text_contains_byte(text, '\\') || text_find(text, TEXT("${"), 0) != NOT_FOUND)
        buffer_append_string(out, ", which was then evaluated again; a function would not do that");
    buffer_append_byte(out, '\n');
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
            note_replacement(out, frame->callable, mention, replacement);
        value_release(replacement);
    }
}
