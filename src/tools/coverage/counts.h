// What is counted for one script.
#ifndef CMK_TOOLS_COVERAGE_COUNTS_H
#define CMK_TOOLS_COVERAGE_COUNTS_H

#include "syntax/ast.h"

// A command that does something when it is reached: all but else() and those that end a block.
typedef struct {
    const Node *node;
    uint64_t runs;
    uint64_t entries; // Into its body: a branch taken, a round of a loop, a call of a function.
    uint64_t passes;  // A branch not taken, or a loop that came to its end.
} Site;

typedef struct {
    Text path; // The key.
    Script *script;
    struct {
        Site *items;
        size_t count, capacity;
    } sites; // In the order of the source.
} CoveredFile;

// Start it as {0}.
typedef struct {
    CoveredFile **items;
    size_t count, capacity;
    Table by_path;
} CoveredFiles;

// Starts counting for a script, which it retains. That replaces any other with the same path.
CoveredFile *covered_files_add(CoveredFiles *files, Script *script);

void covered_files_free(CoveredFiles *files);

// The site of a node, or of a macro's copy of it; null if it has none.
Site *covered_file_site(const CoveredFile *file, const Node *node);

#endif
