// Reading a built-in's keyword arguments by its table of keywords.
//
//     enum { READ_OFFSET, READ_HEX, READ_KEYWORD_COUNT };
//     static const Keyword read_keywords[] = {
//         [READ_OFFSET] = {"OFFSET", KEYWORD_VALUE}, [READ_HEX] = {"HEX", KEYWORD_FLAG}, {0}};
#ifndef CMK_COMMANDS_KEYWORDS_H
#define CMK_COMMANDS_KEYWORDS_H

#include "eval/command.h"

// A keyword with the arguments that it took. All borrowed.
typedef struct {
    size_t id;   // Its index in the table; NOT_FOUND for an argument that belongs to no keyword.
    Value *word; // The keyword, or that stray argument. Null if the keyword was not given.
    Args values; // None for a flag, or if the next argument was a keyword too.
} Clause;

// Takes the next clause off the front of `rest`; false if nothing is left. For commands in which
// order or repetition matters, or which put up with stray arguments.
bool clause_next(const Keyword *keywords, Args *rest, Clause *clause);

// Fills in `clauses`, which has a place for each keyword; of a repeated keyword the last counts.
// Fails on a stray argument and on a KEYWORD_VALUE without its value.
Status keywords_parse(Interp *interp, const Keyword *keywords, Args args, Clause clauses[]);

// The value of a KEYWORD_VALUE, or null.
static inline Value *clause_value(const Clause *clause)
{
    return clause->values.count > 0 ? clause->values.items[0] : NULL;
}

// The same where an empty value counts as none, so that scripts can pass on their own options
// unchecked.
static inline Value *clause_nonempty_value(const Clause *clause)
{
    Value *value = clause_value(clause);
    return value && value->length > 0 ? value : NULL;
}

// Finds the index of `word` among the keywords, or fails with a suggestion. `what` is as for
// fail_unknown_word().
Status keyword_choose(Interp *interp, const Keyword *keywords, Value *word, const char *what,
                      size_t *id);

#endif
