#include "unit.h"

#include "formats/glob.h"

static bool matches(const char *pattern, const char *subject)
{
    return glob_matches(text_of(pattern), text_of(subject), GLOB_WITHIN_NAMES);
}

TEST(wildcards_cover_the_whole_name)
{
    assert_true(matches("*.c", ".hidden.c"));
    assert_true(matches("a?c*", "abc"));
    assert_true(matches("", ""));
    assert_false(matches("*.c", "a.cc"));
    assert_false(matches("?", ""));
}

TEST(sets_have_ranges_and_negation)
{
    assert_true(matches("[a-c][!a-c][^x]", "bdy"));
    assert_false(matches("[!a-c]", "b"));
    assert_false(matches("[b-a]", "b"));
    assert_true(matches("[]][a-][[]", "]-["));
    assert_true(matches("[a\\", "[a\\"));
}

TEST(slashes_are_crossed_only_on_request)
{
    assert_false(matches("*", "a/b"));
    assert_false(matches("a?b", "a/b"));
    assert_true(matches("*/*", "a/b"));
    assert_true(glob_matches(TEXT("*b"), TEXT("a/b"), GLOB_ACROSS_SLASHES));
}

static bool matches_by_definition(const char *pattern, const char *subject)
{
    bool can_take = *subject && *subject != '/';
    if (*pattern == '*')
        return matches_by_definition(pattern + 1, subject) ||
               (can_take && matches_by_definition(pattern, subject + 1));
    if (!*pattern)
        return !*subject;
    return (*pattern == '?' ? can_take : *pattern == *subject) &&
           matches_by_definition(pattern + 1, subject + 1);
}

TEST(widening_only_the_latest_star_misses_nothing)
{
    uint64_t seed = 1;
    for (int round = 0; round < 50000; round++) {
        char pattern[8] = {0};
        char subject[8] = {0};
        for (size_t i = random_below(&seed, sizeof pattern); i-- > 0;)
            pattern[i] = "ab/**?"[random_below(&seed, 6)];
        for (size_t i = random_below(&seed, sizeof subject); i-- > 0;)
            subject[i] = "aab/"[random_below(&seed, 4)];
        assert_int_equal(matches(pattern, subject), matches_by_definition(pattern, subject));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(wildcards_cover_the_whole_name),
        cmocka_unit_test(sets_have_ranges_and_negation),
        cmocka_unit_test(slashes_are_crossed_only_on_request),
        cmocka_unit_test(widening_only_the_latest_star_misses_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
