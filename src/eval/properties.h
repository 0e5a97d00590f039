// Properties: named values that belong to something other than a scope.
#ifndef CMK_EVAL_PROPERTIES_H
#define CMK_EVAL_PROPERTIES_H

#include "base/value.h"
#include "eval/status.h"

// A map from names to values. Start it as {0}.
typedef struct {
    Table table;
} Properties;

// Borrowed; null if it is not set.
Value *properties_get(const Properties *properties, Text name);

// Where the value is kept, for value_replace() or a change in place. It holds null if not set.
Value **properties_slot(Properties *properties, Text name);

void properties_remove(Properties *properties, Text name);
void properties_free(Properties *properties);

// The same for GLOBAL properties, which live on the symbols because scripts use them as maps.
Value *global_property_get(Interp *interp, Text name);
Value **global_property_slot(Interp *interp, Text name);

#endif
