// The global properties that list the compiler features which CMake knows by name.
#ifndef CMK_COMMANDS_COMPILE_FEATURES_H
#define CMK_COMMANDS_COMPILE_FEATURES_H

#include "base/text.h"

// The value of a CMAKE_<language>_KNOWN_FEATURES property, or null for any other name.
const char *compile_features_property(Text name);

#endif
