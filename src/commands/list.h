// What the sub-commands of list() share. The first argument of each names the list's variable.
#ifndef CMK_COMMANDS_LIST_H
#define CMK_COMMANDS_LIST_H

#include "base/list.h"
#include "eval/interp.h"

extern const CommandSpec list_read_subcommands[];
extern const CommandSpec list_add_subcommands[];
extern const CommandSpec list_remove_subcommands[];
extern const CommandSpec list_order_subcommands[];
extern const CommandSpec list_transform_subcommands[];

// Reads an argument as an index, under the rules of CMP0121.
Status list_parse_index(Interp *interp, Value *word, int64_t *index);

// Reports that an element was wanted from the empty list with this name.
COLD Status fail_empty_list(Interp *interp, Value *name);

// The list that an index refers to.
typedef struct {
    Value *name;
    size_t length;
    bool allows_end; // Whether the place after the last element counts, as it does for inserting.
} ListBounds;

// Finds the position that an index means; a negative one counts from the end. `word` is the
// argument to blame if it is out of range.
Status list_locate(Interp *interp, ListBounds bounds, Value *word, int64_t index, size_t *position);

// Both of the above.
Status list_parse_position(Interp *interp, ListBounds bounds, Value *word, size_t *position);

// The same for several arguments, all of which are read before any is located. Returns their
// positions, which the caller frees, or null after an error.
size_t *list_parse_positions(Interp *interp, ListBounds bounds, Args words);

// Like variable_take(), for a variable that has just been read and found to hold `list`.
Value *list_take(Interp *interp, Value *name, Value *list);

// Sets the variable to the elements of the view, and frees that.
void list_store(Interp *interp, Value *name, ListView *view);

#endif
