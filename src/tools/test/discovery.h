// Finding the files that hold tests.
#ifndef CMK_TOOLS_TEST_DISCOVERY_H
#define CMK_TOOLS_TEST_DISCOVERY_H

#include "eval/interp.h"

typedef struct {
    Value *path;   // Absolute.
    bool is_whole; // All its tests are wanted,
    Values chosen; // and these were asked for by name, as <file>::<function>.
} TestFile;

// Start it as {0}.
typedef struct {
    TestFile *items;
    size_t count, capacity;
} TestFiles;

// Finds each file once, in the order of `paths` and by name within a folder. No paths stand for the
// working directory. Fails on a path that cannot be read.
Status test_files_find(Interp *interp, Args paths, TestFiles *files);

void test_files_free(TestFiles *files);

bool is_test_file_name(Text path);
bool is_test_name(Text function);

// False if a look at the file's text shows that it defines no test. It is then a test itself, and
// must not be run just to be listed.
bool may_define_tests(Interp *interp, Value *path);

#endif
