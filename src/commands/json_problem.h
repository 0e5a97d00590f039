// What can go wrong in string(JSON). Each problem is told in two ways: in CMake's exact words for
// ERROR_VARIABLE, which scripts test, and as a diagnostic for people.
#ifndef CMK_COMMANDS_JSON_PROBLEM_H
#define CMK_COMMANDS_JSON_PROBLEM_H

#include "eval/interp.h"
#include "formats/json.h"

typedef enum {
    JSON_MISSING_ARGUMENT, // `wanted` is CMake's name for it.
    JSON_UNKNOWN_MODE,
    JSON_MALFORMED,      // See `error`.
    JSON_NO_SUCH_MEMBER, // Of `subject`.
    JSON_NOT_AN_INDEX,
    JSON_INDEX_TOO_LARGE, // It must be below `limit`.
    JSON_PATH_ENDS_EARLY, // At `subject`, which has no entries.
    JSON_WRONG_TYPE,      // The mode needs `wanted`, not `subject`.
} JsonProblemKind;

// All borrowed.
typedef struct {
    JsonProblemKind kind;
    Value *culprit; // For the mode's own problems, the mode.
    Args path; // As far as it was followed, the step that failed included. Null items for none.
    const Json *subject;
    const char *wanted;
    uint64_t limit;
    JsonError error;
} JsonProblem;

// What the output variable and the error variable receive.
Value *json_problem_result(const JsonProblem *problem);
Value *json_problem_message(const JsonProblem *problem);

// Reports a fatal error. `modes` serve to suggest one for a misspelt word.
COLD Status json_problem_report(Interp *interp, const JsonProblem *problem, const Keyword *modes);

#endif
