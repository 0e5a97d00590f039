// The find_package() calls that are under way. They lend their <Package>_ROOT prefixes to every
// search made on their behalf.
#ifndef CMK_COMMANDS_FIND_PACKAGE_STACK_H
#define CMK_COMMANDS_FIND_PACKAGE_STACK_H

#include "eval/interp.h"

typedef struct PackageCall {
    struct PackageCall *outer;
    Text name;
    Values roots;

    // A find_package(UNWIND_INCLUDE) in this package's files has failed. Until this call ends, each
    // include() that finishes acts as return(), and no new include() or find_package() may start.
    bool is_unwinding;
} PackageCall;

// Makes `call` the innermost, even if this fails, and fills in the roots for package `name`.
Status package_enter(Interp *interp, PackageCall *call, Text name);
void package_leave(Interp *interp);

// Null outside find_package().
PackageCall *package_innermost(Interp *interp);

bool package_is_unwinding(Interp *interp);

// Fails if the running command, include() or find_package(), may not start for that reason.
Status package_check_not_unwinding(Interp *interp);

#endif
