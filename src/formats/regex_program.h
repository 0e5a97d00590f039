// A compiled regular expression: what regex_compile.c writes, regex_plan.c annotates and
// regex_match.c runs. `a*(b|c)+` becomes:
//
//     0  RUN a
//     1  OPEN 1
//     2  SPLIT 5      try 3, and failing that 5
//     3  BYTE b
//     4  JUMP 6
//     5  BYTE c
//     6  CLOSE 1
//     7  LOOP 1       try 1, and failing that 8
//     8  MATCH
//
// The dialect refuses a loop that could go round without consuming a byte. The planner and the
// matcher both rely on that.
#ifndef CMK_FORMATS_REGEX_PROGRAM_H
#define CMK_FORMATS_REGEX_PROGRAM_H

#include "formats/regex.h"

// NUL stands for the end of the subject, so no instruction consumes it.
typedef struct {
    uint64_t words[4];
} ByteSet;

static inline bool byte_set_has(const ByteSet *set, unsigned char byte)
{
    return set->words[byte / 64] >> (byte % 64) & 1;
}

static inline void byte_set_add(ByteSet *set, unsigned char byte)
{
    set->words[byte / 64] |= UINT64_C(1) << (byte % 64);
}

// The bytes other than NUL that the set lacks.
static inline ByteSet byte_set_complement(ByteSet set)
{
    return (ByteSet){{~(set.words[0] | 1), ~set.words[1], ~set.words[2], ~set.words[3]}};
}

typedef enum {
    OP_BYTE,  // Consumes one byte of `set`.
    OP_RUN,   // Consumes as many as there are, and gives them back one by one.
    OP_BEGIN, // ^
    OP_END,   // $
    OP_OPEN,  // Notes where `group` starts.
    OP_CLOSE,
    OP_SPLIT, // Goes on, and failing that jumps forward.
    OP_LOOP,  // Jumps back, and failing that goes on.
    OP_JUMP,
    OP_MATCH,
} Opcode;

enum { NO_BYTE = -1, NO_MEMO = -1 };

typedef struct {
    Opcode op;
    int jump; // Relative, so that a stretch of code can be moved.
    int group;
    int memo; // Which bit records that this choice has been tried at an offset; or NO_MEMO.
    ByteSet set;

    // From the planner.
    ByteSet first;      // A match can go on from here only if the next byte is one of these.
    bool is_anchored;   // It can only by way of a ^.
    bool is_possessive; // Giving back part of the run cannot help.
    int stop;           // The one byte that ends the run (NUL always does), or NO_BYTE.
} Instruction;

// An entry on the matcher's stack: a way not taken yet, or a change to undo on returning to one.
typedef struct {
    const Instruction *resume; // Null for a change.
    size_t at;                 // The offset at which to resume, or the old content of `changed`.
    union {
        size_t lowest; // After a run, every offset from `at` down to this one is a way.
        size_t *changed;
    };
} Retreat;

struct Regex {
    struct {
        Instruction *items;
        size_t count, capacity;
    } code;
    size_t group_count;
    size_t memo_count;

    // From the planner.
    char prefix[16]; // Every match starts with these bytes.
    size_t prefix_length;
    const Instruction *leading_run; // The x* or x+ with which every match starts, or null.

    // For a pattern of single bytes only, perhaps followed by $.
    size_t width; // The length of every match; zero for other patterns.
    bool ends_subject;
    const ByteSet **places; // What may stand at each offset of a match.
    RegexMatch shape;       // The match if it started at offset 0.

    // Kept between searches, so that they need not allocate.
    Retreat *stack;
    size_t stack_capacity;
};

// Works out the facts that let the matcher skip ways that cannot lead to a match.
void regex_plan(Regex *regex);

#endif
