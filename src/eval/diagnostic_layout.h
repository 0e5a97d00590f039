// How a diagnostic looks. The frame is CMake's, byte for byte, because editors and CI parse it.
#ifndef CMK_EVAL_DIAGNOSTIC_LAYOUT_H
#define CMK_EVAL_DIAGNOSTIC_LAYOUT_H

#include "eval/diagnostic.h"

void diagnostic_layout(const Interp *interp, const Diagnostic *diagnostic, Buffer *out);

#endif
