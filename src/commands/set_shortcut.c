#include "commands/set_shortcut.h"

#include "eval/expand.h"

enum {
    KEYWORD_REACH = 3,   // CACHE <type> <description>; a FORCE after that is last.
    WORTH_EXTENDING = 32 // Also longer than any keyword.
};

static inline bool is_keyword(Text word)
{
    return word.length == strlen("CACHE") ? text_is(word, "CACHE") || text_is(word, "FORCE")
                                          : text_is(word, "PARENT_SCOPE");
}

// Whether one of the last `reach` elements of a list that survives splitting may be a keyword.
static bool ends_near_keyword(Value *list, size_t reach)
{
    Text rest = value_text(list);
    if (!value_has(list, TRAIT_SEMICOLON))
        return is_keyword(rest);
    for (; reach > 0 && rest.length > 0; reach--) {
        size_t semicolon = text_find_last_byte(rest, ';');
        if (is_keyword(semicolon == NOT_FOUND ? rest : text_from(rest, semicolon + 1)))
            return true;
        rest.length = semicolon == NOT_FOUND ? 0 : semicolon;
    }
    return false;
}

// Expands each argument whole, leaving out those that vanish. False if one must really be split.
static bool gather(Interp *interp, Argument *arguments, size_t count, bool may_cache, Values *parts)
{
    for (size_t i = 0; i < count; i++) {
        Value *whole = expand_whole(interp, &arguments[i]);
        if (!whole)
            return false;
        bool is_list = arguments[i].kind == ARGUMENT_UNQUOTED;
        if (is_list && whole->length == 0) {
            value_release(whole);
            continue;
        }
        values_push(parts, whole);
        if (is_list && !list_survives_splitting(whole))
            return false;
        if (may_cache &&
            (is_list ? ends_near_keyword(whole, KEYWORD_REACH) : is_keyword(value_text(whole))))
            return false;
    }
    return true;
}

// Shortcut "extend in place": set(x ${x} ...) appends to the value instead of copying it.
static Value *join_parts(Interp *interp, Symbol *target, Values *parts)
{
    if (parts->count == 0)
        return NULL;
    if (parts->count == 1 || !target || parts->items[0] != target->value)
        return args_join(values_args(parts), TEXT(";"));
    value_replace(&parts->items[0], NULL);
    Value *list = symbol_take(interp, target);
    for (size_t i = 1; i < parts->count; i++)
        list = value_append(value_append(list, TEXT(";")), value_text(parts->items[i]));
    return list;
}

// The same for set(x "${x}...").
static bool extend_string(Interp *interp, Symbol *target, const Argument *argument)
{
    const Piece *first =
        argument->template.shape == TEMPLATE_PIECES ? argument->template.pieces : NULL;
    if (argument->kind != ARGUMENT_QUOTED || !first || first->kind != PIECE_VARIABLE ||
        first->variable != target || !target->value || target->value->length < WORTH_EXTENDING ||
        target->role != ROLE_ORDINARY)
        return false;
    Buffer rest = STACK_BUFFER;
    expand_pieces(interp, argument, first->next, &rest);
    symbol_write(interp, target, value_append(symbol_take(interp, target), buffer_text(&rest)));
    buffer_free(&rest);
    return true;
}

static bool ends_with_parent_scope(const Node *node)
{
    const Template *last = &node->arguments[node->argument_count - 1].template;
    return node->argument_count > 1 && last->shape == TEMPLATE_CONSTANT &&
           value_is(last->constant, "PARENT_SCOPE");
}

static Status assign(Interp *interp, Node *node, Value *name)
{
    bool in_parent = ends_with_parent_scope(node);
    size_t count = node->argument_count - 1 - in_parent;
    Symbol *target = value_intern(name, &interp->symbols);
    if (count == 1 && !in_parent && extend_string(interp, target, &node->arguments[1]))
        return STATUS_OK;

    Value *storage[8];
    Values parts = values_on_stack(storage, COUNT_OF(storage));
    Status status = STATUS_OK;
    if (!gather(interp, node->arguments + 1, count, !in_parent, &parts))
        status = STATUS_DECLINED;
    else if (in_parent)
        status = variable_set_in_parent(interp, name, join_parts(interp, NULL, &parts));
    else
        symbol_write(interp, target,
                     join_parts(interp, target->role == ROLE_ORDINARY ? target : NULL, &parts));
    values_free(&parts);
    return status;
}

Status set_shortcut(Interp *interp, Node *node)
{
    Value *name = node->argument_count > 0 ? expand_single(interp, &node->arguments[0]) : NULL;
    if (!name)
        return STATUS_DECLINED;
    Text text = value_text(name);
    bool is_normal =
        !text_starts_with(text, TEXT("ENV{")) && !text_starts_with(text, TEXT("CACHE"));
    Status status = is_normal ? assign(interp, node, name) : STATUS_DECLINED;
    value_release(name);
    return status;
}
