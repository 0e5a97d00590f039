#include "commands/set_shortcut.h"

#include "eval/expand.h"

// CACHE <type> <description>; a FORCE after that is last.
enum { KEYWORD_REACH = 3 };

static inline bool is_keyword(Text word)
{
    return word.length == strlen("CACHE") ? text_is(word, "CACHE") || text_is(word, "FORCE")
                                          : text_is(word, "PARENT_SCOPE");
}

// Brackets hide semicolons, so here the elements cannot be found from the end.
static NOINLINE bool bracketed_list_ends_near_keyword(Value *list)
{
    bool found = false;
    for (size_t i = 1, length = list_length(list); i <= KEYWORD_REACH && i <= length; i++) {
        Value *element = list_element(list, length - i);
        found |= is_keyword(value_text(element));
        value_release(element);
    }
    return found;
}

// Whether one of the last elements of a list that survives splitting may be a keyword.
static bool ends_near_keyword(Value *list)
{
    if (value_has(list, TRAIT_BRACKET))
        return bracketed_list_ends_near_keyword(list);
    Text rest = value_text(list);
    for (size_t i = 0; i < KEYWORD_REACH && rest.length > 0; i++) {
        size_t semicolon = text_find_last_byte(rest, ';');
        if (is_keyword(semicolon == NOT_FOUND ? rest : text_from(rest, semicolon + 1)))
            return true;
        rest.length = semicolon == NOT_FOUND ? 0 : semicolon;
    }
    return false;
}

// Expands an argument whole; `part` is null if it vanishes. False if it must really be split.
static inline bool expand_part(Interp *interp, Argument *argument, bool may_be_keyword,
                               Value **part)
{
    Value *whole = expand_whole(interp, argument);
    if (!whole)
        return false;
    bool is_list = argument->kind == ARGUMENT_UNQUOTED && value_has(whole, TRAIT_SEMICOLON);
    bool is_valid =
        is_list ? list_survives_splitting(whole) && !(may_be_keyword && ends_near_keyword(whole))
                : !(may_be_keyword && is_keyword(value_text(whole)));
    bool vanishes = whole->length == 0 && argument->kind == ARGUMENT_UNQUOTED;
    *part = is_valid && !vanishes ? whole : NULL;
    if (!*part)
        value_release(whole);
    return is_valid;
}

// Where the variable is to be set.
typedef struct {
    Value *name;
    Symbol *symbol;
    bool in_parent;
} Target;

static inline Status store(Interp *interp, Target target, Value *value)
{
    if (target.in_parent)
        return variable_set_in_parent(interp, target.name, value);
    symbol_write(interp, target.symbol, value);
    return STATUS_OK;
}

// Shortcut "extend in place": set(x "${x}...") and set(x ${x} ...) append to the value instead of
// copying it. A value that is extensible is too long to be a keyword. Takes over the buffer.
static Status extend(Interp *interp, Target target, Buffer *tail)
{
    Value *text = value_from_buffer(tail);
    if (!target.in_parent) {
        scope_extend(&interp->scopes, target.symbol, value_text(text));
        value_release(text);
        return STATUS_OK;
    }
    if (scope_extend_in_parent(&interp->scopes, target.symbol, text))
        return STATUS_OK;
    Value *whole = value_append(value_retain(target.symbol->value), value_text(text));
    value_release(text);
    return store(interp, target, whole);
}

static NOINLINE Status extend_list(Interp *interp, Target target, Values *parts)
{
    Buffer tail = STACK_BUFFER;
    buffer_append_byte(&tail, ';');
    args_join_into(&tail, args_from(values_args(parts), 1), TEXT(";"));
    values_truncate(parts, 0);
    return extend(interp, target, &tail);
}

// Shortcut "prepend in place": the same for set(x "...${x}") and set(x ... ${x}). Frees the buffer.
static Status prepend(Interp *interp, Target target, Buffer *head)
{
    Value *whole = value_prepend(symbol_take(interp, target.symbol), buffer_text(head));
    buffer_free(head);
    return store(interp, target, whole);
}

