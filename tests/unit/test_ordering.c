#include "unit.h"

#include "base/compiler.h"
#include "base/number.h"
#include "formats/natural.h"
#include "formats/ordering.h"

TEST(natural_order_takes_leading_zeros_for_a_fraction)
{
    const char *rising[] = {"\xc3\xa9", "000", "00",   "01", "010", "01a", "09", "0",  "0a",  "1",
                            "1.09",     "1.9", "1.10", "1a", "9",   "10",  "a",  "a1", "a10", "b"};
    for (size_t i = 0; i < COUNT_OF(rising); i++) {
        for (size_t j = 0; j < COUNT_OF(rising); j++) {
            int order = natural_compare(text_of(rising[i]), text_of(rising[j]));
            assert_int_equal((order > 0) - (order < 0), (i > j) - (i < j));
        }
    }
}

enum { COUNT = 2000 };

// The numbers must be those below COUNT, each once.
static void check_sorts(const size_t numbers[COUNT], bool descending)
{
    char digits[COUNT][INTEGER_TEXT_SIZE];
    Text texts[COUNT];
    for (size_t i = 0; i < COUNT; i++)
        texts[i] = integer_format((int64_t)numbers[i], digits[i]);
    ordering_sort((Ordering){.naturally = true, .descending = descending}, texts, COUNT);
    for (size_t i = 0; i < COUNT; i++)
        assert_int_equal(integer_prefix(texts[i]), descending ? COUNT - 1 - i : i);
}

TEST(shuffled_numbers_are_sorted)
{
    uint64_t seed = 1;
    size_t numbers[COUNT] = {0};
    for (size_t i = 0; i < COUNT; i++) {
        size_t other = random_below(&seed, i + 1);
        numbers[i] = numbers[other];
        numbers[other] = i;
    }
    check_sorts(numbers, false);
    check_sorts(numbers, true);
}

// Rising and then falling, these defeat the median of three and so reach the heapsort.
TEST(numbers_that_give_bad_pivots_are_sorted)
{
    size_t numbers[COUNT];
    for (size_t i = 0; i < COUNT; i++)
        numbers[i] = i < COUNT / 2 ? 2 * i : 2 * (COUNT - i) - 1;
    check_sorts(numbers, false);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(natural_order_takes_leading_zeros_for_a_fraction),
        cmocka_unit_test(shuffled_numbers_are_sorted),
        cmocka_unit_test(numbers_that_give_bad_pivots_are_sorted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
