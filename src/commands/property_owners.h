// The things that can have properties in script mode, and where each keeps them.
#ifndef CMK_COMMANDS_PROPERTY_OWNERS_H
#define CMK_COMMANDS_PROPERTY_OWNERS_H

#include "eval/interp.h"

typedef enum {
    OWNER_GLOBAL,
    OWNER_DIRECTORY,
    OWNER_TARGET,
    OWNER_FILE_SET,
    OWNER_SOURCE,
    OWNER_INSTALL,
    OWNER_TEST,
    OWNER_CACHE,
    OWNER_VARIABLE,
} OwnerKind;

typedef struct {
    OwnerKind kind;
    Value *name; // Borrowed; null for the kinds of which there is only one.
} Owner;

// Fails if there can be no such owner, as for any target.
Status owner_check(Interp *interp, Owner owner);

// The property, stored or worked out, or null if it is not set.
Value *owner_get(Interp *interp, Owner owner, Value *property);

typedef enum { CHANGE_SET, CHANGE_APPEND, CHANGE_APPEND_STRING } Change;

// A null `value` removes the property.
Status owner_change(Interp *interp, Owner owner, Value *property, Change change, Value *value);

#endif
