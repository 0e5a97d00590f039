// Signature: the keywords that a call of cmake_parse_arguments() declares, with their variables.
#ifndef CMK_COMMANDS_SIGNATURE_H
#define CMK_COMMANDS_SIGNATURE_H

#include "eval/interp.h"

typedef struct {
    Text name;
    KeywordKind kind;
    Symbol *variable; // <prefix>_<name>; pinned.
} Declared;

// The prefix, then the lists of options, one-value keywords and multi-value keywords.
enum { SIGNATURE_PARTS = 4 };

// Two results that every signature has come first, though no argument can name them.
enum { SIGNATURE_UNPARSED, SIGNATURE_LACKING, SIGNATURE_DECLARED };

typedef struct {
    Value *parts[SIGNATURE_PARTS];
    Value *truths[2]; // "FALSE" and "TRUE".
    bool is_kept;
    uint64_t initials; // A bit for the first byte of each keyword, which rules out most words.
    size_t count;
    Declared keywords[]; // In the order of the parts.
} Signature;

// Reads the first four of `parts`, and warns of a keyword that is declared twice. Close the result
// before the command ends.
Signature *signature_open(Interp *interp, Args parts);
void signature_close(Signature *signature);

static inline uint64_t signature_initial(Text word)
{
    return word.length > 0 ? UINT64_C(1) << (word.bytes[0] & 63) : 0;
}

// The index of the keyword that the word names, or NOT_FOUND.
static inline size_t signature_find(const Signature *signature, Text word)
{
    if (!(signature->initials & signature_initial(word)))
        return NOT_FOUND;
    for (size_t i = SIGNATURE_DECLARED; i < signature->count; i++)
        if (text_equal(signature->keywords[i].name, word))
            return i;
    return NOT_FOUND;
}

#endif
