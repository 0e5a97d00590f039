// The directories in which a find command looks, and their order.
#ifndef CMK_COMMANDS_FIND_SEARCH_PATH_H
#define CMK_COMMANDS_FIND_SEARCH_PATH_H

#include "commands/find/search.h"

// Appends the directories to look in, without a slash at the end. They are absolute and collapsed,
// except that <Package>_ROOT and the find roots stay as they were written. For SEEK_PACKAGE they
// are prefixes, to which the suffixes have yet to be applied.
void search_directories(Interp *interp, const Search *search, Values *directories);

#endif
