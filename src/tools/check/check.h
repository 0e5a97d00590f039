// The static checker: finds mistakes in a script by reading it. Nothing is run, and no other file
// is consulted, so a file's findings do not depend on what is checked along with it.
#ifndef CMK_TOOLS_CHECK_CHECK_H
#define CMK_TOOLS_CHECK_CHECK_H

#include "syntax/source.h"
#include "tools/check/rules.h"

typedef struct {
    RuleSet rules;
    Text min_version; // Replaces what cmake_minimum_required() says, unless it is empty.
} CheckSettings;

typedef struct {
    RuleId rule;
    FindingSeverity severity;
    char *message; // One line.
    Span span;
    Position start, end;            // Of the span; `end` is just past it.
    uint32_t first_line, last_line; // Of the command concerned; zero if there is none.
} Finding;

// Start it as {0}.
typedef struct {
    Finding *items;
    size_t count;
    size_t capacity;
    bool is_unparsed;
    bool is_of_template; // It does not parse, and looks like an input of configure_file().
} Findings;

// Fills the empty `findings`, in source order and without those that comments silence.
void check_source(const CheckSettings *settings, Value *source, Findings *findings);

void findings_free(Findings *findings);

#endif
