// Table: a hash table of items that carry their own key. Start it as {0}.
//
// An item is any object whose first member is a Text, its key; a bare Text makes it a set. The
// table holds pointers only: items belong to the caller and must stay where they are.
#ifndef CMK_BASE_TABLE_H
#define CMK_BASE_TABLE_H

#include "base/text.h"

typedef struct {
    struct TableSlot *slots;
    size_t capacity; // Zero or a power of two.
    size_t count;
} Table;

// The item with this key, or null.
void *table_find(const Table *table, Text key);

// No item with the same key may be present.
void table_insert(Table *table, void *item);

// Takes out the item with this key and returns it, or null.
void *table_remove(Table *table, Text key);

// Makes room for `count` items in all.
void table_reserve(Table *table, size_t count);

// Visits the items in no particular order: start `position` at zero and call until null. The table
// must not change meanwhile.
void *table_next(const Table *table, size_t *position);

// Frees the table's own memory, not the items, and leaves it empty.
void table_free(Table *table);

#endif
