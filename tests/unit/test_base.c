// The hash table, spelling suggestions and quoting.
#include "unit.h"

#include "base/arena.h"
#include "base/number.h"
#include "base/quote.h"
#include "base/spelling.h"

TEST(a_table_agrees_with_an_array_of_flags)
{
    enum { KEYS = 300 };
    Arena arena = {0};
    Text keys[KEYS];
    bool is_present[KEYS] = {0};
    for (int64_t i = 0; i < KEYS; i++)
        keys[i] =
            arena_copy_text(&arena, integer_format(i * i * 7919, (char[INTEGER_TEXT_SIZE]){0}));
    Table table = {0};
    uint64_t seed = 1;
    for (int step = 0; step < 50000; step++) {
        size_t i = random_below(&seed, KEYS);
        assert_ptr_equal(table_find(&table, keys[i]), is_present[i] ? &keys[i] : NULL);
        if (is_present[i])
            assert_ptr_equal(table_remove(&table, keys[i]), &keys[i]);
        else
            table_insert(&table, &keys[i]);
        is_present[i] = !is_present[i];
    }
    table_free(&table);
    arena_free(&arena);
}

static Text nearest(const char *word)
{
    Speller speller = speller_for(text_of(word));
    speller_offer(&speller, TEXT("message"));
    speller_offer(&speller, TEXT("set"));
    return speller.best;
}

TEST(only_likely_slips_get_a_suggestion)
{
    assert_text(nearest("mesasge"), "message");
    assert_text(nearest("SET"), "set");
    assert_text(nearest("massive"), "");
    assert_text(nearest("x"), "");
}

TEST(quoting_keeps_to_one_short_line)
{
    assert_string_equal(QUOTE_TEXT(TEXT("a\n\t\0\033")), "\"a\\n\\t\\x00\\x1b\"");
    Buffer text = {0};
    for (int i = 0; i < 500; i++)
        buffer_append_string(&text, "\xe2\x82\xac");
    Quoted quoted = quote_text(buffer_text(&text));
    assert_non_null(strstr(quoted.string, "\xe2\x82\xac...\xe2\x82\xac"));
    buffer_free(&text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_table_agrees_with_an_array_of_flags),
        cmocka_unit_test(only_likely_slips_get_a_suggestion),
        cmocka_unit_test(quoting_keeps_to_one_short_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
