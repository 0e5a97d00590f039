#include "base/spelling.h"

#include "base/ascii.h"

enum { LONGEST_NAME = 80 };

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

static bool same_letter(char a, char b)
{
    return ascii_to_lower(a) == ascii_to_lower(b);
}

size_t spelling_distance(Text a, Text b)
{
    if (a.length > LONGEST_NAME || b.length > LONGEST_NAME)
        return SIZE_MAX;
    // Cell j of row i is the distance between the first i bytes of a and the first j of b.
    size_t rows[3][LONGEST_NAME + 1] = {{0}};
    for (size_t j = 0; j <= b.length; j++)
        rows[0][j] = j;
    for (size_t i = 1; i <= a.length; i++) {
        size_t *row = rows[i % 3];
        const size_t *above = rows[(i - 1) % 3];
        row[0] = i;
        for (size_t j = 1; j <= b.length; j++) {
            size_t replaced = above[j - 1] + !same_letter(a.bytes[i - 1], b.bytes[j - 1]);
            row[j] = smaller(replaced, smaller(above[j], row[j - 1]) + 1);
            if (i > 1 && j > 1 && same_letter(a.bytes[i - 1], b.bytes[j - 2]) &&
                same_letter(a.bytes[i - 2], b.bytes[j - 1]))
                row[j] = smaller(row[j], rows[(i - 2) % 3][j - 2] + 1);
        }
    }
    return rows[a.length % 3][b.length];
}

Speller speller_for(Text word)
{
    size_t most_slips = smaller(word.length / 3, 3);
    return (Speller){word, TEXT(""), most_slips + 1};
}

void speller_offer(Speller *speller, Text candidate)
{
    if (text_equal(candidate, speller->word))
        return;
    size_t distance = spelling_distance(speller->word, candidate);
    // Ties go to the first in sorted order, so that the order of offering does not matter.
    bool wins_tie = distance == speller->distance && speller->best.length > 0 &&
                    text_compare(candidate, speller->best) < 0;
    if (distance < speller->distance || wins_tie) {
        speller->best = candidate;
        speller->distance = distance;
    }
}
