// The grammar of blocks: which commands open, divide and close them.
#ifndef CMK_SYNTAX_BLOCKS_H
#define CMK_SYNTAX_BLOCKS_H

#include "syntax/ast.h"
#include "syntax/problem.h"

enum { BLOCKS_MAX_NESTING = 2000 };

// Turns the script's flat chain of commands into a tree, or adds a problem and returns false.
bool fold_blocks(Script *script, Problems *problems);

// The kind of node that a command of this lower-case name makes.
NodeKind node_kind_of(Text name);

#endif
