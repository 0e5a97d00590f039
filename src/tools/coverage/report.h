// Showing coverage: as LCOV for tools, and as a table for people.
#ifndef CMK_TOOLS_COVERAGE_REPORT_H
#define CMK_TOOLS_COVERAGE_REPORT_H

#include "eval/interp.h"
#include "tools/coverage/counts.h"

typedef struct {
    size_t hit, found;
} Ratio;

// Rounded down to a tenth, so that only all of them make 100. Nothing found is 100 too.
double ratio_percentage(Ratio ratio);

void coverage_format_lcov(Buffer *out, const CoveredFiles *files);

// Returns the total of the lines.
Ratio coverage_format_summary(Buffer *out, const Interp *interp, const CoveredFiles *files);

#endif
