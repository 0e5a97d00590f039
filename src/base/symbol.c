#include "base/symbol.h"

#include "base/memory.h"

Symbol *symbol_intern(Symbols *symbols, Text name)
{
    Symbol *symbol = symbol_find(symbols, name);
    if (symbol)
        return symbol;
    symbol = memory_allocate(sizeof *symbol + name.length + 1);
    char *bytes = (char *)(symbol + 1);
    memcpy(bytes, name.bytes, name.length);
    bytes[name.length] = '\0';
    *symbol = (Symbol){.name = {bytes, name.length}};
    table_insert(&symbols->table, symbol);
    return symbol;
}

static bool is_garbage(const Symbol *symbol)
{
    return !symbol->value && !symbol->pins && !symbol->saved_at && !symbol->cache &&
           !symbol->global_property && !symbol->callable && !symbol->builtin &&
           symbol->role == ROLE_ORDINARY;
}

void symbols_sweep(Symbols *symbols)
{
    struct {
        Symbol **items;
        size_t count, capacity;
    } garbage = {0};
    size_t position = 0;
    for (Symbol *symbol; (symbol = table_next(&symbols->table, &position));)
        if (is_garbage(symbol))
            ARRAY_PUSH(&garbage, symbol);
    for (size_t i = 0; i < garbage.count; i++)
        free(table_remove(&symbols->table, garbage.items[i]->name));
    free(garbage.items);
    symbols->survivors = symbols->table.count;
}

void symbols_free(Symbols *symbols)
{
    size_t position = 0;
    for (Symbol *symbol; (symbol = table_next(&symbols->table, &position));)
        free(symbol);
    table_free(&symbols->table);
}
