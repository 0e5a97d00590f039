#include "eval/properties.h"

#include "base/memory.h"
#include "eval/interp.h"

typedef struct {
    Text name;
    Value *value;
    char bytes[];
} Property;

Value *properties_get(const Properties *properties, Text name)
{
    const Property *property = table_find(&properties->table, name);
    return property ? property->value : NULL;
}

Value **properties_slot(Properties *properties, Text name)
{
    Property *property = table_find(&properties->table, name);
    if (!property) {
        property = memory_allocate(sizeof *property + name.length);
        property->name = (Text){memcpy(property->bytes, name.bytes, name.length), name.length};
        property->value = NULL;
        table_insert(&properties->table, property);
    }
    return &property->value;
}

static void free_property(Property *property)
{
    if (property)
        value_release(property->value);
    free(property);
}

void properties_remove(Properties *properties, Text name)
{
    free_property(table_remove(&properties->table, name));
}

void properties_free(Properties *properties)
{
    size_t position = 0;
    for (Property *property; (property = table_next(&properties->table, &position));)
        free_property(property);
    table_free(&properties->table);
}

Value *global_property_get(Interp *interp, Text name)
{
    const Symbol *symbol = symbol_find(&interp->symbols, name);
    return symbol ? symbol->global_property : NULL;
}

Value **global_property_slot(Interp *interp, Text name)
{
    return &symbol_intern(&interp->symbols, name)->global_property;
}
