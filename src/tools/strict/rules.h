// The rules of strict mode, and what they share.
//
// A rule must be right nearly always, so each looks at how the code is written, to tell an idiom
// from a slip.
#ifndef CMK_TOOLS_STRICT_RULES_H
#define CMK_TOOLS_STRICT_RULES_H

#include "eval/condition_operators.h"
#include "eval/properties.h"

#define STRICT_NOTE "note: this is an error because of --strict\n"

// reads.c. `foreseen` holds the names that the script knows may be unset.
void check_read(Interp *interp, const Event *read, Properties *foreseen);
void foresee_unset(Interp *interp, Properties *foreseen, Text name);

// splitting.c and operands.c. `index` is that of the event's argument in the running command.
void check_splitting(Interp *interp, const Event *expansion, uint32_t index);
void check_operand(Interp *interp, const Event *expansion, uint32_t index);

// The rest is in rules.c.

// Stops the script with a caret under `span`, unless it is in a standard module.
void strict_fail(Interp *interp, Span span, const char *format, ...) PRINTF_LIKE(3, 4);

// An argument of the running command as it stands in the source, before any macro pasted into it.
// Empty if there is no such argument.
Text written_argument(const Frame *frame, size_t index);

// The first argument that is written just so, or NOT_FOUND.
size_t find_word(const Frame *frame, Text word);

// The name, if the text is one plain ${name} and nothing else; otherwise empty.
Text lone_reference(Text written);

// Whether `text` holds `before`, `name` and `after` in a row.
bool mentions(Text text, const char *before, Text name, const char *after);

// The source of a function or macro.
Text definition_text(const Callable *callable);

// The frame whose code holds the running command, which an indirect call's does not.
const Frame *enclosing_frame(const Interp *interp);

bool is_condition(const Node *node);

// The operator written at this place in a condition; null for an operand or beyond either end.
const Operator *written_operator(const Node *node, size_t index);

// The comparison of which the argument at `index` is one side, or null. Finds the other side.
const Operator *comparison_beside(const Node *node, size_t index, size_t *other);

#endif
