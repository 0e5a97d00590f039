// The last few parsed JSON documents. A script passes the whole text for each question that it
// asks, so without them a walk through a document would take quadratic time.
#ifndef CMK_COMMANDS_JSON_CACHE_H
#define CMK_COMMANDS_JSON_CACHE_H

#include "eval/interp.h"
#include "formats/json.h"

// The parsed form of `text`, borrowed until the next call. It must not be changed. Null if the text
// is malformed.
Json *json_cached(Interp *interp, Value *text, JsonError *error);

#endif
