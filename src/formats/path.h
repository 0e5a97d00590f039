// Paths as text, with / between the parts. Nothing here looks at the disk.
#ifndef CMK_FORMATS_PATH_H
#define CMK_FORMATS_PATH_H

#include "base/buffer.h"

// Whether the path starts with / or, as CMake also allows, with ~.
bool path_is_absolute(Text path);

// What follows the last slash.
Text path_name(Text path);

// What precedes the last slash: "/" for a name in the root, and empty if there is no slash.
Text path_directory(Text path);

// Appends `name` to the path in `out`, with one slash between them unless `out` is empty.
void path_append(Buffer *out, Text name);

// Appends the absolute form of `path`, taken from the absolute directory `base` if it is relative,
// without ".", "..", doubled slashes or a slash at the end.
void path_collapse(Buffer *out, Text path, Text base);

// Whether `path` is `directory` or lies below it. Both must be collapsed.
bool path_is_within(Text path, Text directory);

// Appends the way from `directory` to `path`, which is empty if they are the same. Both must be
// collapsed.
void path_relative(Buffer *out, Text directory, Text path);

// Visits the parts of a path: "/" if it starts with a slash, then the names, then "" if a slash
// follows the last name. Doubled slashes count as one. Start with {path} and call until false.
typedef struct {
    Text rest;
    bool is_after_name;
} PathWalk;

bool path_next(PathWalk *walk, Text *part);

// Whether the two have the same parts, which is how cmake_path(COMPARE) and PATH_EQUAL compare.
bool path_equal(Text a, Text b);

#endif
