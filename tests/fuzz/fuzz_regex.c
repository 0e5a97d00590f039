// Regular expressions. The input is a pattern, a newline and a subject.
#include "fuzz.h"

#include "formats/regex.h"

static void check_match(const RegexMatch *match, Text subject)
{
    REQUIRE(match->start[0] <= match->end[0] && match->end[0] <= subject.length);
    for (size_t i = 1; i < REGEX_GROUPS; i++)
        if (match->start[i] != NOT_FOUND)
            REQUIRE(match->start[0] <= match->start[i] && match->start[i] <= match->end[i] &&
                    match->end[i] <= match->end[0]);
}

// Returns the number of matches.
static size_t check_scan(Regex *regex, Text subject, RegexAnchoring anchoring)
{
    size_t count = 0;
    RegexScan scan;
    regex_scan_start(&scan, regex, subject, anchoring);
    for (size_t end = 0; regex_scan_next(&scan); end = scan.match.end[0]) {
        check_match(&scan.match, subject);
        REQUIRE(scan.match.start[0] >= end);
        REQUIRE(++count <= 2 * subject.length + 1);
    }
    regex_scan_end(&scan);
    return count;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Text subject = fuzz_text(data, size);
    Text pattern = text_cut(&subject, '\n');
    RegexError error;
    Regex *regex = regex_compile(pattern, &error);
    if (!regex) {
        REQUIRE(error.reason && error.offset <= pattern.length);
        return 0;
    }
    RegexMatch match;
    bool found = regex_search(regex, subject, 0, &match);
    if (found)
        check_match(&match, subject);
    REQUIRE(regex_matches(regex, subject) == found);
    REQUIRE((check_scan(regex, subject, ANCHOR_AT_START) > 0) == found);
    REQUIRE((check_scan(regex, subject, ANCHOR_AFTER_EACH) > 0) == found);
    regex_free(regex);
    return 0;
}
