#include "syntax/ast.h"

#include "base/memory.h"

Script *script_new(Symbols *symbols, Value *path, Value *source)
{
    Script *script = memory_allocate(sizeof *script);
    *script = (Script){.references = 1,
                       .path = value_retain(path),
                       .source = value_retain(source),
                       .symbols = symbols};
    return script;
}

void script_release(Script *script)
{
    while (script && --script->references == 0) {
        for (size_t i = 0; i < script->pinned.count; i++)
            symbol_unpin(script->pinned.items[i]);
        free(script->pinned.items);
        values_free(&script->constants);
        free(script->recent_constants);
        arena_free(&script->arena);
        value_release(script->source);
        value_release(script->path);
        Script *origin = script->origin;
        free(script);
        script = origin;
    }
}

Symbol *script_symbol(Script *script, Text name)
{
    Symbol *symbol = symbol_pin(symbol_intern(script->symbols, name));
    ARRAY_PUSH(&script->pinned, symbol);
    return symbol;
}

// Shortcut "repeated constant": a generated script says the same few words thousands of times, and
// can share them. Smaller ones do not, since a caret finds its argument by the value's address.
static Value **recent_slot(Script *script, Text text)
{
    enum { MANY_CONSTANTS = 4096, SLOTS = 256 };
    if (!SHORTCUTS || script->constants.count < MANY_CONSTANTS)
        return NULL;
    if (!script->recent_constants)
        script->recent_constants = memory_zeroed(SLOTS, sizeof(Value *));
    return &script->recent_constants[text_hash(text) % SLOTS];
}

Value *script_constant(Script *script, Text text)
{
    Value **slot = recent_slot(script, text);
    if (slot && *slot && text_equal(value_text(*slot), text))
        return *slot;
    Value *value = value_new(text);
    values_push(&script->constants, value);
    if (slot)
        *slot = value;
    return value;
}

Symbol *script_command_name(Script *script, Text spelling)
{
    Buffer lower = STACK_BUFFER;
    buffer_append_lower(&lower, spelling);
    Symbol *name = script_symbol(script, buffer_text(&lower));
    buffer_free(&lower);
    return name;
}

Value *argument_constant(Script *script, Argument *argument)
{
    const Template *template = argument_template(script, argument);
    return template->shape == TEMPLATE_CONSTANT ? template->constant : NULL;
}

Span argument_span(const Script *script, const Argument *argument, size_t offset, size_t length)
{
    uint32_t start = argument->span.offset + (argument->kind == ARGUMENT_QUOTED);
    if (argument->text.bytes != script->source->bytes + start)
        return argument->span;
    return (Span){start + (uint32_t)offset, (uint32_t)length};
}

Node *node_end(Node *opener)
{
    while (opener->clause)
        opener = opener->clause;
    return opener;
}

void nodes_visit(Node *first, void (*visit)(Node *node, void *context), void *context)
{
    for (Node *node = first; node; node = node->next) {
        for (Node *clause = node; clause; clause = clause->clause) {
            visit(clause, context);
            nodes_visit(clause->body, visit, context);
        }
    }
}
