// What the parts of the narration share. explain.c decides which events are told, and hands each to
// the part that puts it into words.
#ifndef CMK_TOOLS_EXPLAIN_NARRATOR_H
#define CMK_TOOLS_EXPLAIN_NARRATOR_H

#include "eval/condition_plan.h"
#include "tools/explain/page.h"

// A variable that was looked up on the way to an argument or to a step of a condition.
typedef struct {
    Value *name;
    Value *value; // Null if it is undefined.
    Place place;
} Lookup;

enum { MOST_LOOKUPS = 4 };

typedef struct {
    Page page;
    const Node *shown; // The command whose line was printed last.
    Lookup lookups[MOST_LOOKUPS];
    size_t lookup_count;
    Values scopes; // What to call each open scope, outermost first.

    // Changes that come in bursts are gathered, and told together.
    bool has_matched;      // CMAKE_MATCH_<n>
    Values loop_variables; // Set by foreach().
    Values module_changes; // Names of variables that a standard module set.
    Value *keyword;        // cmake_parse_arguments(): the latest keyword, if any,
    Value *receiver;       // the variable that is being filled,
    Values received;       // the words for it,
    Values left_undefined; // and the variables that got none.
} Narrator;

// commands.c: commands and their arguments.

// Prints the running command as written, and as a macro has changed it.
void tell_command(Narrator *narrator);
void tell_argument(Narrator *narrator, const Event *event);
void lookups_add(Narrator *narrator, const Event *event);
const Lookup *lookups_find(const Narrator *narrator, Text name);
void lookups_clear(Narrator *narrator);

// conditions.c

// `results` is where the first step of this condition put its result; the others follow it.
void tell_step(Narrator *narrator, const Event *event, const Operand *results);
void tell_branch(Narrator *narrator, const Event *event);

// variables.c

void tell_write(Narrator *narrator, const Event *event);
void tell_matches(Narrator *narrator);

// Prints the loop's line again with its variables, for a new round or for its end.
void tell_loop_variables(Narrator *narrator);

// Remembers a change made by a standard module, to tell what is left of it when the module ends.
void module_changes_add(Narrator *narrator, const Event *event);
void tell_module_changes(Narrator *narrator);

// keywords.c: cmake_parse_arguments().

void keywords_add(Narrator *narrator, const Event *event);
void tell_keyword(Narrator *narrator);
void tell_left_undefined(Narrator *narrator);

// calls.c: frames and scopes. The innermost frame is the one that begins or ends.

void tell_frame_enter(Narrator *narrator, bool is_skipped);
void tell_frame_leave(Narrator *narrator);
void tell_function_leave(Narrator *narrator);
void tell_definition(Narrator *narrator, Args args);
void tell_scope_enter(Narrator *narrator);
void tell_scope_leave(Narrator *narrator);

// To be called for every scope, told or not.
void scopes_push(Narrator *narrator);
void scopes_pop(Narrator *narrator);

// What to call the innermost scope, or for `outward` 1 its parent.
const char *scope_name(const Narrator *narrator, size_t outward);

#endif
