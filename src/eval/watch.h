// variable_watch(): calling a command whenever a variable is read or changed.
#ifndef CMK_EVAL_WATCH_H
#define CMK_EVAL_WATCH_H

#include "eval/interp.h"

typedef enum {
    WATCH_READ,
    WATCH_UNKNOWN_READ,
    WATCH_UNKNOWN_DEFINED,
    WATCH_MODIFIED,
    WATCH_REMOVED,
} WatchAccess;

typedef struct Watches Watches;

// With an empty `command`, each access is logged instead.
void watch_add(Interp *interp, Value *variable, Value *command);

// Runs the watchers of this symbol, if it has any. A failure shows in interp->halted.
void watch_notify(Interp *interp, Symbol *symbol, WatchAccess access, Value *value);

// Commands borrow the values that they read, and a watcher could replace one meanwhile. So while
// there are watches, each value read is protected until the command that read it ends.
void watch_protect(Interp *interp, Value *value);
size_t watch_protected_count(const Interp *interp);
void watch_unprotect(Interp *interp, size_t count);

// Accepts null.
void watches_free(Watches *watches);

#endif
