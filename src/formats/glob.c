#include "formats/glob.h"

static bool is_negation(Text pattern, size_t at)
{
    return at < pattern.length && (pattern.bytes[at] == '!' || pattern.bytes[at] == '^');
}

// Where the set that opens at `open` closes, or NOT_FOUND. Its first member may be a ].
static size_t find_set_end(Text pattern, size_t open)
{
    size_t first = open + 1 + is_negation(pattern, open + 1);
    return first < pattern.length ? text_find_byte(pattern, ']', first + 1) : NOT_FOUND;
}

// `set` is what lies between the brackets.
static bool set_contains(Text set, unsigned char byte)
{
    const unsigned char *members = (const unsigned char *)set.bytes;
    bool negated = is_negation(set, 0);
    for (size_t i = negated ? 1 : 0; i < set.length; i++) {
        unsigned char lowest = members[i];
        if (i + 2 < set.length && members[i + 1] == '-')
            i += 2;
        if (lowest <= byte && byte <= members[i])
            return !negated;
    }
    return negated;
}

static bool can_stand_for(char byte, GlobReach reach)
{
    return byte != '/' || reach == GLOB_ACROSS_SLASHES;
}

// Matches the item at `at`, which is not a star. Returns where the next starts, or NOT_FOUND.
static size_t match_item(Text pattern, size_t at, char byte, GlobReach reach)
{
    char item = pattern.bytes[at];
    size_t end = item == '[' ? find_set_end(pattern, at) : NOT_FOUND;
    if (end != NOT_FOUND) {
        bool is_member = set_contains(text_between(pattern, at + 1, end), (unsigned char)byte);
        return is_member && can_stand_for(byte, reach) ? end + 1 : NOT_FOUND;
    }
    return (item == '?' ? can_stand_for(byte, reach) : item == byte) ? at + 1 : NOT_FOUND;
}

// Only the latest star is ever widened: it can absorb whatever an earlier one could.
bool glob_matches(Text pattern, Text subject, GlobReach reach)
{
    size_t at = 0;
    size_t after_star = NOT_FOUND;
    size_t star_end = 0;
    for (size_t i = 0; i < subject.length;) {
        if (at < pattern.length && pattern.bytes[at] == '*') {
            after_star = ++at;
            star_end = i;
            continue;
        }
        at = at < pattern.length ? match_item(pattern, at, subject.bytes[i++], reach) : NOT_FOUND;
        if (at != NOT_FOUND)
            continue;
        if (after_star == NOT_FOUND || !can_stand_for(subject.bytes[star_end], reach))
            return false;
        at = after_star;
        i = ++star_end;
    }
    while (at < pattern.length && pattern.bytes[at] == '*')
        at++;
    return at == pattern.length;
}

size_t glob_find_wildcard(Text pattern)
{
    for (size_t i = 0; i < pattern.length; i++)
        if (pattern.bytes[i] == '*' || pattern.bytes[i] == '?' || pattern.bytes[i] == '[')
            return i;
    return NOT_FOUND;
}
