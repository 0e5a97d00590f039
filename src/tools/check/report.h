// Writing findings for people, for GitHub Actions, or as SARIF 2.1.0.
#ifndef CMK_TOOLS_CHECK_REPORT_H
#define CMK_TOOLS_CHECK_REPORT_H

#include "tools/check/check.h"

typedef enum { REPORT_TEXT, REPORT_GITHUB, REPORT_SARIF } ReportFormat;

// Start it as {format}. The owner may write out and empty `text` between calls, and frees it.
typedef struct {
    ReportFormat format;
    Buffer text;
    size_t count; // Of findings.
} Report;

void report_begin(Report *report);
void report_add(Report *report, Text path, const Findings *findings);

// `is_complete` says whether every file could be read.
void report_end(Report *report, bool is_complete);

#endif
