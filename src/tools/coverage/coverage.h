// Coverage: which lines, functions and branches of the scripts ran.
//
// One process begins a measurement, which makes a folder and names it in the environment. Each
// process that finds it there joins, and leaves its counts in the folder when it ends. The first
// then adds them up.
#ifndef CMK_TOOLS_COVERAGE_COVERAGE_H
#define CMK_TOOLS_COVERAGE_COVERAGE_H

#include "eval/interp.h"

// All zeros asks for nothing.
typedef struct {
    const char *path; // For the LCOV file; null for none.
    bool has_minimum;
    double minimum;                 // The percentage of lines that must have run.
    bool (*is_left_out)(Text path); // May be null.
} CoverageOptions;

static inline bool coverage_is_wanted(const CoverageOptions *options)
{
    return options->path || options->has_minimum;
}

// These take the values of --coverage and --fail-under, and fail on one that will not do.
Status coverage_choose_path(Interp *interp, CoverageOptions *options, const char *path);
Status coverage_choose_minimum(Interp *interp, CoverageOptions *options, const char *percentage);

Status coverage_begin(Interp *interp);

// Writes the LCOV file, prints a summary, and fails if the coverage is below the minimum.
Status coverage_end(Interp *interp, const CoverageOptions *options, Stream stream);

bool coverage_is_under_way(const Interp *interp);

// These do nothing unless a measurement is under way.
void coverage_join(Interp *interp);
Status coverage_leave(Interp *interp);

#endif
