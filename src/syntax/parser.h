// The parser: builds the syntax tree of a script and checks that its blocks nest.
#ifndef CMK_SYNTAX_PARSER_H
#define CMK_SYNTAX_PARSER_H

#include "syntax/ast.h"
#include "syntax/problem.h"

// Parses the script's source into its `first`. After an error it returns false and leaves no tree.
bool parse_script(Script *script, Problems *problems);

// Whether the text has the form of a command's name: letters, digits and _, with no digit first.
bool is_identifier(Text text);

#endif
