// The sub-commands of list() that leave the list as it is.
#include <inttypes.h>

#include "base/list_edit.h"
#include "base/memory.h"
#include "commands/list.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"

static Status list_get_length(Interp *interp, Args args)
{
    Value *list = variable_get(interp, args.items[0]);
    variable_set_integer(interp, args.items[1], list ? (int64_t)list_length(list) : 0);
    return STATUS_OK;
}

// These return null after an error.

static Value *get_one(Interp *interp, ListBounds bounds, Value *list, Value *index)
{
    size_t position;
    if (list_parse_position(interp, bounds, index, &position) != STATUS_OK)
        return NULL;
    return list_element(list, position);
}

static Value *get_several(Interp *interp, ListBounds bounds, Value *list, Args indexes)
{
    size_t *positions = list_parse_positions(interp, bounds, indexes);
    if (!positions)
        return NULL;
    Values elements = {0};
    for (size_t i = 0; i < indexes.count; i++)
        values_push(&elements, list_element(list, positions[i]));
    Value *joined = args_join(values_args(&elements), TEXT(";"));
    values_free(&elements);
    free(positions);
    return joined;
}

static Status list_get(Interp *interp, Args args)
{
    Value *list = variable_get(interp, args.items[0]);
    if (!list) {
        variable_set_text(interp, args_last(args), TEXT("NOTFOUND"));
        return STATUS_OK;
    }
    if (list->length == 0)
        return fail_empty_list(interp, args.items[0]);

    // Shortcut "get one": valid for a single index, whose element needs no joining.
    ListBounds bounds = {args.items[0], list_length(value_retain(list))};
    Value *result = SHORTCUTS && args.count == 3
                        ? get_one(interp, bounds, list, args.items[1])
                        : get_several(interp, bounds, list, args_between(args, 1, args.count - 1));
    value_release(list);
    if (!result)
        return STATUS_ERROR;
    variable_set(interp, args_last(args), result);
    return STATUS_OK;
}

static Status list_find_element(Interp *interp, Args args)
{
    Value *list = variable_get(interp, args.items[0]);
    size_t position = list ? list_find(list, args_text(args, 1)) : NOT_FOUND;
    variable_set_integer(interp, args.items[2], position == NOT_FOUND ? -1 : (int64_t)position);
    return STATUS_OK;
}

static Status list_join(Interp *interp, Args args)
{
    ListView view = list_view(variable_get(interp, args.items[0]), KEEP_EMPTY);
    Value *joined = list_view_join(&view, args_text(args, 1));
    list_view_free(&view);
    variable_set(interp, args.items[2], joined);
    return STATUS_OK;
}

static Status store_sublist(Interp *interp, Args args, Value *list)
{
    int64_t begin;
    int64_t count;
    if (list_parse_index(interp, args.items[1], &begin) != STATUS_OK ||
        list_parse_index(interp, args.items[2], &count) != STATUS_OK)
        return STATUS_ERROR;
    if (count < -1)
        return fail(interp, args.items[2],
                    "a sublist cannot have %" PRId64 " elements" HINT
                    "give how many elements to take, or -1 for all the rest",
                    count);
    Value *slice =
        begin < 0 ? NULL : list_slice(list, (size_t)begin, count < 0 ? SIZE_MAX : (size_t)count);
    if (!slice) {
        size_t length = list_length(list);
        return fail(interp, args.items[1],
                    "a sublist cannot begin at %" PRId64 " in %s, which has %zu element%s" HINT
                    "it must begin between 0 and %zu; SUBLIST does not count from the end",
                    begin, QUOTE(args.items[0]), length, plural(length), length - 1);
    }
    variable_set(interp, args.items[3], slice);
    return STATUS_OK;
}

static Status list_sublist(Interp *interp, Args args)
{
    Value *list = variable_get(interp, args.items[0]);
    if (!list || list->length == 0) {
        variable_set_text(interp, args.items[3], TEXT(""));
        return STATUS_OK;
    }
    Status status = store_sublist(interp, args, value_retain(list));
    value_release(list);
    return status;
}

const CommandSpec list_read_subcommands[] = {
    {"GET",
     list_get,
     {3, MANY},
     "list(GET <list> <index>... <out-var>)",
     "Reads the elements at the given positions; 0 is the first and -1 the last."},
    {"LENGTH",
     list_get_length,
     {2, 2},
     "list(LENGTH <list> <out-var>)",
     "Counts the elements, including empty ones."},
    {"FIND",
     list_find_element,
     {3, 3},
     "list(FIND <list> <value> <out-var>)",
     "Finds the index of the first element equal to the value, or -1."},
    {"JOIN",
     list_join,
     {3, 3},
     "list(JOIN <list> <glue> <out-var>)",
     "Makes one string of the elements, with the glue between them.",
     "3.12"},
    {"SUBLIST",
     list_sublist,
     {4, 4},
     "list(SUBLIST <list> <begin> <length> <out-var>)",
     "Reads a run of elements; a length of -1 takes all the rest.",
     "3.12"},
    {0},
};
