#include "commands/set_shortcut.h"

#include "eval/expand.h"

// CACHE <type> <description>; a FORCE after that is last.
enum { KEYWORD_REACH = 3 };

static inline bool is_keyword(Text word)
{
    return word.length == strlen("CACHE") ? text_is(word, "CACHE") || text_is(word, "FORCE")
                                          : text_is(word, "PARENT_SCOPE");
}

// Whether one of the last elements of a list that survives splitting may be a keyword.
static bool ends_near_keyword(const Value *list)
{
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

static NOINLINE Status extend_string(Interp *interp, Target target, const Argument *argument)
{
    Buffer tail = STACK_BUFFER;
    expand_pieces(interp, argument, argument->template.pieces->next, &tail);
    return extend(interp, target, &tail);
}

static bool extends_itself(const Interp *interp, const Symbol *symbol, const Argument *argument)
{
    if (argument->template.shape != TEMPLATE_PIECES || argument->kind != ARGUMENT_QUOTED)
        return false;
    const Piece *first = argument->template.pieces;
    return first->kind == PIECE_VARIABLE && first->variable == symbol &&
           symbol_is_extensible(interp, symbol);
}

static inline Status assign_one(Interp *interp, Target target, Argument *argument)
{
    if (extends_itself(interp, target.symbol, argument))
        return extend_string(interp, target, argument);
    Value *value;
    if (!expand_part(interp, argument, !target.in_parent, &value))
        return STATUS_DECLINED;
    return store(interp, target, value);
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
    if (status == STATUS_OK && parts.count > 1 && parts.items[0] == target.symbol->value &&
        symbol_is_extensible(interp, target.symbol))
        status = extend_list(interp, target, &parts);
    else if (status == STATUS_OK)
        status = store(interp, target,
                       parts.count > 0 ? args_join(values_args(&parts), TEXT(";")) : NULL);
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
