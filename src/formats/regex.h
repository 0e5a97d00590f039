// Regular expressions in CMake's dialect, with the match that backtracking would choose.
//
// As in CMake, a NUL ends the pattern and the subject. A search takes time in proportion to the
// length of the subject times that of the pattern at worst, and no C stack in proportion to either.
#ifndef CMK_FORMATS_REGEX_H
#define CMK_FORMATS_REGEX_H

#include "base/buffer.h"

// The whole match and the groups that CMAKE_MATCH_<n> can name.
enum { REGEX_GROUPS = 10 };

typedef struct Regex Regex;

// Offsets into the subject. Both are NOT_FOUND for a group that took no part in the match.
typedef struct {
    size_t start[REGEX_GROUPS];
    size_t end[REGEX_GROUPS];
} RegexMatch;

typedef struct {
    const char *reason; // A constant phrase, such as "this ( is never closed".
    size_t offset;      // Into the pattern.
} RegexError;

// Returns null and fills in `error` if the pattern is malformed.
Regex *regex_compile(Text pattern, RegexError *error);

// Accepts null.
void regex_free(Regex *regex);

// Finds the leftmost match that starts at or after `from`. ^ matches only at offset zero.
bool regex_search(Regex *regex, Text subject, size_t from, RegexMatch *match);

// Whether there is a match anywhere.
bool regex_matches(Regex *regex, Text subject);

// How many of a match's groups the pattern can fill, counting the whole match.
size_t regex_group_count(const Regex *regex);

// Appends a pattern that matches exactly this text.
void regex_quote(Buffer *out, Text text);

typedef enum {
    ANCHOR_AT_START,   // ^ matches only at offset zero.
    ANCHOR_AFTER_EACH, // It matches where the previous match ended.
} RegexAnchoring;

// Finds one match after another. They do not overlap, and an empty one is not found twice:
//
//     RegexScan scan;
//     regex_scan_start(&scan, regex, subject, ANCHOR_AT_START);
//     while (regex_scan_next(&scan))
//         use(&scan.match);
//     regex_scan_end(&scan);
typedef struct {
    RegexMatch match; // Valid while the last call found one. The other fields are private.
    Regex *regex;
    Text subject;
    RegexAnchoring anchoring;
    size_t from;       // Where the next search begins.
    size_t anchor;     // Where ^ matches.
    size_t barred_end; // Where a match may not end, because an empty one has; or NOT_FOUND.
    ptrdiff_t budget;  // Steps left before it pays to remember the states that were tried.
    uint8_t *tried;    // Those states, a row of bits for each offset; null until then.
} RegexScan;

void regex_scan_start(RegexScan *scan, Regex *regex, Text subject, RegexAnchoring anchoring);
bool regex_scan_next(RegexScan *scan);
void regex_scan_end(RegexScan *scan);

// Moves on past up to `most` matches that follow the current one directly and have its length and
// groups at the same places. Returns how many; for most patterns it cannot tell, and returns zero.
size_t regex_scan_skip_alike(RegexScan *scan, size_t most);

#endif
