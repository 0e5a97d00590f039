// Finding the name that a misspelt one was meant to be.
#ifndef CMK_BASE_SPELLING_H
#define CMK_BASE_SPELLING_H

#include "base/text.h"

// Offer candidates one by one; `best` is then the nearest, or empty if none is a likely slip.
typedef struct {
    Text word;
    Text best; // Borrowed from the candidate.
    size_t distance;
} Speller;

Speller speller_for(Text word);
void speller_offer(Speller *speller, Text candidate);

// How many bytes must be inserted, deleted, replaced or swapped with a neighbour to turn one text
// into the other, ignoring case. SIZE_MAX if either is too long to be a name.
size_t spelling_distance(Text a, Text b);

#endif
