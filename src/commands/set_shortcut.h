// Shortcut "set without splitting".
//
// set() joins its values with semicolons, so splitting an unquoted list first is wasted work
// whenever the join would give the same text back. That is valid for a normal variable, as long as
// no element near the end could be one of set()'s keywords.
#ifndef CMK_COMMANDS_SET_SHORTCUT_H
#define CMK_COMMANDS_SET_SHORTCUT_H

#include "eval/command.h"

Status set_shortcut(Interp *interp, Node *node);

#endif
