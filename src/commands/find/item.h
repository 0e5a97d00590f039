// What find_file(), find_path(), find_library() and find_program() share: they look for one item.
#ifndef CMK_COMMANDS_FIND_ITEM_H
#define CMK_COMMANDS_FIND_ITEM_H

#include "commands/find/search.h"

typedef enum { ITEM_FILE, ITEM_PATH, ITEM_LIBRARY, ITEM_PROGRAM } ItemKind;

// The single values are borrowed from the arguments.
typedef struct {
    ItemKind kind;
    Value *variable;
    Value *help;      // Null for the default.
    Value *validator; // Null for none.
    Search search;
    bool names_per_directory;
    bool no_cache;
    bool required;
} ItemQuery;

// Appends the places that it tries to `tried`. Sets `found` to the item's path, or to null.
Status item_search(Interp *interp, const ItemQuery *query, Values *tried, Value **found);

// Whether the variable holds an answer already, so that there is to be no search.
bool item_is_known(Interp *interp, const ItemQuery *query);

// Keeps that answer, making it absolute and giving it a type where the policies call for that.
Status item_keep(Interp *interp, const ItemQuery *query);

// Stores the outcome of a search. `found` may be null.
Status item_store(Interp *interp, const ItemQuery *query, Value *found);

#endif
