// Open addressing with linear probing, at most half full.
#include "base/table.h"

#include "base/memory.h"

typedef struct TableSlot {
    Text *item;
    uint32_t hash;
} TableSlot;

// Keys that differ only in their last two digits fill a hundred slots in a row, so a search steps
// past such a row at once. The step is odd, and therefore visits every slot.
static size_t next_slot(const Table *table, size_t slot)
{
    return (slot + 101) & (table->capacity - 1);
}

// The slot that holds the key, or the empty one that ends the search for it.
static TableSlot *probe(const Table *table, Text key)
{
    uint32_t hash = text_hash(key);
    for (size_t i = hash & (table->capacity - 1);; i = next_slot(table, i)) {
        TableSlot *slot = &table->slots[i];
        if (!slot->item || (slot->hash == hash && text_equal(*slot->item, key)))
            return slot;
    }
}

void *table_find(const Table *table, Text key)
{
    return table->count > 0 ? probe(table, key)->item : NULL;
}

static void place(Table *table, TableSlot entry)
{
    size_t i = entry.hash & (table->capacity - 1);
    while (table->slots[i].item)
        i = next_slot(table, i);
    table->slots[i] = entry;
}

void table_reserve(Table *table, size_t count)
{
    if (count <= table->capacity / 2)
        return;
    size_t capacity = 16;
    while (capacity / 2 < count)
        capacity *= 2;
    Table grown = {memory_zeroed(capacity, sizeof(TableSlot)), capacity, table->count};
    for (size_t i = 0; i < table->capacity; i++)
        if (table->slots[i].item)
            place(&grown, table->slots[i]);
    free(table->slots);
    *table = grown;
}

void table_insert(Table *table, void *item)
{
    Text *key = item;
    table_reserve(table, table->count + 1);
    place(table, (TableSlot){key, text_hash(*key)});
    table->count++;
}

void *table_remove(Table *table, Text key)
{
    TableSlot *slot = table->count > 0 ? probe(table, key) : NULL;
    if (!slot || !slot->item)
        return NULL;
    void *item = slot->item;
    slot->item = NULL;
    table->count--;

    // The gap would end the search for the items after it, so they are placed afresh.
    for (size_t i = next_slot(table, (size_t)(slot - table->slots)); table->slots[i].item;
         i = next_slot(table, i)) {
        TableSlot moved = table->slots[i];
        table->slots[i].item = NULL;
        place(table, moved);
    }
    return item;
}

void *table_next(const Table *table, size_t *position)
{
    while (*position < table->capacity) {
        Text *item = table->slots[(*position)++].item;
        if (item)
            return item;
    }
    return NULL;
}

void table_free(Table *table)
{
    free(table->slots);
    *table = (Table){0};
}
