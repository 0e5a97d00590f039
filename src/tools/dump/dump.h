// Dumps: a script as the lexer and the parser see it, for a learner or for another tool.
#ifndef CMK_TOOLS_DUMP_DUMP_H
#define CMK_TOOLS_DUMP_DUMP_H

#include "syntax/ast.h"

typedef enum { DUMP_TEXT, DUMP_JSON } DumpFormat;

// Appends the tokens of any source within SOURCE_MAX_LENGTH, and returns whether all are well
// formed. `name` is what the JSON calls the file.
bool dump_tokens(Text name, const Value *source, DumpFormat format, Buffer *out);

// Appends the tree of a script that has been parsed.
void dump_tree(Text name, Script *script, DumpFormat format, Buffer *out);

#endif
