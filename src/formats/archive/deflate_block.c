#include "formats/archive/deflate_block.h"

#include "formats/archive/huffman.h"
#include "formats/endian.h"

typedef struct {
    size_t count; // The symbols from here on are unused.
    uint8_t lengths[FIXED_LITERAL_SYMBOLS];
    uint16_t codes[FIXED_LITERAL_SYMBOLS];
} Code;

typedef struct {
    Code literals, distances;
} Codes;

typedef struct {
    uint32_t literals[LITERAL_SYMBOLS];
    uint32_t distances[DISTANCE_SYMBOLS];
    size_t extra_bits;
} Frequencies;

// How a dynamic block describes its codes: their lengths in runs, and the code for those.
typedef struct {
    struct {
        uint8_t symbol, length;
    } runs[LITERAL_SYMBOLS + DISTANCE_SYMBOLS];
    size_t run_count;
    Code code;
    size_t listed; // How many of that code's lengths are written.
    size_t size;   // In bits.
} Header;

typedef struct {
    uint64_t bits;
    unsigned count;
    Buffer bytes;
} BitWriter;

static inline void put_bits(BitWriter *writer, size_t bits, unsigned count)
{
    writer->bits |= (uint64_t)bits << writer->count;
    writer->count += count;
    if (writer->count >= 32) {
        little_endian_append(&writer->bytes, writer->bits, 4);
        writer->bits >>= 32;
        writer->count -= 32;
    }
}

static void put_whole_bytes(BitWriter *writer)
{
    for (; writer->count >= 8; writer->count -= 8, writer->bits >>= 8)
        buffer_append_byte(&writer->bytes, (char)writer->bits);
}

static void pad_to_whole_byte(BitWriter *writer)
{
    put_bits(writer, 0, -writer->count % 8);
    put_whole_bytes(writer);
}

static inline void put_symbol(BitWriter *writer, const Code *code, size_t symbol)
{
    put_bits(writer, code->codes[symbol], code->lengths[symbol]);
}

static inline void put_in_range(BitWriter *writer, DeflateRange range, size_t number)
{
    put_bits(writer, number - range.first, range.extra_bits);
}

// Both tables have between 16 and 32 rows, so five halvings find the row.
static inline size_t find_range(const DeflateRange ranges[], size_t count, size_t number)
{
    size_t row = ranges[count - 16].first <= number ? count - 16 : 0;
    for (size_t step = 8; step > 0; step /= 2)
        row += ranges[row + step].first <= number ? step : 0;
    return row;
}

static inline size_t length_range(DeflateItem item)
{
    return find_range(deflate_length_ranges, LENGTH_RANGES, item.value);
}

static inline size_t distance_range(DeflateItem item)
{
    return find_range(deflate_distance_ranges, DISTANCE_SYMBOLS, item.distance);
}

static void count_symbols(const DeflateBlock *block, Frequencies *seen)
{
    *seen = (Frequencies){.literals[END_OF_BLOCK] = 1};
    for (size_t i = 0; i < block->count; i++) {
        DeflateItem item = block->items[i];
        if (item.distance == 0) {
            seen->literals[item.value]++;
            continue;
        }
        size_t length = length_range(item);
        size_t distance = distance_range(item);
        seen->literals[FIRST_LENGTH_SYMBOL + length]++;
        seen->distances[distance]++;
        seen->extra_bits += deflate_length_ranges[length].extra_bits;
        seen->extra_bits += deflate_distance_ranges[distance].extra_bits;
    }
}

static void choose_code(Code *code, const uint32_t frequencies[], size_t count, unsigned longest)
{
    *code = (Code){.count = count};
    huffman_choose_lengths(frequencies, count, longest, code->lengths);
    while (code->lengths[code->count - 1] == 0)
        code->count--;
}

static void assign_codes(Code *code)
{
    (void)huffman_assign_codes(code->lengths, code->count, code->codes);
}

static size_t coded_size(const Code *code, const uint32_t frequencies[], size_t count)
{
    size_t bits = 0;
    for (size_t symbol = 0; symbol < count; symbol++)
        bits += (size_t)frequencies[symbol] * code->lengths[symbol];
    return bits;
}

// In bytes, with the three bits that start a block.
static size_t block_size(const Codes *codes, const Frequencies *seen, size_t header_bits)
{
    size_t bits = 3 + header_bits + seen->extra_bits +
                  coded_size(&codes->literals, seen->literals, LITERAL_SYMBOLS) +
                  coded_size(&codes->distances, seen->distances, DISTANCE_SYMBOLS);
    return (bits + 7) / 8;
}

static void add_run(Header *header, unsigned symbol, size_t length)
{
    header->runs[header->run_count].symbol = (uint8_t)symbol;
    header->runs[header->run_count++].length = (uint8_t)length;
}

static void add_runs(Header *header, const Code *code)
{
    const uint8_t *lengths = code->lengths;
    for (size_t at = 0; at < code->count;) {
        uint8_t length = lengths[at];
        bool can_repeat = length == 0 || (at > 0 && lengths[at - 1] == length);
        size_t most = length == 0 ? 138 : 6;
        size_t run = 1;
        while (can_repeat && run < most && at + run < code->count && lengths[at + run] == length)
            run++;
        if (run < 3) {
            run = 1;
            add_run(header, length, run);
        } else if (length > 0) {
            add_run(header, REPEAT_PREVIOUS, run);
        } else {
            add_run(header, run <= 10 ? REPEAT_FEW_ZEROS : REPEAT_MANY_ZEROS, run);
        }
        at += run;
    }
}

