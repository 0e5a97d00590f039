// Comments that silence findings: `# cmk: ignore[rule, ...]` and `# cmk: ignore-file[rule, ...]`.
#ifndef CMK_TOOLS_CHECK_SILENCE_H
#define CMK_TOOLS_CHECK_SILENCE_H

#include "tools/check/checker.h"

typedef struct {
    size_t line; // Of code: the comment's own, or the next if it stands alone.
    RuleSet rules;
} Silence;

// In order of line. The caller frees `items`.
typedef struct {
    Silence *items;
    size_t count;
    size_t capacity;
    RuleSet everywhere;
} Silences;

// Also flags the comments that are malformed.
Silences silences_read(Checker *checker);

// Drops the findings that are on a silenced line, or whose command starts or ends on one.
void silences_apply(const Silences *silences, Findings *findings);

#endif
