#include "unit.h"

#include "formats/regex.h"

static Regex *compile(const char *pattern)
{
    RegexError error;
    Regex *regex = regex_compile(text_of(pattern), &error);
    assert_non_null(regex);
    return regex;
}

// Expects each match in angle brackets, with its groups after commas and "-" for an unused one.
static void check_scan(const char *pattern, Text subject, RegexAnchoring anchoring,
                       const char *expected)
{
    Regex *regex = compile(pattern);
    Buffer found = {0};
    RegexScan scan;
    regex_scan_start(&scan, regex, subject, anchoring);
    while (regex_scan_next(&scan)) {
        for (size_t group = 0; group < regex_group_count(regex); group++) {
            size_t start = scan.match.start[group];
            buffer_append_byte(&found, group == 0 ? '<' : ',');
            if (start == NOT_FOUND)
                buffer_append_byte(&found, '-');
            else
                buffer_printf(&found, "%.*s",
                              TEXT_ARGS(text_between(subject, start, scan.match.end[group])));
        }
        buffer_append_byte(&found, '>');
    }
    regex_scan_end(&scan);
    assert_text(buffer_text(&found), expected);
    buffer_free(&found);
    regex_free(regex);
}

static void check(const char *pattern, const char *subject, const char *expected)
{
    check_scan(pattern, text_of(subject), ANCHOR_AT_START, expected);
}

TEST(the_first_alternative_wins_not_the_longest)
{
    check("a|ab", "ab", "<a>");
    check("(a|ab)(c|bcd)", "abcd", "<abcd,a,bcd>");
}

TEST(a_group_holds_its_last_round_on_the_way_that_matched)
{
    check("((a)|(b))+", "ab", "<ab,b,a,b>");
    check("(a)b|ac", "ac", "<ac,->");
    check("((a)b)*ac", "abac", "<abac,ab,a>");
}

TEST(only_nine_groups_are_recorded)
{
    check("(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)+(k|l)*", "abcdefghijjlk",
          "<abcdefghijjlk,a,b,c,d,e,f,g,h,i>");
}

TEST(classes_have_no_escapes)
{
    check("[]-a]+", "]^_a-", "<]^_a>");
    check("[^]]", "]a", "<a>");
    check("[a-c-e]+", "abcde-", "<abcde>");
    check("[-a][a-]", "--", "<-->");
    check("[\\]]", "\\]", "<\\]>");
    check("[a-\xff]+", "Az\xc3\xa9", "<z\xc3\xa9>");
}

TEST(perl_syntax_is_literal)
{
    check("\\d\\n", "1\ndn", "<dn>");
    check("a{2}", "aa{2}", "<a{2}>");
}

TEST(anchors_hold_anywhere_in_the_pattern_and_ignore_lines)
{
    check("a^b", "a^b", "");
    check("a$", "a\n", "");
    check("(^|b)a", "aaba", "<a,><ba,b>");
    check(".+", "a\nb", "<a\nb>");
    check_scan("^a", TEXT("aaba"), ANCHOR_AFTER_EACH, "<a><a>");
}

TEST(an_empty_match_is_followed_by_a_longer_one_at_the_same_place)
{
    check("|a", "ab", "<><a><><>");
    check("a*", "baac", "<><aa><><>");
}

TEST(nul_ends_the_subject)
{
    check_scan("a", TEXT("ab\0a"), ANCHOR_AT_START, "<a>");
    check_scan("[^x]*$", TEXT("ab\0cx"), ANCHOR_AT_START, "<ab><>");
    check_scan("[ac]", TEXT("ab\0c"), ANCHOR_AT_START, "<a>");
}

TEST(a_search_may_start_late)
{
    Regex *regex = compile("^a|b");
    RegexMatch match;
    assert_true(regex_search(regex, TEXT("aab"), 1, &match));
    assert_int_equal(match.start[0], 2);
    assert_true(match.start[1] == NOT_FOUND);
    assert_false(regex_search(regex, TEXT("aab"), 4, &match));
    regex_free(regex);
}

static void check_refused(Text pattern, size_t offset, const char *reason)
{
    RegexError error;
    assert_null(regex_compile(pattern, &error));
    assert_int_equal(error.offset, offset);
    assert_non_null(strstr(error.reason, reason));
}

TEST(malformed_patterns_are_refused_at_the_fault)
{
    check_refused(TEXT("a(b"), 1, "( is never closed");
    check_refused(TEXT("a)"), 1, "closes nothing");
    check_refused(TEXT("a[]"), 1, "[ is never closed");
    check_refused(TEXT("[a-"), 0, "[ is never closed");
    check_refused(TEXT("[xb-a]"), 2, "backwards");
    check_refused(TEXT("a\\"), 1, "nothing to escape");
    check_refused(TEXT("a|(?:b)"), 3, "nothing before");
    check_refused(TEXT("a*?"), 2, "cannot follow");
    check_refused(TEXT("(a|)+"), 4, "could be empty");
    check_refused(TEXT("^*"), 1, "could be empty");
}

TEST(limits_are_named)
{
    Buffer pattern = {0};
    buffer_append_repeated(&pattern, '(', 100000);
    check_refused(buffer_text(&pattern), 31, "31 groups");
    buffer_append_repeated(&pattern, 'a', 1 << 20);
    check_refused(buffer_text(&pattern), 0, "1 MiB");
    buffer_free(&pattern);
}

// Each of these would take hours or for ever if a state were tried twice.
TEST(no_pattern_is_exponential_or_quadratic)
{
    Buffer subject = {0};
    buffer_append_repeated(&subject, 'a', 500000);
    const char *patterns[] = {"(a|aa)+b", "(a+)+b", ".*x", "a.*a.*x", "(aa)+b", "a[ab]*c"};
    for (size_t i = 0; i < COUNT_OF(patterns); i++)
        check_scan(patterns[i], buffer_text(&subject), ANCHOR_AT_START, "");

    Regex *regex = compile("a*b|a");
    RegexScan scan;
    size_t count = 0;
    regex_scan_start(&scan, regex, buffer_text(&subject), ANCHOR_AT_START);
    while (regex_scan_next(&scan))
        count++;
    regex_scan_end(&scan);
    assert_int_equal(count, subject.length);
    regex_free(regex);
    buffer_free(&subject);
}

TEST(a_quoted_text_matches_itself)
{
    Buffer pattern = {0};
    regex_quote(&pattern, TEXT("^(a+)*[b-c]?|.\\$"));
    check(buffer_string(&pattern), "x^(a+)*[b-c]?|.\\$", "<^(a+)*[b-c]?|.\\$>");
    buffer_free(&pattern);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_first_alternative_wins_not_the_longest),
        cmocka_unit_test(a_group_holds_its_last_round_on_the_way_that_matched),
        cmocka_unit_test(only_nine_groups_are_recorded),
        cmocka_unit_test(classes_have_no_escapes),
        cmocka_unit_test(perl_syntax_is_literal),
        cmocka_unit_test(anchors_hold_anywhere_in_the_pattern_and_ignore_lines),
        cmocka_unit_test(an_empty_match_is_followed_by_a_longer_one_at_the_same_place),
        cmocka_unit_test(nul_ends_the_subject),
        cmocka_unit_test(a_search_may_start_late),
        cmocka_unit_test(malformed_patterns_are_refused_at_the_fault),
        cmocka_unit_test(limits_are_named),
        cmocka_unit_test(no_pattern_is_exponential_or_quadratic),
        cmocka_unit_test(a_quoted_text_matches_itself),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
