// Reading a value as a list.
//
// A list is text split at semicolons, except those inside [brackets] or after a backslash; `\;`
// becomes `;` in the element. The empty text has no elements. Joining the elements again need not
// give the text back, so the text stays the truth and everything here is a view of it.
#ifndef CMK_BASE_LIST_H
#define CMK_BASE_LIST_H

#include "base/arena.h"
#include "base/values.h"

typedef enum { DROP_EMPTY, KEEP_EMPTY } Empties;

// Appends the elements to `out`.
void list_split(Value *list, Empties empties, Values *out);

// The elements as texts, which is cheaper than making a value of each. The items may be reordered,
// dropped, or added to with ARRAY_PUSH().
typedef struct {
    Text *items;
    size_t count;
    size_t capacity;
    Value *list; // Retained, because the items point into it.
    Arena arena; // For elements that had to be unescaped, and any that the user wants to add.
} ListView;

// `list` may be null, which is an empty list.
ListView list_view(Value *list, Empties empties);
Value *list_view_join(const ListView *view, Text separator);
void list_view_free(ListView *view);

// These count empty elements, and take constant time after the first call on a value.
size_t list_length(Value *list);
Value *list_element(Value *list, size_t position);

// The position of the first element equal to `wanted`, counting empty ones, or NOT_FOUND.
size_t list_find(Value *list, Text wanted);

// Changing a list. Like value_append(), these consume `list` and return the result.

// Adds a semicolon, unless the list is empty, and then the text.
Value *list_append(Value *list, Text element);

// The list must not be empty. The result is the other elements joined again, and `element`
// receives the one removed.
Value *list_pop_front(Value *list, Value **element);
Value *list_pop_back(Value *list, Value **element);

// Whether splitting with DROP_EMPTY and joining again would give the same text back.
bool list_survives_splitting(Value *list);

#endif
