// pkg-config's versions, and the lists of packages with versions that its files hold.
#ifndef CMK_FORMATS_PC_VERSION_H
#define CMK_FORMATS_PC_VERSION_H

#include "base/text.h"

// Negative, zero or positive as `a` is older than, the same as or newer than `b`. Runs of digits
// compare as numbers and runs of letters as text; a ~ sorts before both.
int pc_version_compare(Text a, Text b);

// A condition such as ">= 1.2". The texts are borrowed from what was parsed.
typedef struct {
    Text relation; // "<", "<=", "=", "!=", ">=" or ">". Anything else accepts every version.
    Text version;
} PcRequirement;

// A bare version means "=".
PcRequirement pc_requirement_parse(Text text);

bool pc_requirement_accepts(PcRequirement requirement, Text version);

// Takes the next package off a list such as "zlib >= 1.2, libpng"; false at its end.
bool pc_dependency_next(Text *rest, Text *name, PcRequirement *requirement);

#endif
