// Cache variables. In script mode nothing is saved: the cache is a global layer behind the normal
// variables, which shows through wherever they are undefined.
#ifndef CMK_EVAL_CACHE_H
#define CMK_EVAL_CACHE_H

#include "eval/interp.h"
#include "eval/properties.h"

typedef enum {
    CACHE_BOOL,
    CACHE_PATH,
    CACHE_FILEPATH,
    CACHE_STRING,
    CACHE_INTERNAL,
    CACHE_STATIC,
    CACHE_UNINITIALIZED, // Given with -D and no type.
} CacheType;

typedef struct CacheEntry {
    Value *value; // Null if only mark_as_advanced() has mentioned it.
    CacheType type;
    Properties properties; // HELPSTRING, ADVANCED, STRINGS.
} CacheEntry;

const char *cache_type_name(CacheType type);
bool cache_type_parse(Text name, CacheType *type);

// The entry, or null.
CacheEntry *cache_find(Interp *interp, Text name);

// Makes or overwrites an entry, as -D does. Consumes `value`.
CacheEntry *cache_store(Interp *interp, Text name, Value *value, CacheType type, Text help);

// What set(CACHE) and the commands that declare a cache variable do: an untyped value from -D wins
// unless `force` is given, and is made absolute if the type is a path; and under the OLD behaviour
// of CMP0126 the normal variable of that name goes. Consumes `value`.
Status cache_declare(Interp *interp, Text name, Value *value, CacheType type, Text help,
                     bool force);

void cache_remove(Interp *interp, Text name);

// Appends the names of the entries, unsorted.
void cache_names(Interp *interp, Values *names);

// Consumes `value`, which may be null.
CacheEntry *cache_entry_new(Value *value, CacheType type);

// Accepts null.
void cache_entry_free(CacheEntry *entry);

#endif
