// Symbol: a name that exists once, and carries whatever the name currently means.
//
// Reading a variable or finding a command is therefore a pointer load, with no hashing.
#ifndef CMK_BASE_SYMBOL_H
#define CMK_BASE_SYMBOL_H

#include "base/table.h"

// Most variables hold what was stored in them. The others are worked out when read.
typedef enum {
    ROLE_ORDINARY,
    ROLE_MACRO_HOLE,   // Stands for a macro argument; no script can name it.
    ROLE_INSTALLATION, // CMAKE_ROOT and the like need a search of the disk, which can wait.
    // From here on, a function call hides the symbol's value without storing anything.
    ROLE_CALL_VARIABLE, // ARGC, ARGN and the like: `role_index` is a CallVariable.
    ROLE_CALL_ARGUMENT, // ARGV<role_index>.
} SymbolRole;

typedef struct Symbol {
    Text name;           // Followed by a NUL.
    struct Value *value; // The variable as the innermost scope sees it, or null.
    uint32_t saved_at;   // Where the scope log holds the binding that `value` hides; 0 for nowhere.
    uint32_t pins;       // Holders that need the symbol to outlive a sweep.
    SymbolRole role;
    uint32_t role_index;
    struct CacheEntry *cache;
    struct Value *global_property;
    struct Callable *callable;         // The function or macro of this name; it hides `builtin`.
    const struct CommandSpec *builtin; // Filled in when first looked up.
} Symbol;

typedef struct {
    Table table;
    size_t survivors; // How many symbols the last sweep left.
} Symbols;

// The symbol for a name, or null if nothing has used that name.
static inline Symbol *symbol_find(const Symbols *symbols, Text name)
{
    return table_find(&symbols->table, name);
}

// The symbol for a name, made if need be. Unless it is pinned or given a meaning, it lasts only
// until the next sweep, which may come whenever script code runs.
Symbol *symbol_intern(Symbols *symbols, Text name);

static inline Symbol *symbol_pin(Symbol *symbol)
{
    symbol->pins++;
    return symbol;
}

static inline void symbol_unpin(Symbol *symbol)
{
    symbol->pins--;
}

// Sweeping once the table has doubled keeps both its cost and the garbage in proportion.
static inline bool symbols_want_sweep(const Symbols *symbols)
{
    return symbols->table.count > 2 * symbols->survivors + 4096;
}

// Frees the symbols that mean nothing and that nobody holds.
void symbols_sweep(Symbols *symbols);

// Frees every symbol. What they point to must have been released.
void symbols_free(Symbols *symbols);

#endif
