// The modules in this folder, compiled into the program by embed.sh.
#ifndef CMK_MODULES_BUNDLED_H
#define CMK_MODULES_BUNDLED_H

#include "eval/interp.h"

extern const BundledModule bundled_modules[];

#endif
