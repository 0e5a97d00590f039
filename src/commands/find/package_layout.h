// The places below an installation prefix where a package may keep its description.
#ifndef CMK_COMMANDS_FIND_PACKAGE_LAYOUT_H
#define CMK_COMMANDS_FIND_PACKAGE_LAYOUT_H

#include "commands/find/search.h"

typedef enum { LAYOUT_PLAIN, LAYOUT_FRAMEWORK, LAYOUT_APPLICATION, LAYOUT_CPS } LayoutFamily;

// Returns true to end the walk.
typedef bool LayoutVisitor(void *context, Text directory);

// Visits the directories of one family that exist below `prefix`, in order of preference. Returns
// whether the visitor ended the walk.
bool layout_walk(Interp *interp, const Search *search, LayoutFamily family, Value *prefix,
                 LayoutVisitor *visit, void *context);

#endif
