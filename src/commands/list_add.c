// The sub-commands of list() that add elements. An undefined variable is an empty list to them.
#include "base/list_edit.h"
#include "commands/list.h"
#include "eval/variables.h"

static Status list_append_elements(Interp *interp, Args args)
{
    if (args.count > 1)
        variable_append(interp, args.items[0], TEXT(";"), args_from(args, 1));
    return STATUS_OK;
}

static Status list_prepend_elements(Interp *interp, Args args)
{
    if (args.count == 1)
        return STATUS_OK;
    Value *elements = args_join(args_from(args, 1), TEXT(";"));
    Value *list = variable_take(interp, args.items[0]);
    variable_set(interp, args.items[0], list_prepend(list, value_text(elements)));
    value_release(elements);
    return STATUS_OK;
}

static Status list_insert_elements(Interp *interp, Args args)
{
    Value *name = args.items[0];
    Value *list = variable_get(interp, name);
    list = value_retain(list ? list : interp->empty);
    size_t position = 0; // Every list has a front, so that needs no counting.
    if (!args_is(args, 1, "0") &&
        list_parse_position(interp, (ListBounds){name, list_count(list), .allows_end = true},
                            args.items[1], &position) != STATUS_OK) {
        value_release(list);
        return STATUS_ERROR;
    }
    Value *taken = list_take(interp, name, list);
    value_release(list);
    Value *elements = args_join(args_from(args, 2), TEXT(";"));
    variable_set(interp, name, list_insert(taken, position, value_text(elements)));
    value_release(elements);
    return STATUS_OK;
}

const CommandSpec list_add_subcommands[] = {
    {"APPEND",
     list_append_elements,
     {1, MANY},
     "list(APPEND <list> [<element>...])",
     "Adds elements at the end."},
    {"PREPEND",
     list_prepend_elements,
     {1, MANY},
     "list(PREPEND <list> [<element>...])",
     "Adds elements at the front.",
     "3.15"},
    {"INSERT",
     list_insert_elements,
     {3, MANY},
     "list(INSERT <list> <index> <element>...)",
     "Adds elements before the given position, which may be the length of the list."},
    {0},
};
