#include "formats/archive/deflate.h"

#include "base/memory.h"
#include "formats/archive/deflate_block.h"
#include "formats/endian.h"

// How hard a level looks for matches.
typedef struct {
    bool is_lazy;    // Whether it gives a match up for a longer one that starts a byte later.
    size_t good;     // With a match this long in hand, it looks only a quarter as hard for that.
    size_t patience; // From this length on it does not look, or if greedy does not index the match.
    size_t excellent; // A match this long ends the search.
    size_t tries;
} Effort;

static const Effort efforts[] = {
    [1] = {false, 4, 4, 8, 4},        [2] = {false, 4, 5, 16, 8},
    [3] = {false, 4, 6, 32, 32},      [4] = {true, 4, 4, 16, 16},
    [5] = {true, 8, 16, 32, 32},      [6] = {true, 8, 16, 128, 128},
    [7] = {true, 8, 32, 128, 256},    [8] = {true, 32, 128, 258, 1024},
    [9] = {true, 32, 258, 258, 4096},
};

enum {
    DEFAULT_LEVEL = 6,
    HASH_SIZE = 32768,
    INPUT_SIZE = 2 * DEFLATE_WINDOW,
    LOOKAHEAD = LONGEST_MATCH + SHORTEST_MATCH + 1, // What one step may need to see.
    FARTHEST_MATCH = DEFLATE_WINDOW - LOOKAHEAD,
    FARTHEST_SHORT_MATCH = 4096, // Beyond it, three literals are cheaper.
};

typedef struct {
    size_t length; // Below SHORTEST_MATCH for none.
    size_t distance;
} Match;

#define NO_MATCH ((Match){SHORTEST_MATCH - 1, 0})

typedef struct {
    ByteSink sink;
    Effort effort;
    size_t position, filled; // In `input`.
    bool is_holding;         // Whether the byte before `position` is still to be encoded.
    Match held;              // The match that starts at that byte.

    // Chains of the positions whose next three bytes have one hash, latest first. Zero ends them.
    uint16_t latest[HASH_SIZE];
    uint16_t earlier[DEFLATE_WINDOW];

    char input[INPUT_SIZE + 8]; // Matches are compared in whole words.
    DeflateBlock block;
} Deflater;

// Adds a position to its chain, and returns the one before it there.
static inline size_t index_position(Deflater *self, size_t position)
{
    if (self->filled - position < SHORTEST_MATCH)
        return 0;
    const uint8_t *bytes = (const uint8_t *)self->input + position;
    size_t hash = (size_t)(bytes[0] << 10 ^ bytes[1] << 5 ^ bytes[2]) % HASH_SIZE;
    uint16_t previous = self->latest[hash];
    self->earlier[position % DEFLATE_WINDOW] = previous;
    self->latest[hash] = (uint16_t)position;
    return previous;
}

static void index_up_to(Deflater *self, size_t end)
{
    for (size_t position = self->position + 1; position < end; position++)
        index_position(self, position);
}

static inline size_t common_length(const char *a, const char *b, size_t most)
{
    size_t length = 0;
    while (length < most &&
           little_endian_read_word(a + length) == little_endian_read_word(b + length))
        length += 8;
    while (length < most && a[length] == b[length])
        length++;
    return length < most ? length : most;
}

// The longest match at the current position, if that is longer than `to_beat`.
static inline Match find_match(const Deflater *self, size_t candidate, size_t to_beat)
{
    size_t position = self->position;
    size_t most = self->filled - position < LONGEST_MATCH ? self->filled - position : LONGEST_MATCH;
    if (candidate == 0 || position - candidate > FARTHEST_MATCH || to_beat >= most)
        return NO_MATCH;
    size_t enough = self->effort.excellent < most ? self->effort.excellent : most;
    size_t tries = to_beat >= self->effort.good ? self->effort.tries / 4 : self->effort.tries;
    size_t horizon = position > FARTHEST_MATCH ? position - FARTHEST_MATCH : 0;
    const char *here = self->input + position;
    Match best = NO_MATCH;
    do {
        // Most candidates fail on the bytes that would make them longer than the best so far.
        const char *there = self->input + candidate;
        if (memcmp(there + to_beat - 1, here + to_beat - 1, 2) == 0) {
            size_t length = common_length(here, there, most);
            if (length > to_beat) {
                best = (Match){length, position - candidate};
                to_beat = length;
                if (length >= enough)
                    break;
            }
        }
        candidate = self->earlier[candidate % DEFLATE_WINDOW];
    } while (candidate > horizon && --tries > 0);
    return best;
}

