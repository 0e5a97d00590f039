#include "formats/archive/inflate.h"

#include "base/memory.h"
#include "formats/archive/huffman.h"
#include "formats/endian.h"

typedef struct {
    uint64_t bits; // The next is the lowest. Past the end of the input they are zeros.
    int count;     // Negative once more have been taken than the input had.
    const char *next, *end;
} BitReader;

enum { QUICK_BITS = 10, NO_SYMBOL = 0xFFFF };

typedef struct {
    // By the next bits of input: the symbol times 16 plus its length, or zero for a longer code.
    uint16_t quick[1 << QUICK_BITS];
    uint16_t of_length[LONGEST_CODE + 1];
    uint16_t symbols[FIXED_LITERAL_SYMBOLS]; // In the order of their codes.
} Decoder;

typedef enum { BETWEEN_BLOCKS, IN_STORED_BLOCK, IN_CODED_BLOCK } InflateState;

// The output follows a window of earlier bytes. A match may start just before the end of its room,
// and is copied in whole words.
enum { OUTPUT_END = DEFLATE_WINDOW + STREAM_CHUNK_SIZE, OUTPUT_SLACK = LONGEST_MATCH + 8 };

typedef struct {
    ByteSource source;
    ByteSource *in;
    BitReader reader;
    InflateState state;
    bool is_last_block;
    size_t stored_left;
    Decoder literals, distances;
    size_t filled;
    char output[OUTPUT_END + OUTPUT_SLACK];
} Inflater;

static bool next_chunk(BitReader *reader, ByteSource *in)
{
    Text chunk = source_take(in, UINT64_MAX);
    reader->next = chunk.bytes;
    reader->end = chunk.bytes + chunk.length;
    return chunk.length > 0;
}

// By value, so that the caller's reader can stay in registers.
static NOINLINE BitReader refilled_by_bytes(BitReader reader, ByteSource *in)
{
    while (reader.count < 56 && (reader.next < reader.end || next_chunk(&reader, in))) {
        reader.bits |= (uint64_t)(uint8_t)*reader.next++ << reader.count;
        reader.count += 8;
    }
    return reader;
}

// Leaves at least 56 bits, which is enough for a whole match, unless the input ends.
static inline void refill(BitReader *reader, ByteSource *in)
{
    if (UNLIKELY(reader->end - reader->next < 8)) {
        *reader = refilled_by_bytes(*reader, in);
        return;
    }
    reader->bits |= little_endian_read_word(reader->next) << reader->count;
    reader->next += (63 - reader->count) >> 3;
    reader->count |= 56;
}

static inline unsigned take_bits(BitReader *reader, unsigned count)
{
    unsigned bits = (unsigned)reader->bits & ((1U << count) - 1);
    reader->bits >>= count;
    reader->count -= (int)count;
    return bits;
}

static inline unsigned take_in_range(BitReader *reader, DeflateRange range)
{
    return range.first + take_bits(reader, range.extra_bits);
}

static unsigned read_bits(Inflater *self, unsigned count)
{
    refill(&self->reader, self->in);
    return take_bits(&self->reader, count);
}

static void skip_to_whole_byte(BitReader *reader)
{
    take_bits(reader, (unsigned)reader->count % 8);
}

// The zeros past the end of the input look like damage too, so that is ruled out first.
static bool fail_on_data(Inflater *self, const char *what)
{
    if (self->reader.count < 0)
        return archive_fail_truncated(self->source.error);
    return archive_fail_damaged(self->source.error, "its compressed data has %s", what);
}

static bool build_decoder(Inflater *self, Decoder *decoder, const uint8_t lengths[], size_t count)
{
    uint16_t codes[FIXED_LITERAL_SYMBOLS];
    if (!huffman_assign_codes(lengths, count, codes))
        return fail_on_data(self, "an impossible Huffman code");
    *decoder = (Decoder){0};
    for (size_t symbol = 0; symbol < count; symbol++)
        decoder->of_length[lengths[symbol]]++;
    size_t place[LONGEST_CODE + 1] = {0};
    for (size_t length = 1; length < LONGEST_CODE; length++)
        place[length + 1] = place[length] + decoder->of_length[length];
    for (size_t symbol = 0; symbol < count; symbol++) {
        size_t length = lengths[symbol];
        if (length == 0)
            continue;
        decoder->symbols[place[length]++] = (uint16_t)symbol;
        if (length > QUICK_BITS)
            continue;
        for (size_t bits = codes[symbol]; bits < 1 << QUICK_BITS; bits += (size_t)1 << length)
            decoder->quick[bits] = (uint16_t)(symbol << 4 | length);
    }
    return true;
}

