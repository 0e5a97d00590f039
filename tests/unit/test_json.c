#include "unit.h"

#include "base/memory.h"
#include "formats/json.h"

static void append_random_value(Buffer *out, uint64_t *seed, size_t depth)
{
    static const char *const leaves[] = {
        "null",  "true",
        "false", "0",
        "-12",   "18446744073709551615",
        "0.1",   "-2e300",
        "\"\"",  "\"é\\n\\u0000\\ud83d\\ude00\"",
    };
    size_t choice = random_below(seed, COUNT_OF(leaves) + 3 * depth);
    if (choice < COUNT_OF(leaves)) {
        buffer_append_string(out, leaves[choice]);
        return;
    }
    bool is_object = choice % 2;
    buffer_append_byte(out, is_object ? '{' : '[');
    for (size_t left = random_below(seed, 6); left > 0; left--) {
        if (is_object)
            buffer_printf(out, "\"%zu\": ", random_below(seed, 8));
        append_random_value(out, seed, depth - 1);
        buffer_append_byte(out, ',');
    }
    buffer_append_byte(out, is_object ? '}' : ']');
}

TEST(what_is_written_reads_back_the_same)
{
    uint64_t seed = 1;
    for (int round = 0; round < 1000; round++) {
        Buffer text = {0}, written = {0};
        Arena arena = {0};
        Json first, second;
        JsonError error;
        append_random_value(&text, &seed, 4);
        assert_true(json_parse(buffer_text(&text), &arena, &first, &error));
        json_write(&written, &first);
        assert_true(json_parse(buffer_text(&written), &arena, &second, &error));
        assert_true(json_equal(&first, &second));
        arena_free(&arena);
        buffer_free(&text);
        buffer_free(&written);
    }
}

// Each copy has no byte to spare, so that AddressSanitizer sees any read past its end.
TEST(a_document_cut_short_is_refused)
{
    Text whole =
        TEXT("{\"a\\u00e9\\ud83d\\ude00\\\\\": [true, -1.5e+3, /* c */ null], // d\n\"b\": {}}");
    for (size_t length = 1; length <= whole.length; length++) {
        char *copy = memcpy(memory_allocate(length), whole.bytes, length);
        Arena arena = {0};
        Json json;
        JsonError error = {0};
        assert_int_equal(json_parse((Text){copy, length}, &arena, &json, &error),
                         length == whole.length);
        assert_true(error.start <= error.stop && error.stop <= length);
        arena_free(&arena);
        free(copy);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_is_written_reads_back_the_same),
        cmocka_unit_test(a_document_cut_short_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
