#include "eval/expand.h"

#include "eval/cache.h"
#include "eval/diagnostic.h"
#include "eval/function.h"
#include "eval/watch.h"

static Value *read_variable(Interp *interp, const Argument *argument, Text name, Symbol *symbol)
{
    if (text_is(name, LINE_PSEUDO_VARIABLE))
        return value_from_integer(argument->line);
    return value_retain_if_any(name_read(interp, name, symbol, READ_BY_REFERENCE));
}

Value *expand_elsewhere(Interp *interp, Place place, Text name)
{
    Value *value;
    if (place == PLACE_ENVIRONMENT) {
        const char *setting = environment_get(&interp->environment, name);
        value = setting ? value_new(text_of(setting)) : NULL;
    } else {
        const CacheEntry *entry = cache_find(interp, name);
        value = entry ? value_retain_if_any(entry->value) : NULL;
    }
    OBSERVE(interp, EVENT_READ, .name = name, .value = value, .place = place,
            .cause = READ_BY_REFERENCE);
    return value;
}

static Value *read_computed(Interp *interp, const Argument *argument, const Piece *reference)
{
    Buffer buffer = STACK_BUFFER;
    expand_pieces(interp, argument, reference->name, &buffer);
    Text name = buffer_text(&buffer);
    Value *value;
    if (reference->kind == PIECE_COMPUTED)
        value = read_variable(interp, argument, name, symbol_find(&interp->symbols, name));
    else
        value = expand_elsewhere(
            interp, reference->kind == PIECE_CACHE ? PLACE_CACHE : PLACE_ENVIRONMENT, name);
    buffer_free(&buffer);
    return value;
}

Value *expand_reference(Interp *interp, const Argument *argument, const Piece *reference)
{
    if (reference->kind == PIECE_VARIABLE)
        return value_retain_if_any(symbol_read(interp, reference->variable, READ_BY_REFERENCE));

    // Shortcut "name in a variable": valid for ${${name}}, whose inner value knows its symbol.
    const Piece *inner = reference->name;
    if (interp->use_shortcuts && reference->kind == PIECE_COMPUTED && inner &&
        inner->kind == PIECE_VARIABLE && !inner->next) {
        Value *name = symbol_read(interp, inner->variable, READ_BY_REFERENCE);
        name = name ? name : interp->empty;
        return read_variable(interp, argument, value_text(name),
                             value_find_symbol(name, &interp->symbols));
    }
    return read_computed(interp, argument, reference);
}

void expand_pieces(Interp *interp, const Argument *argument, const Piece *first, Buffer *out)
{
    for (const Piece *piece = first; piece; piece = piece->next)
        expand_piece(interp, argument, piece, out);
}

Value *expand_slowly(Interp *interp, Argument *argument)
{
    const Template *template = argument_template(interp->frame->script, argument);
    if (template->shape == TEMPLATE_BROKEN)
        return NULL;
    if (template->shape != TEMPLATE_PIECES)
        return expand_whole(interp, argument);

    const Piece *first = template->pieces;
    if (first && first->kind != PIECE_TEXT && !first->next) {
        Value *value = expand_reference(interp, argument, first);
        return value ? value : value_retain(interp->empty);
    }
    Buffer text = STACK_BUFFER;
    expand_pieces(interp, argument, first, &text);
    return value_from_buffer(&text);
}

static inline void split_argument(const Argument *argument, Value *whole, Values *out)
{
    if (stays_whole(argument, whole))
        values_push(out, value_retain(whole));
    else
        list_split(whole, DROP_EMPTY, out);
}

// Like CMake, this goes on with the text as it stands, and names no line for the conditions that it
// tests only on reaching the end of their block.
static COLD Status fail_malformed(Interp *interp, const Argument *argument, Values *out)
{
    Value *text = value_new(argument->text);
    split_argument(argument, text, out);
    value_release(text);

    const Frame *frame = interp->frame;
    const TemplateError *error = argument->template.error;
    Diagnostic diagnostic = frame->node->kind == NODE_WHILE || frame->node->kind == NODE_ELSEIF
                                ? diagnostic_outside_command(interp, SEVERITY_FATAL)
                                : diagnostic_here(interp, SEVERITY_FATAL);
    diagnostic.message = text_of(error->message);
    diagnostic.excerpt = frame->script;
    diagnostic.span = argument_span(frame->script, argument, error->offset, error->length);
    return diagnostic_report(interp, &diagnostic);
}

static bool spreads_call_variable(const Argument *argument)
{
    return argument->kind == ARGUMENT_UNQUOTED && argument->template.shape == TEMPLATE_VARIABLE &&
           argument->template.variable->role == ROLE_CALL_VARIABLE;
}

Status expand_argument(Interp *interp, Argument *argument, Values *out)
{
    if (interp->use_shortcuts && spreads_call_variable(argument) &&
        call_forward_arguments(interp, argument->template.variable, out))
        return STATUS_OK;
    size_t start = out->count;
    Value *whole = expand_whole(interp, argument);
    if (UNLIKELY(!whole))
        return fail_malformed(interp, argument, out);
    split_argument(argument, whole, out);
    OBSERVE(interp, EVENT_ARGUMENT, .argument = argument, .value = whole,
            .args = args_from(values_args(out), start));
    value_release(whole);
    return STATUS_OK;
}

Status invocation_begin(Interp *interp, Node *node, Invocation *invocation, size_t ends[])
{
    Frame *frame = interp->frame;
    Values *values = &invocation->values;
    frame->node = invocation->node = node;
    *values = values_on_stack(invocation->storage, COUNT_OF(invocation->storage));
    invocation->protected_count = watch_protected_count(interp);
    OBSERVE(interp, EVENT_COMMAND_ENTER, .node = node);

    for (uint32_t i = 0; i < node->argument_count; i++) {
        Argument *argument = &node->arguments[i];
        if (argument->template.shape == TEMPLATE_CONSTANT && interp->use_shortcuts)
            values_push(values, value_retain(argument->template.constant));
        else // A failure halts the script, but later arguments may have their own to report.
            (void)expand_argument(interp, argument, values);
        if (ends)
            ends[i] = values->count;
    }
    frame->args = invocation->args = (Args){values->items, values->count};
    if (UNLIKELY(interp->halted))
        return STATUS_ERROR;
    OBSERVE(interp, EVENT_EXPANDED, .node = node, .args = invocation->args);
    return interp->halted ? STATUS_ERROR : STATUS_OK;
}

Status invocation_end(Interp *interp, Invocation *invocation, Status status)
{
    Frame *frame = interp->frame;
    status = obey_interrupt(interp, status);
    if (UNLIKELY(interp->is_watched)) {
        OBSERVE(interp, EVENT_COMMAND_LEAVE, .node = invocation->node, .status = status);
        watch_unprotect(interp, invocation->protected_count);
    }
    frame->spec = NULL;
    frame->args.items = NULL;
    values_free(&invocation->values);
    return UNLIKELY(interp->halted) ? STATUS_ERROR : status;
}