// Finds what `quick` would hold, a bit at a time: the codes of one length are consecutive numbers.
static NOINLINE unsigned decode_long_code(const Decoder *decoder, uint64_t bits)
{
    unsigned code = 0;
    unsigned first = 0;
    unsigned passed = 0;
    for (unsigned length = 1; length <= LONGEST_CODE; length++, bits >>= 1) {
        code = code << 1 | (unsigned)(bits & 1);
        unsigned count = decoder->of_length[length];
        if (code - first < count)
            return (unsigned)decoder->symbols[passed + code - first] << 4 | length;
        passed += count;
        first = (first + count) << 1;
    }
    return NO_SYMBOL << 4;
}

static inline unsigned take_symbol(BitReader *reader, const Decoder *decoder)
{
    unsigned found = decoder->quick[reader->bits & ((1 << QUICK_BITS) - 1)];
    if (UNLIKELY(found == 0))
        found = decode_long_code(decoder, reader->bits);
    take_bits(reader, found & 15);
    return found >> 4;
}

static bool read_code_lengths(Inflater *self, const Decoder *decoder, uint8_t lengths[],
                              size_t count)
{
    for (size_t at = 0; at < count;) {
        refill(&self->reader, self->in);
        unsigned symbol = take_symbol(&self->reader, decoder);
        if (symbol < REPEAT_PREVIOUS) {
            lengths[at++] = (uint8_t)symbol;
            continue;
        }
        if (symbol == NO_SYMBOL || (symbol == REPEAT_PREVIOUS && at == 0))
            return fail_on_data(self, "an invalid code length");
        size_t run = take_in_range(&self->reader, deflate_repeat_ranges[symbol - REPEAT_PREVIOUS]);
        if (run > count - at)
            return fail_on_data(self, "too many code lengths");
        memset(lengths + at, symbol == REPEAT_PREVIOUS ? lengths[at - 1] : 0, run);
        at += run;
    }
    return true;
}

static bool read_dynamic_codes(Inflater *self)
{
    size_t literals = FIRST_LENGTH_SYMBOL + read_bits(self, 5);
    size_t distances = 1 + read_bits(self, 5);
    size_t listed = 4 + read_bits(self, 4);
    uint8_t lengths[FIXED_LITERAL_SYMBOLS + 32] = {0};
    for (size_t i = 0; i < listed; i++)
        lengths[deflate_header_order[i]] = (uint8_t)read_bits(self, 3);
    Decoder header;
    return build_decoder(self, &header, lengths, HEADER_SYMBOLS) &&
           read_code_lengths(self, &header, lengths, literals + distances) &&
           build_decoder(self, &self->literals, lengths, literals) &&
           build_decoder(self, &self->distances, lengths + literals, distances);
}

static bool use_fixed_codes(Inflater *self)
{
    uint8_t literals[FIXED_LITERAL_SYMBOLS];
    uint8_t distances[DISTANCE_SYMBOLS];
    deflate_fixed_lengths(literals, distances);
    return build_decoder(self, &self->literals, literals, sizeof literals) &&
           build_decoder(self, &self->distances, distances, sizeof distances);
}

static bool read_stored_size(Inflater *self)
{
    skip_to_whole_byte(&self->reader);
    self->stored_left = read_bits(self, 16);
    return (read_bits(self, 16) ^ self->stored_left) == 0xFFFF ||
           fail_on_data(self, "a block with two different sizes");
}

static bool begin_block(Inflater *self)
{
    self->is_last_block = read_bits(self, 1);
    unsigned type = read_bits(self, 2);
    self->state = type == BLOCK_STORED ? IN_STORED_BLOCK : IN_CODED_BLOCK;
    switch (type) {
    case BLOCK_STORED:
        return read_stored_size(self);
    case BLOCK_FIXED:
        return use_fixed_codes(self);
    case BLOCK_DYNAMIC:
        return read_dynamic_codes(self);
    default:
        return fail_on_data(self, "a block of an unknown type");
    }
}

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

