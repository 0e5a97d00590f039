// Running files and text as scripts.
#ifndef CMK_EVAL_FILES_H
#define CMK_EVAL_FILES_H

#include "eval/interp.h"

typedef enum { OWN_POLICY_SCOPE, NO_POLICY_SCOPE } PolicyScoping;

// Whether there is a file or a bundled module at this path.
bool script_exists(const Interp *interp, const char *path);

// Parses source text, reporting its warnings. Returns null, having reported why, if it is
// malformed.
Script *script_parse(Interp *interp, Value *path, Value *source);

// Reads and parses a file or bundled module, whose path is absolute. Returns null, having reported
// why, if that fails; unless that has halted the script, the caller must add an error of its own.
Script *script_load(Interp *interp, Value *path);

// Runs a script in the current variable scope with CMAKE_CURRENT_LIST_FILE and its kin set, as
// include() does. Returns STATUS_OK, STATUS_ERROR or STATUS_EXIT.
Status script_include(Interp *interp, Script *script, PolicyScoping scoping);

// The same with no policy scope of its own: for the main script (FRAME_FILE) and
// for cmake_language(EVAL) (FRAME_EVAL).
Status script_run(Interp *interp, Script *script, FrameKind kind);

// The files being run, outermost first, as the LISTFILE_STACK property lists them.
Value *script_file_stack(const Interp *interp);

#endif
