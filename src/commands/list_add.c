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

static Status list_prepend(Interp *interp, Args args)
{
    if (args.count == 1)
        return STATUS_OK;
    Text rest = value_text_or_empty(variable_get(interp, args.items[0]));
    Buffer list = STACK_BUFFER;
    args_join_into(&list, args_from(args, 1), TEXT(";"));
    if (rest.length > 0) {
        buffer_append_byte(&list, ';');
        buffer_append(&list, rest);
    }
    variable_set_buffer(interp, args.items[0], &list);
    return STATUS_OK;
}

static Status list_insert_elements(Interp *interp, Args args)
{
    Value *name = args.items[0];
    Value *list = variable_get(interp, name);
    list = value_retain(list ? list : interp->empty);
    ListBounds bounds = {name, list_count(list), .allows_end = true};
    size_t position;
    if (list_parse_position(interp, bounds, args.items[1], &position) != STATUS_OK) {
        value_release(list);
        return STATUS_ERROR;
    }
    Value *elements = args_join(args_from(args, 2), TEXT(";"));
    variable_set(interp, name, list_insert(list, position, value_text(elements)));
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
     list_prepend,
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
