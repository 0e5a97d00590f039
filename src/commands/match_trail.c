#include "commands/match_trail.h"

#include "eval/variables.h"

void match_trail_start(MatchTrail *trail, const Regex *regex)
{
    trail->count = 0;
    trail->group_count = regex_group_count(regex);
    trail->last_filled = trail->earlier_filled = 0;
    for (size_t group = 0; group < REGEX_GROUPS; group++)
        trail->last.start[group] = trail->last.end[group] = NOT_FOUND;
}

// Clearing a match empties each defined variable up to its highest group, whoever set that.
static void clear_earlier_matches(Interp *interp, const MatchTrail *trail)
{
    for (unsigned group = 0; trail->earlier_filled >> group != 0; group++) {
        if (trail->last_filled >> group & 1)
            continue;
        char name[] = "CMAKE_MATCH_n";
        name[strlen(name) - 1] = (char)('0' + group);
        if (trail->earlier_filled >> group & 1 || variable_get_named(interp, text_of(name)))
            variable_set_named(interp, text_of(name), value_retain(interp->empty));
    }
}

void match_trail_store(Interp *interp, const MatchTrail *trail, Value *subject)
{
    matches_clear(interp);
    clear_earlier_matches(interp, trail);
    if (trail->count > 0)
        matches_store(interp, subject, &trail->last);
}

RegexAnchoring current_anchoring(const Interp *interp)
{
    return policy_state(interp, 186) == POLICY_NEW ? ANCHOR_AT_START : ANCHOR_AFTER_EACH;
}
