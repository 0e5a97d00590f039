#include "unit.h"

#include <stdlib.h>
#include <time.h>

#include "os/clock.h"
#include "os/time_zone.h"

static void assert_same_time(CalendarTime ours, const struct tm *theirs)
{
    assert_int_equal(ours.year, theirs->tm_year + 1900);
    assert_int_equal(ours.month, theirs->tm_mon + 1);
    assert_int_equal(ours.day, theirs->tm_mday);
    assert_int_equal(ours.hour, theirs->tm_hour);
    assert_int_equal(ours.minute, theirs->tm_min);
    assert_int_equal(ours.second, theirs->tm_sec);
    assert_int_equal(ours.weekday, theirs->tm_wday);
    assert_int_equal(ours.day_of_year, theirs->tm_yday);
}

TEST(the_calendar_agrees_with_libc)
{
    for (int64_t day = -150000; day < 150000; day++) {
        time_t seconds = (time_t)(day * SECONDS_PER_DAY + day % 80000);
        struct tm theirs;
        CalendarTime ours = calendar_time(seconds, ZONE_UTC);
        assert_same_time(ours, gmtime_r(&seconds, &theirs));
        assert_int_equal(calendar_seconds(&ours), seconds);
    }
}

// A zone whose file is not installed is UTC to both.
TEST(local_time_agrees_with_libc)
{
    static const char *const zones[] = {
        "Europe/Dublin",
        ":America/St_Johns",
        "Australia/Lord_Howe",
        "Asia/Kathmandu",
        "",
        "AAA3BBB,M3.5.0/-1,M10.1.6/25:30",
        "AAA-1:02:03BBB-3,J60,J300",
        "<+05>-5<+06>,300,59",
    };
    uint64_t seed = 1;
    const Environment environment = {0};
    for (size_t i = 0; i < COUNT_OF(zones); i++) {
        assert_int_equal(setenv("TZ", zones[i], 1), 0);
        tzset();
        for (int round = 0; round < 2000; round++) {
            time_t seconds = (time_t)random_below(&seed, 1000000) * SECONDS_PER_HOUR;
            struct tm theirs;
            assert_same_time(os_local_time(&environment, seconds), localtime_r(&seconds, &theirs));
        }
    }
}

TEST(local_time_converts_back)
{
    Environment environment = {0};
    environment_set(&environment, TEXT("TZ"), TEXT("CET-1CEST,M3.5.0,M10.5.0/3"));
    CalendarTime winter = {2024, 3, 31, 1, 30}, summer = {2024, 3, 31, 3, 30};
    assert_int_equal(os_local_seconds(&environment, &winter), 1711845000);
    assert_int_equal(os_local_seconds(&environment, &summer), 1711845000 + SECONDS_PER_HOUR);
    environment_free(&environment);
}

TEST(a_zone_file_must_be_whole)
{
    // One change, at second 100, from the first of two types to the second.
    Text file = TEXT("TZif\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
                     "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\1\0\0\0\2\0\0\0\10"
                     "\0\0\0\144\1"
                     "\0\0\0\0\0\0\377\377\377\304\0\4"
                     "OLD\0NEW\0");
    Zone zone;
    assert_true(zone_by_file(file, 99, &zone));
    assert_string_equal(zone.name, "OLD");
    assert_true(zone_by_file(file, 100, &zone));
    assert_string_equal(zone.name, "NEW");
    assert_true(zone.offset == -60);
    for (size_t length = 0; length < file.length; length++)
        assert_false(zone_by_file(text_between(file, 0, length), 100, &zone));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_calendar_agrees_with_libc),
        cmocka_unit_test(local_time_agrees_with_libc),
        cmocka_unit_test(local_time_converts_back),
        cmocka_unit_test(a_zone_file_must_be_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
