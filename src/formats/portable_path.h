// Paths as CMake's older commands, such as get_filename_component(), read them. On every system a
// backslash separates parts as a slash does, and a path may start with "c:" or "//server".
#ifndef CMK_FORMATS_PORTABLE_PATH_H
#define CMK_FORMATS_PORTABLE_PATH_H

#include "base/buffer.h"

// The root that the path starts with: "/", "//", "c:/", "c:" or nothing, with either kind of slash.
Text portable_root(Text path);

// Appends the path with forward slashes, single except for exactly two at the start.
void portable_slashes(Buffer *out, Text path);

// What precedes the last slash, or the root if that is where the slash is.
Text portable_directory(Text path);

// Appends `path` without ".", "name/..", doubled slashes or a slash at the end. If it has no root
// it is taken from `base`, and the result is relative if that has none either.
void portable_collapse(Buffer *out, Text path, Text base);

#endif
