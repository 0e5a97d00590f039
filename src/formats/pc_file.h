// Reading pkg-config's .pc files: lines of `variable=value` and `Keyword: value`.
#ifndef CMK_FORMATS_PC_FILE_H
#define CMK_FORMATS_PC_FILE_H

#include "base/arena.h"
#include "base/buffer.h"
#include "base/table.h"

// A variable can double in size on every line, so all the text of a file's values is bounded.
enum { PC_EXPANSION_LIMIT = 16 << 20 };

typedef enum {
    PC_STRICT,      // Nothing may be given twice, nor a variable made from an undefined one.
    PC_PERMISSIVE,  // A repeated variable is replaced, and a repeated keyword continued.
    PC_BEST_EFFORT, // The same, and whatever precedes a mistake counts as the whole file.
} PcStrictness;

// Start it as {0}; end with pc_file_free().
typedef struct {
    Table variables;
    Table keywords;
    Arena arena;
} PcFile;

// Defines a variable before the file is read.
void pc_file_define(PcFile *file, Text name, Text value);

// On failure, appends to `problem` a phrase that says what is wrong and on which line.
bool pc_file_parse(PcFile *file, Text source, PcStrictness strictness, Buffer *problem);

// A keyword's value with its variables expanded; empty if the file lacks it.
Text pc_file_keyword(const PcFile *file, const char *name);

// Appends the compiler flags, whose keyword has two spellings.
void pc_file_cflags(const PcFile *file, bool is_private, Buffer *out);

void pc_file_free(PcFile *file);

#endif
