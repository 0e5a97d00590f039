#include "unit.h"

#include "formats/date.h"

// 2020-01-02 03:04:05 UTC, and the start of that day.
enum { MOMENT = 1577934245, DAY = 1577923200, INVALID = -1 };

static int64_t parse(const char *text)
{
    Environment environment = {0};
    environment_set(&environment, TEXT("TZ"), TEXT("UTC"));
    int64_t seconds;
    bool is_valid = date_parse(text_of(text), MOMENT, &environment, &seconds);
    environment_free(&environment);
    return is_valid ? seconds : INVALID;
}

TEST(days_and_times)
{
    assert_int_equal(parse("@1234"), 1234);
    assert_int_equal(parse("1970-01-01 UTC"), 0);
    assert_int_equal(parse("20200102"), DAY);
    assert_int_equal(parse("1/2/2020"), DAY);
    assert_int_equal(parse("2020/01/02"), DAY);
    assert_int_equal(parse("2-Jan-20"), DAY);
    assert_int_equal(parse("January 2, 2020"), DAY);
    assert_int_equal(parse("2 Jan 2020 3pm"), DAY + 15 * SECONDS_PER_HOUR);
    assert_int_equal(parse("2020-01-02 04:04:05 +0100"), MOMENT);
    assert_int_equal(parse("2020-01-01 22:04:05 EST"), MOMENT);
    assert_int_equal(parse("Thu, 02 Jan 2020 03:04:05 GMT"), MOMENT);
    assert_int_equal(parse("Thu Jan 2 03:04:05 UTC 2020"), MOMENT);
}

TEST(steps)
{
    assert_int_equal(parse("now"), MOMENT);
    assert_int_equal(parse("yesterday"), MOMENT - SECONDS_PER_DAY);
    assert_int_equal(parse("2 days ago"), MOMENT - 2 * SECONDS_PER_DAY);
    assert_int_equal(parse("next week"), MOMENT + 7 * SECONDS_PER_DAY);
    assert_int_equal(parse("+1 hour -1 minute"), MOMENT + 3540);
    assert_int_equal(parse("1 month ago"), MOMENT - 31 * SECONDS_PER_DAY);
}

TEST(nonsense)
{
    assert_int_equal(parse("soon"), INVALID);
    assert_int_equal(parse("1960-01-01"), INVALID);
    assert_int_equal(parse("2020-13-01"), INVALID);
    assert_int_equal(parse("2020-01-02 25:00"), INVALID);
    assert_int_equal(parse("1577934245"), INVALID);
    assert_int_equal(parse("99999999 years ago"), INVALID);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(days_and_times), cmocka_unit_test(steps),
                                       cmocka_unit_test(nonsense)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
