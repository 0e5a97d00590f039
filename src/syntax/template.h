// Template: an argument split once into literal text and variable references, with its escapes
// resolved, so that running it again needs no scanning.
#ifndef CMK_SYNTAX_TEMPLATE_H
#define CMK_SYNTAX_TEMPLATE_H

#include "base/value.h"

struct Argument;
struct Script;

// How deep references may nest, as in ${a${b}}.
enum { TEMPLATE_MAX_NESTING = 1000 };

typedef enum {
    PIECE_TEXT,
    PIECE_VARIABLE,    // ${name}
    PIECE_COMPUTED,    // ${name_${with}_references}
    PIECE_ENVIRONMENT, // $ENV{...}
    PIECE_CACHE,       // $CACHE{...}
} PieceKind;

typedef struct Piece {
    PieceKind kind;
    union {
        Text text;          // PIECE_TEXT
        Symbol *variable;   // PIECE_VARIABLE
        struct Piece *name; // The others: the pieces of the name, or null if it is empty.
    };
    struct Piece *next;
} Piece;

typedef enum {
    TEMPLATE_PENDING,
    TEMPLATE_CONSTANT, // Always gives this one value.
    TEMPLATE_VARIABLE, // A lone ${name}.
    TEMPLATE_PIECES,   // Anything else, including unquoted text that splits or vanishes.
    TEMPLATE_BROKEN,   // Malformed, which is an error only if the argument is ever expanded.
} TemplateShape;

typedef struct {
    const char *message; // With a HINT.
    size_t offset;       // Into the argument's text.
    size_t length;
} TemplateError;

typedef struct {
    TemplateShape shape;
    union {
        Value *constant;
        Symbol *variable;
        Piece *pieces;
        const TemplateError *error;
    };
} Template;

// Lets the caller put a symbol of its own behind a plainly written ${name}.
typedef struct Renamer {
    Symbol *(*rename)(struct Renamer *self, Text name); // Null leaves the name alone.
} Renamer;

// Fills in the template of an argument of `script`. `renamer` may be null.
void template_compile(struct Script *script, struct Argument *argument, Renamer *renamer);

// Whether the character may appear unescaped in the name of a reference.
bool is_variable_name_character(char c);

// ${CMAKE_CURRENT_LIST_LINE} is no variable: it stands for the line on which it is written.
#define LINE_PSEUDO_VARIABLE "CMAKE_CURRENT_LIST_LINE"

#endif
