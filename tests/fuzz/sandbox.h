// Running a fuzzer's scripts, with no command that opens a file or starts a program.
#ifndef CMK_TESTS_FUZZ_SANDBOX_H
#define CMK_TESTS_FUZZ_SANDBOX_H

#include "base/text.h"

// Runs the scripts one after another, whatever errors they meet, with the variable `input` set.
//
// It does so twice. The first run has an observer, so it takes the general paths, and is given up
// if it does too much work. The second takes the shortcuts. Unless both print the same and leave
// the same variables, the program aborts.
void sandbox_run(const char *const scripts[], size_t count, Text input);

// The same for one script, given as the bytes of a file.
void sandbox_run_file(Text bytes);

#endif