static void plan_header(Header *header, const Codes *codes)
{
    *header = (Header){.listed = HEADER_SYMBOLS};
    add_runs(header, &codes->literals);
    add_runs(header, &codes->distances);
    uint32_t frequencies[HEADER_SYMBOLS] = {0};
    for (size_t i = 0; i < header->run_count; i++) {
        unsigned symbol = header->runs[i].symbol;
        frequencies[symbol]++;
        if (symbol >= REPEAT_PREVIOUS)
            header->size += deflate_repeat_ranges[symbol - REPEAT_PREVIOUS].extra_bits;
    }
    choose_code(&header->code, frequencies, HEADER_SYMBOLS, LONGEST_HEADER_CODE);
    assign_codes(&header->code);
    while (header->listed > 4 &&
           header->code.lengths[deflate_header_order[header->listed - 1]] == 0)
        header->listed--;
    header->size += 5 + 5 + 4 + 3 * header->listed;
    header->size += coded_size(&header->code, frequencies, HEADER_SYMBOLS);
}

static void put_header(BitWriter *writer, const Header *header, const Codes *codes)
{
    put_bits(writer, codes->literals.count - FIRST_LENGTH_SYMBOL, 5);
    put_bits(writer, codes->distances.count - 1, 5);
    put_bits(writer, header->listed - 4, 4);
    for (size_t i = 0; i < header->listed; i++)
        put_bits(writer, header->code.lengths[deflate_header_order[i]], 3);
    for (size_t i = 0; i < header->run_count; i++) {
        unsigned symbol = header->runs[i].symbol;
        put_symbol(writer, &header->code, symbol);
        if (symbol >= REPEAT_PREVIOUS)
            put_in_range(writer, deflate_repeat_ranges[symbol - REPEAT_PREVIOUS],
                         header->runs[i].length);
    }
}

static void put_items(BitWriter *writer, const DeflateBlock *block, Codes *codes)
{
    assign_codes(&codes->literals);
    assign_codes(&codes->distances);
    for (size_t i = 0; i < block->count; i++) {
        DeflateItem item = block->items[i];
        if (item.distance == 0) {
            put_symbol(writer, &codes->literals, item.value);
            continue;
        }
        size_t length = length_range(item);
        size_t distance = distance_range(item);
        put_symbol(writer, &codes->literals, FIRST_LENGTH_SYMBOL + length);
        put_in_range(writer, deflate_length_ranges[length], item.value);
        put_symbol(writer, &codes->distances, distance);
        put_in_range(writer, deflate_distance_ranges[distance], item.distance);
    }
    put_symbol(writer, &codes->literals, END_OF_BLOCK);
}

static void put_stored(BitWriter *writer, Text original)
{
    pad_to_whole_byte(writer);
    little_endian_append(&writer->bytes, original.length, 2);
    little_endian_append(&writer->bytes, ~original.length, 2);
    buffer_append(&writer->bytes, original);
}

static void put_shortest_form(BitWriter *writer, const DeflateBlock *block, const char *original)
{
    Frequencies seen;
    count_symbols(block, &seen);
    Codes fixed = {{FIXED_LITERAL_SYMBOLS}, {DISTANCE_SYMBOLS}};
    deflate_fixed_lengths(fixed.literals.lengths, fixed.distances.lengths);
    Codes dynamic;
    choose_code(&dynamic.literals, seen.literals, LITERAL_SYMBOLS, LONGEST_CODE);
    choose_code(&dynamic.distances, seen.distances, DISTANCE_SYMBOLS, LONGEST_CODE);
    Header header;
    plan_header(&header, &dynamic);

    size_t stored_size = original && block->covered <= UINT16_MAX ? block->covered + 4 : SIZE_MAX;
    size_t fixed_size = block_size(&fixed, &seen, 0);
    size_t dynamic_size = block_size(&dynamic, &seen, header.size);
    if (original && stored_size <= fixed_size && stored_size <= dynamic_size) {
        put_bits(writer, BLOCK_STORED, 2);
        put_stored(writer, (Text){original, block->covered});
    } else if (fixed_size <= dynamic_size) {
        put_bits(writer, BLOCK_FIXED, 2);
        put_items(writer, block, &fixed);
    } else {
        put_bits(writer, BLOCK_DYNAMIC, 2);
        put_header(writer, &header, &dynamic);
        put_items(writer, block, &dynamic);
    }
}

void deflate_block_write(DeflateBlock *block, const char *original, bool is_last)
{
    BitWriter writer = {block->bits, block->bit_count};
    put_bits(&writer, is_last, 1);
    put_shortest_form(&writer, block, original);
    if (is_last)
        pad_to_whole_byte(&writer);
    sink_write(block->out, buffer_text(&writer.bytes));
    buffer_free(&writer.bytes);
    block->bits = writer.bits;
    block->bit_count = writer.count;
    block->count = block->covered = 0;
}
