// The words for file permissions, OWNER_READ and the rest.
#ifndef CMK_COMMANDS_PERMISSIONS_H
#define CMK_COMMANDS_PERMISSIONS_H

#include "eval/command.h"

// The bits of a file's mode that the words stand for together. Fails on a word that is not one.
Status permissions_parse(Interp *interp, Args words, unsigned *permissions);

#endif
