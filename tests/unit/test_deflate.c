#include "unit.h"

#include "formats/archive/crc32.h"
#include "formats/archive/gzip.h"
#include "formats/archive/huffman.h"

static void compress(Text plain, int level, size_t piece_size, Buffer *packed)
{
    ArchiveError error = {0};
    ByteSink *out = sink_open_buffer(packed, &error);
    ByteSink *gzip = gzip_open_sink(out, level, 0);
    ByteSource pieces = source_of_text(plain, &error);
    while (source_fill(&pieces))
        sink_write(gzip, source_take(&pieces, piece_size));
    assert_true(sink_close(gzip));
    assert_true(sink_close(out));
}

static ArchiveError decompress(Text packed, Buffer *plain)
{
    ArchiveError error = {0};
    ByteStore store = store_of_text(packed);
    ByteSource *in = store_open(&store, 0, store.size, &error);
    ByteSource *gzip = gzip_open_source(in);
    plain->length = 0;
    ByteSink *out = sink_open_buffer(plain, &error);
    sink_write_source(out, gzip);
    sink_close(out);
    source_close(gzip);
    source_close(in);
    return error;
}

// Runs of noise and copies of earlier bytes. More symbols in the noise make it harder to compress.
static void invent(uint64_t *seed, size_t size, size_t symbols, size_t longest_copy, Buffer *out)
{
    while (out->length < size) {
        for (size_t i = 1 + random_below(seed, 20); i > 0; i--)
            buffer_append_byte(out, (char)random_below(seed, symbols));
        size_t distance = 1 + random_below(seed, out->length);
        for (size_t i = random_below(seed, longest_copy + 1); i > 0; i--)
            buffer_append_byte(out, out->bytes[out->length - distance]);
    }
}

TEST(checksum_has_the_standard_value)
{
    Crc32Table table;
    crc32_prepare(&table);
    assert_int_equal(crc32_extend(&table, 0, TEXT("123456789")), 0xCBF43926);
    assert_int_equal(crc32_extend(&table, crc32_extend(&table, 0, TEXT("1234")), TEXT("56789")),
                     0xCBF43926);
}

TEST(output_is_spelt_as_zlib_spells_it)
{
    Buffer packed = {0};
    compress(TEXT("hello\n"), 0, SIZE_MAX, &packed);
    assert_true(text_equal(buffer_text(&packed),
                           TEXT("\x1F\x8B\x08\0\0\0\0\0\0\x03\xCB\x48\xCD\xC9\xC9\xE7\x02\0"
                                "\x20\x30\x3A\x36\x06\0\0\0")));
    buffer_free(&packed);
}

TEST(data_survives_however_it_is_cut_up)
{
    static const size_t sizes[] = {0, 1, 300, 65536, 150000};
    uint64_t seed = 1;
    for (int round = 0; round < 30; round++) {
        Buffer plain = {0};
        Buffer whole = {0};
        Buffer in_pieces = {0};
        Buffer restored = {0};
        invent(&seed, sizes[round % 5], round % 2 ? 256 : 12, round % 3 ? 400 : 0, &plain);
        int level = 1 + round % 9;
        compress(buffer_text(&plain), level, SIZE_MAX, &whole);
        compress(buffer_text(&plain), level, 1 + random_below(&seed, 999), &in_pieces);
        assert_true(text_equal(buffer_text(&whole), buffer_text(&in_pieces)));
        assert_false(decompress(buffer_text(&whole), &restored).failed);
        assert_true(text_equal(buffer_text(&restored), buffer_text(&plain)));
        buffer_free(&plain);
        buffer_free(&whole);
        buffer_free(&in_pieces);
        buffer_free(&restored);
    }
}

TEST(members_are_joined_and_padding_is_ignored)
{
    Buffer packed = {0};
    Buffer plain = {0};
    compress(TEXT("one "), 0, SIZE_MAX, &packed);
    compress(TEXT("two"), 0, SIZE_MAX, &packed);
    buffer_append_repeated(&packed, '\0', 100);
    assert_false(decompress(buffer_text(&packed), &plain).failed);
    assert_text(buffer_text(&plain), "one two");
    buffer_free(&packed);
    buffer_free(&plain);
}

TEST(damage_is_never_taken_for_data)
{
    uint64_t seed = 2;
    Buffer plain = {0};
    Buffer packed = {0};
    Buffer restored = {0};
    invent(&seed, 2000, 12, 20, &plain);
    compress(buffer_text(&plain), 0, SIZE_MAX, &packed);
    for (size_t at = 10; at < packed.length; at++) {
        assert_non_null(
            strstr(decompress((Text){packed.bytes, at}, &restored).message, "truncated"));
        char original = packed.bytes[at];
        packed.bytes[at] = (char)random_below(&seed, 256);
        assert_true(decompress(buffer_text(&packed), &restored).failed ||
                    text_equal(buffer_text(&restored), buffer_text(&plain)));
        packed.bytes[at] = original;
    }
    buffer_free(&plain);
    buffer_free(&packed);
    buffer_free(&restored);
}

TEST(codes_stay_within_their_limit_and_waste_nothing)
{
    // Fibonacci numbers give the deepest tree there is.
    uint32_t frequencies[30] = {1, 1};
    for (size_t i = 2; i < COUNT_OF(frequencies); i++)
        frequencies[i] = frequencies[i - 1] + frequencies[i - 2];
    for (unsigned longest = 7; longest <= LONGEST_CODE; longest++) {
        uint8_t lengths[COUNT_OF(frequencies)];
        huffman_choose_lengths(frequencies, COUNT_OF(frequencies), longest, lengths);
        unsigned used = 0;
        for (size_t i = 0; i < COUNT_OF(lengths); i++) {
            assert_in_range(lengths[i], 1, longest);
            used += 1U << (longest - lengths[i]);
        }
        assert_int_equal(used, 1U << longest);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(checksum_has_the_standard_value),
        cmocka_unit_test(output_is_spelt_as_zlib_spells_it),
        cmocka_unit_test(data_survives_however_it_is_cut_up),
        cmocka_unit_test(members_are_joined_and_padding_is_ignored),
        cmocka_unit_test(damage_is_never_taken_for_data),
        cmocka_unit_test(codes_stay_within_their_limit_and_waste_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
