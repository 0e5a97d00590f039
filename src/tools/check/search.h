// Finding the files to check below a folder.
#ifndef CMK_TOOLS_CHECK_SEARCH_H
#define CMK_TOOLS_CHECK_SEARCH_H

#include "base/values.h"
#include "os/error.h"

typedef struct ScriptSearch {
    Args excluded; // Wildcard patterns for names, or for the ends of paths.
    void (*found)(struct ScriptSearch *self, const char *path);
    void (*failed)(struct ScriptSearch *self, const char *folder, OsError error);
} ScriptSearch;

// Reports each *.cmake and CMakeLists.txt in sorted order. It enters neither build trees, nor the
// folders of version control, nor links to folders, which might lead in a circle.
void search_scripts(ScriptSearch *search, Text folder);

#endif
