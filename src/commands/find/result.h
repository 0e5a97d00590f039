// Recording and telling how a search went.
#ifndef CMK_COMMANDS_FIND_RESULT_H
#define CMK_COMMANDS_FIND_RESULT_H

#include "eval/cache.h"

// "<name>-NOTFOUND".
Value *result_not_found(Text name);

// Like cache_declare(), but a normal variable of that name never hides the new value.
Status result_cache(Interp *interp, Text name, Value *value, CacheType type, Text help, bool force);

// Gives `value` to the normal variable of this name, if there is one.
void result_update_variable(Interp *interp, Text name, Value *value);

// Appends the texts in quotes, with "or" before the last.
void result_list_names(Buffer *out, Args names);

// Appends up to `most` paths, each on a new and indented line, and then how many others there are.
void result_list_paths(Buffer *out, Args paths, size_t most);

// How many paths an error lists; the debug log lists them all.
enum { RESULT_PATHS_SHOWN = 12 };

#endif