static NOINLINE Status prepend_to_list(Interp *interp, Target target, Values *parts)
{
    Buffer head = STACK_BUFFER;
    args_join_into(&head, args_between(values_args(parts), 0, parts->count - 1), TEXT(";"));
    buffer_append_byte(&head, ';');
    values_truncate(parts, 0);
    return prepend(interp, target, &head);
}

// Whether the piece is a reference that gives the very value of the variable.
static bool gives_value_of(Interp *interp, const Argument *argument, const Piece *piece,
                           const Symbol *symbol)
{
    if (piece->kind == PIECE_TEXT)
        return false;
    Value *value = expand_reference(interp, argument, piece);
    bool is_same = value == symbol->value;
    value_release(value);
    return is_same;
}

// For a quoted argument in pieces, when the variable is extensible.
static NOINLINE Status grow_string(Interp *interp, Target target, const Argument *argument)
{
    const Piece *first = argument->template.pieces;
    const Piece *last = first;
    while (last && last->next)
        last = last->next;
    if (first == last)
        return STATUS_DECLINED;
    Buffer text = STACK_BUFFER;
    if (gives_value_of(interp, argument, first, target.symbol)) {
        expand_pieces(interp, argument, first->next, &text);
        return extend(interp, target, &text);
    }
    if (target.in_parent || !gives_value_of(interp, argument, last, target.symbol))
        return STATUS_DECLINED;
    for (const Piece *piece = first; piece != last; piece = piece->next)
        expand_piece(interp, argument, piece, &text);
    return prepend(interp, target, &text);
}

static inline Status assign_one(Interp *interp, Target target, Argument *argument)
{
    if (argument->template.shape == TEMPLATE_PIECES && argument->kind == ARGUMENT_QUOTED &&
        symbol_is_extensible(interp, target.symbol)) {
        Status status = grow_string(interp, target, argument);
        if (status != STATUS_DECLINED)
            return status;
    }
    Value *value;
    if (!expand_part(interp, argument, !target.in_parent, &value))
        return STATUS_DECLINED;
    return store(interp, target, value);
}

static Status assign_parts(Interp *interp, Target target, Values *parts)
{
    Args list = values_args(parts);
    if (list.count > 1 && symbol_is_extensible(interp, target.symbol)) {
        if (list.items[0] == target.symbol->value)
            return extend_list(interp, target, parts);
        if (args_last(list) == target.symbol->value && !target.in_parent)
            return prepend_to_list(interp, target, parts);
    }
    return store(interp, target, list.count > 0 ? args_join(list, TEXT(";")) : NULL);
}

static NOINLINE Status assign_several(Interp *interp, Target target, Argument *arguments,
                                      size_t count)
{
    Value *storage[8];
    Values parts = values_on_stack(storage, COUNT_OF(storage));
    Status status = STATUS_OK;
    for (size_t i = 0; i < count && status == STATUS_OK; i++) {
        Value *part;
        if (!expand_part(interp, &arguments[i], !target.in_parent, &part))
            status = STATUS_DECLINED;
        else if (part)
            values_push(&parts, part);
    }
    if (status == STATUS_OK)
        status = assign_parts(interp, target, &parts);
    values_free(&parts);
    return status;
}

static inline bool ends_with_parent_scope(const Node *node)
{
    return node->argument_count > 1 &&
           text_is(node->arguments[node->argument_count - 1].text, "PARENT_SCOPE");
}

static inline bool is_normal_name(Text name)
{
    return !text_starts_with(name, TEXT("ENV{")) && !text_starts_with(name, TEXT("CACHE{"));
}

Status set_shortcut(Interp *interp, Node *node)
{
    bool in_parent = ends_with_parent_scope(node);
    if (in_parent && interp->scopes.depth == 0)
        return STATUS_DECLINED; // The warning needs the expanded arguments to place its caret.
    Value *name = node->argument_count > 0 ? expand_single(interp, &node->arguments[0]) : NULL;
    Status status = STATUS_DECLINED;
    if (name && is_normal_name(value_text(name))) {
        Target target = {name, value_intern(name, &interp->symbols), in_parent};
        size_t count = node->argument_count - 1 - target.in_parent;
        status = count == 1 ? assign_one(interp, target, &node->arguments[1])
                            : assign_several(interp, target, node->arguments + 1, count);
    }
    value_release(name);
    return status;
}
