// Taking paths apart and putting them together by the rules of cmake_path(), which are those of
// C++'s std::filesystem::path on POSIX. Unlike in path.h, a path may be relative, and a slash at
// its end is significant.
#ifndef CMK_FORMATS_PATH_PARTS_H
#define CMK_FORMATS_PATH_PARTS_H

#include "formats/path.h"

typedef enum {
    PATH_ROOT_NAME, // A drive or server, which POSIX paths never have.
    PATH_ROOT_DIRECTORY,
    PATH_ROOT_PATH,
    PATH_FILENAME,
    PATH_EXTENSION, // From the first dot of the file name, not counting one at its start.
    PATH_STEM,
    PATH_RELATIVE_PART,
    PATH_PARENT_PATH,
    PATH_LAST_EXTENSION, // From the last dot.
    PATH_LAST_STEM,
} PathComponent;

// The result lies within `path`, even if it is empty.
Text path_component(Text path, PathComponent component);

// Continues the path in `out` with `tail`, or replaces it if `tail` starts with a slash.
void path_join(Buffer *out, Text tail);

// Whether the parts of `path` begin with those of `prefix`.
bool path_has_prefix(Text path, Text prefix);

// The same for paths that path_equal() finds equal. The number is the one that CMake gives when
// built with the GNU C++ library for 64 bits.
uint64_t path_hash(Text path);

// These append to `out`.

// The path with each run of slashes reduced to one.
void path_squeeze(Buffer *out, Text path);

// The path without ".", "name/.." and doubled slashes.
void path_normalize(Buffer *out, Text path);

// The way from `base` to `path`: "." if they are the same, and nothing if the text does not tell.
void path_lexically_relative(Buffer *out, Text base, Text path);

#endif
