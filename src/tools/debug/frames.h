// The call stack as the debugger's user sees it. Frame 0 is the innermost.
#ifndef CMK_TOOLS_DEBUG_FRAMES_H
#define CMK_TOOLS_DEBUG_FRAMES_H

#include "tools/debug/debugger.h"

// Null if there is no such frame, as when no script is running.
const Frame *frame_numbered(const Debugger *debugger, size_t number);

// The selected frame. Complains and returns null if there is none.
const Frame *frame_required(Debugger *debugger);

// "greet("a" "b") at hello.cmake:3", and a newline.
void frame_describe(Buffer *out, const Interp *interp, const Frame *frame);

// For evaluating text as if it stood in this frame, which may be null.
Evaluator frame_evaluator(Debugger *debugger, const Frame *frame);
Evaluator selected_evaluator(Debugger *debugger);

// Does question_print() in the selected frame.
bool frame_print(Debugger *debugger, const char *lead, Text text);

// Reads a number of at least `least`, or gives `usual` for an empty text. Complains and returns
// false if it is anything else.
bool debugger_read_number(Debugger *debugger, Text text, size_t least, size_t usual,
                          size_t *number);

#endif
