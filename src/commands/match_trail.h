// What a series of matches leaves in CMAKE_MATCH_<n>.
//
// CMake stores every match of a repeated search. All that a script can see afterwards is the last
// one, and that the groups which earlier ones filled are now empty. A trail keeps just that, so the
// variables are written once and no script code can run in the middle of a search.
#ifndef CMK_COMMANDS_MATCH_TRAIL_H
#define CMK_COMMANDS_MATCH_TRAIL_H

#include "eval/matches.h"

// Start it with match_trail_start().
typedef struct {
    size_t count; // Of the matches added.
    size_t group_count;
    Text subject; // Of the last match. Borrowed.
    RegexMatch last;
    unsigned last_filled; // A bit for each group that is not empty.
    unsigned earlier_filled;
} MatchTrail;

void match_trail_start(MatchTrail *trail, const Regex *regex);

static inline void match_trail_add(MatchTrail *trail, Text subject, const RegexMatch *match)
{
    unsigned filled = 0;
    for (size_t group = 0; group < trail->group_count; group++) {
        trail->last.start[group] = match->start[group];
        trail->last.end[group] = match->end[group];
        filled |= (unsigned)(match->start[group] != match->end[group]) << group;
    }
    trail->earlier_filled |= trail->last_filled;
    trail->last_filled = filled;
    trail->subject = subject;
    trail->count++;
}

// Clears the variables and stores the trail in them. `subject` is the text of the last match's
// subject as a value.
void match_trail_store(Interp *interp, const MatchTrail *trail, Value *subject);

// How ^ behaves in a repeated search under the current setting of CMP0186.
RegexAnchoring current_anchoring(const Interp *interp);

#endif