static void step_greedily(Deflater *self)
{
    Match match = find_match(self, index_position(self, self->position), NO_MATCH.length);
    if (match.length < SHORTEST_MATCH) {
        deflate_block_add_literal(&self->block, self->input[self->position++]);
        return;
    }
    deflate_block_add_match(&self->block, match.distance, match.length);
    if (match.length <= self->effort.patience)
        index_up_to(self, self->position + match.length);
    self->position += match.length;
}

static void step_lazily(Deflater *self)
{
    size_t candidate = index_position(self, self->position);
    Match held = self->held;
    Match match =
        held.length < self->effort.patience ? find_match(self, candidate, held.length) : NO_MATCH;
    if (match.length == SHORTEST_MATCH && match.distance > FARTHEST_SHORT_MATCH)
        match = NO_MATCH;
    self->held = match;
    if (held.length >= SHORTEST_MATCH && match.length < SHORTEST_MATCH) {
        deflate_block_add_match(&self->block, held.distance, held.length);
        index_up_to(self, self->position + held.length - 1);
        self->position += held.length - 1;
        self->is_holding = false;
        return;
    }
    if (self->is_holding)
        deflate_block_add_literal(&self->block, self->input[self->position - 1]);
    self->is_holding = true;
    self->position++;
}

static void write_block(Deflater *self, bool is_last)
{
    size_t end = self->position - self->is_holding;
    size_t covered = self->block.covered;
    deflate_block_write(&self->block, covered <= end ? self->input + end - covered : NULL, is_last);
}

static void compress_input(Deflater *self, size_t lookahead)
{
    while (self->filled - self->position >= lookahead) {
        if (self->effort.is_lazy)
            step_lazily(self);
        else
            step_greedily(self);
        if (self->block.count == BLOCK_CAPACITY)
            write_block(self, false);
    }
}

static void slide_positions(uint16_t positions[static DEFLATE_WINDOW])
{
    for (size_t i = 0; i < DEFLATE_WINDOW; i++)
        positions[i] = positions[i] >= DEFLATE_WINDOW ? positions[i] - DEFLATE_WINDOW : 0;
}

// Drops the first half of the input, which no match can reach any more.
static void slide_window(Deflater *self)
{
    _Static_assert((int)HASH_SIZE == (int)DEFLATE_WINDOW, "both tables slide alike");
    memcpy(self->input, self->input + DEFLATE_WINDOW, DEFLATE_WINDOW);
    self->position -= DEFLATE_WINDOW;
    self->filled -= DEFLATE_WINDOW;
    slide_positions(self->latest);
    slide_positions(self->earlier);
}

static void consume_and_deflate(ByteSink *sink, Text bytes)
{
    Deflater *self = (Deflater *)sink;
    while (bytes.length > 0) {
        size_t room = INPUT_SIZE - self->filled;
        size_t count = bytes.length < room ? bytes.length : room;
        memcpy(self->input + self->filled, bytes.bytes, count);
        self->filled += count;
        bytes = text_from(bytes, count);
        compress_input(self, LOOKAHEAD);
        if (self->filled == INPUT_SIZE)
            slide_window(self);
    }
}

static void finish_deflating(ByteSink *sink)
{
    Deflater *self = (Deflater *)sink;
    compress_input(self, 1);
    if (self->is_holding)
        deflate_block_add_literal(&self->block, self->input[self->position - 1]);
    self->is_holding = false;
    write_block(self, true);
    free(self);
}

ByteSink *deflate_open(ByteSink *out, int level)
{
    Deflater *self = memory_zeroed(1, sizeof *self);
    self->sink = (ByteSink){consume_and_deflate, finish_deflating, out->error};
    self->effort = efforts[level == 0 ? DEFAULT_LEVEL : level];
    self->held = NO_MATCH;
    self->block.out = out;
    return &self->sink;
}
