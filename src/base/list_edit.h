// Cutting and splicing lists by position. Empty elements count, and each result is what splitting
// the list, changing the elements and joining them again would give.
#ifndef CMK_BASE_LIST_EDIT_H
#define CMK_BASE_LIST_EDIT_H

#include "base/list.h"

// The same as list_length(), but cheaper for a list that is about to be replaced, because it does
// not note where each element starts.
size_t list_count(Value *list);

// Up to `count` elements from `first` on, or null if there is no element `first`.
Value *list_slice(Value *list, size_t first, size_t count);

// These consume `list` and return the result. The positions must lie within it.

// `elements` is the text of one or more, and `position` may be the length of the list. Prepending
// alone leaves the old text as it is, escapes and all.
Value *list_prepend(Value *list, Text elements);
Value *list_insert(Value *list, size_t position, Text elements);

// Removes the elements from `first` up to `end`, of which there must be at least one.
Value *list_remove(Value *list, size_t first, size_t end);

#endif
