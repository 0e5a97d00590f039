#include "unit.h"

#include "formats/pc_file.h"
#include "formats/pc_version.h"

static void assert_refused(const char *source, PcStrictness strictness, const char *expected)
{
    PcFile file = {0};
    Buffer problem = {0};
    assert_false(pc_file_parse(&file, text_of(source), strictness, &problem));
    assert_text(buffer_text(&problem), expected);
    buffer_free(&problem);
    pc_file_free(&file);
}

TEST(problems_name_their_line)
{
    assert_refused("a=1\\\r\n2\rb=${c", PC_PERMISSIVE,
                   "on line 3, a } is missing after the variable name \"c\"");
    assert_refused("a=1\na=2", PC_STRICT, "on line 2, \"a\" is given a second time");
    assert_refused("Name: n\nVersion: 1", PC_PERMISSIVE, "it has no \"Description:\" line");
}

TEST(best_effort_accepts_any_text)
{
    static const char *const pieces[] = {"a", "Libs", "=", ":",  "${a}", "${",
                                         "$", "\\",   "#", "\n", "\r",   " "};
    uint64_t seed = 1;
    for (int round = 0; round < 5000; round++) {
        Buffer source = {0}, problem = {0};
        for (size_t count = random_below(&seed, 30); count > 0; count--)
            buffer_append_string(&source, pieces[random_below(&seed, COUNT_OF(pieces))]);
        PcFile file = {0};
        assert_true(pc_file_parse(&file, buffer_text(&source), PC_BEST_EFFORT, &problem));
        assert_int_equal(problem.length, 0);
        assert_false(text_contains_byte(pc_file_keyword(&file, "Libs"), '\n'));
        pc_file_free(&file);
        buffer_free(&source);
    }
}

TEST(versions_are_ordered)
{
    static const char *const ascending[] = {
        "", "~~1", "~1", "a", "b", "1", "1.a", "1.2", "1.10", "2", "99999999999999999999"};
    for (size_t i = 0; i < COUNT_OF(ascending); i++) {
        for (size_t j = 0; j < COUNT_OF(ascending); j++) {
            int order = pc_version_compare(text_of(ascending[i]), text_of(ascending[j]));
            assert_int_equal(order < 0, i < j);
            assert_int_equal(order > 0, i > j);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(problems_name_their_line),
        cmocka_unit_test(best_effort_accepts_any_text),
        cmocka_unit_test(versions_are_ordered),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