static bool continue_stored_block(Inflater *self)
{
    BitReader *reader = &self->reader;
    if (self->stored_left == 0) {
        self->state = BETWEEN_BLOCKS;
        return true;
    }
    size_t count = 1;
    if (reader->count > 0) {
        self->output[self->filled] = (char)take_bits(reader, 8);
    } else {
        if (reader->next == reader->end && !next_chunk(reader, self->in))
            return archive_fail_truncated(self->source.error);
        count = smaller(self->stored_left, OUTPUT_END - self->filled);
        count = smaller(count, (size_t)(reader->end - reader->next));
        memcpy(self->output + self->filled, reader->next, count);
        reader->next += count;
        reader->bits = 0; // It held a preview of the bytes that were just passed.
    }
    self->filled += count;
    self->stored_left -= count;
    return true;
}

// A match may overlap its own output, which repeats the bytes in between.
static inline void copy_match(char *to, size_t distance, size_t length)
{
    const char *from = to - distance;
    if (distance >= 8) {
        for (size_t i = 0; i < length; i += 8)
            memcpy(to + i, from + i, 8);
    } else if (distance == 1) {
        memset(to, *from, length);
    } else {
        for (size_t i = 0; i < length; i++)
            to[i] = from[i];
    }
}

// Returns the length of the match that `symbol` starts, or zero if it is invalid.
static inline size_t decode_match(Inflater *self, BitReader *reader, unsigned symbol, size_t at)
{
    if (symbol >= LITERAL_SYMBOLS)
        return 0;
    size_t length = take_in_range(reader, deflate_length_ranges[symbol - FIRST_LENGTH_SYMBOL]);
    symbol = take_symbol(reader, &self->distances);
    if (symbol >= DISTANCE_SYMBOLS)
        return 0;
    size_t distance = take_in_range(reader, deflate_distance_ranges[symbol]);
    if (distance > at)
        return 0;
    copy_match(self->output + at, distance, length);
    return length;
}

static bool continue_coded_block(Inflater *self)
{
    BitReader reader = self->reader;
    size_t at = self->filled;
    size_t produced = 1;
    while (produced > 0 && at < OUTPUT_END && reader.count >= 0) {
        refill(&reader, self->in);
        unsigned symbol = take_symbol(&reader, &self->literals);
        if (symbol < END_OF_BLOCK) {
            self->output[at++] = (char)symbol;
        } else if (symbol == END_OF_BLOCK) {
            self->state = BETWEEN_BLOCKS;
            break;
        } else {
            produced = decode_match(self, &reader, symbol, at);
            at += produced;
        }
    }
    self->reader = reader;
    self->filled = at;
    return produced > 0 || fail_on_data(self, "an invalid match");
}

static bool advance(Inflater *self)
{
    bool advanced;
    if (self->state == BETWEEN_BLOCKS)
        advanced = begin_block(self);
    else if (self->state == IN_STORED_BLOCK)
        advanced = continue_stored_block(self);
    else
        advanced = continue_coded_block(self);
    return advanced && (self->reader.count >= 0 || archive_fail_truncated(self->source.error));
}

static Text produce_inflated(ByteSource *source)
{
    Inflater *self = (Inflater *)source;
    if (self->filled >= OUTPUT_END) {
        memmove(self->output, self->output + self->filled - DEFLATE_WINDOW, DEFLATE_WINDOW);
        self->filled = DEFLATE_WINDOW;
    }
    size_t start = self->filled;
    while (self->filled < OUTPUT_END && !(self->state == BETWEEN_BLOCKS && self->is_last_block)) {
        if (!advance(self))
            return TEXT("");
    }
    return (Text){self->output + start, self->filled - start};
}

void inflate_restart(ByteSource *inflater)
{
    Inflater *self = (Inflater *)inflater;
    inflater->produce = produce_inflated;
    self->state = BETWEEN_BLOCKS;
    self->is_last_block = false;
    self->filled = 0;
}

ByteSource *inflate_open(ByteSource *in)
{
    Inflater *self = memory_allocate(sizeof *self);
    self->source = source_of_text(TEXT(""), in->error);
    self->in = in;
    self->reader = (BitReader){.next = self->output, .end = self->output};
    inflate_restart(&self->source);
    return &self->source;
}

int inflate_read_plain_byte(ByteSource *inflater)
{
    Inflater *self = (Inflater *)inflater;
    skip_to_whole_byte(&self->reader);
    refill(&self->reader, self->in);
    return self->reader.count > 0 ? (int)take_bits(&self->reader, 8) : -1;
}
