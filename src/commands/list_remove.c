// The sub-commands of list() that take elements out. An undefined variable stays undefined.
#include "base/list_edit.h"
#include "base/memory.h"
#include "commands/keywords.h"
#include "commands/list.h"
#include "eval/diagnostic.h"
#include "eval/matches.h"
#include "eval/variables.h"

enum { AT_FRONT, AT_BACK };

// Without variables one element goes. Variables for which none is left are unset.
static Status list_pop(Interp *interp, Args args)
{
    bool at_back = current_command(interp)->variant == AT_BACK;
    Value *name = args.items[0];
    Args targets = args_from(args, 1);
    Value *list = variable_get(interp, name);
    size_t length = list ? list_length(list) : 0;
    if (length > 0)
        list = list_take(interp, name, list);
    for (size_t i = 0; i < targets.count; i++)
        variable_set(interp, targets.items[i],
                     i < length ? list_element(list, at_back ? length - 1 - i : i) : NULL);
    if (length == 0)
        return STATUS_OK;

    size_t wanted = targets.count > 0 ? targets.count : 1;
    size_t count = wanted < length ? wanted : length;
    size_t first = at_back ? length - count : 0;
    variable_set(interp, name, list_remove(list, first, first + count));
    return STATUS_OK;
}

static Status remove_several(Interp *interp, Value *name, Value *list, Args indexes)
{
    ListView view = list_view(list, KEEP_EMPTY);
    size_t *positions = list_parse_positions(interp, (ListBounds){name, view.count}, indexes);
    if (!positions) {
        list_view_free(&view);
        return STATUS_ERROR;
    }
    bool *is_removed = memory_zeroed(view.count, sizeof *is_removed);
    for (size_t i = 0; i < indexes.count; i++)
        is_removed[positions[i]] = true;
    size_t kept = 0;
    for (size_t i = 0; i < view.count; i++)
        if (!is_removed[i])
            view.items[kept++] = view.items[i];
    view.count = kept;
    free(is_removed);
    free(positions);
    list_store(interp, name, &view);
    return STATUS_OK;
}

// Shortcut "remove one": valid for a single index that is a number, so that nothing is reported
// between reading the list and taking it. A list used as a queue or a stack then stays in place.
static Status remove_one(Interp *interp, Value *name, Value *list, Value *index)
{
    size_t position;
    if (list_parse_position(interp, (ListBounds){name, list_count(list)}, index, &position) !=
        STATUS_OK)
        return STATUS_ERROR;
    variable_set(interp, name, list_remove(list_take(interp, name, list), position, position + 1));
    return STATUS_OK;
}

static Status list_remove_at(Interp *interp, Args args)
{
    Value *name = args.items[0];
    Value *list = variable_get(interp, name);
    if (!list)
        return fail_unknown_variable(interp, name,
                                     "list() takes the name of a variable, without ${}");
    if (list->length == 0)
        return fail_empty_list(interp, name);
    int64_t index;
    if (SHORTCUTS && args.count == 2 && value_as_canonical_integer(args.items[1], &index))
        return remove_one(interp, name, list, args.items[1]);
    return remove_several(interp, name, list, args_from(args, 1));
}

static void drop_equal(ListView *view, Text unwanted)
{
    size_t kept = 0;
    for (size_t i = 0; i < view->count; i++)
        if (!text_equal(view->items[i], unwanted))
            view->items[kept++] = view->items[i];
    view->count = kept;
}

static void drop_any_of(ListView *view, Args unwanted)
{
    Text *texts = memory_resize(NULL, unwanted.count, sizeof *texts);
    Table set = {0};
    for (size_t i = 0; i < unwanted.count; i++) {
        texts[i] = args_text(unwanted, i);
        if (!table_find(&set, texts[i]))
            table_insert(&set, &texts[i]);
    }
    size_t kept = 0;
    for (size_t i = 0; i < view->count; i++)
        if (!table_find(&set, view->items[i]))
            view->items[kept++] = view->items[i];
    view->count = kept;
    table_free(&set);
    free(texts);
}

static Status list_remove_item(Interp *interp, Args args)
{
    Value *list = args.count > 1 ? variable_get(interp, args.items[0]) : NULL;
    if (!list)
        return STATUS_OK;
    ListView view = list_view(list, KEEP_EMPTY);

    // Shortcut "one item": valid for a single value, which needs no table to be looked up in.
    if (SHORTCUTS && args.count == 2)
        drop_equal(&view, args_text(args, 1));
    else
        drop_any_of(&view, args_from(args, 1));
    list_store(interp, args.items[0], &view);
    return STATUS_OK;
}

static Status list_remove_duplicates(Interp *interp, Args args)
{
    Value *list = variable_get(interp, args.items[0]);
    if (!list)
        return STATUS_OK;
    ListView view = list_view(list, KEEP_EMPTY);
    Table seen = {0};
    table_reserve(&seen, view.count);
    size_t kept = 0;
    for (size_t i = 0; i < view.count; i++) {
        if (table_find(&seen, view.items[i]))
            continue;
        view.items[kept] = view.items[i];
        table_insert(&seen, &view.items[kept++]);
    }
    view.count = kept;
    table_free(&seen);
    list_store(interp, args.items[0], &view);
    return STATUS_OK;
}

enum { FILTER_INCLUDE, FILTER_EXCLUDE };
static const Keyword filter_operators[] = {
    [FILTER_INCLUDE] = {"INCLUDE"}, [FILTER_EXCLUDE] = {"EXCLUDE"}, {0}};

static Regex *filter_regex(Interp *interp, Args args)
{
    if (!args_is(args, 2, "REGEX"))
        fail_unknown_word(interp, args.items[2], "filter mode", KEYWORDS({"REGEX"}));
    else if (args.count != 4)
        fail_usage(interp, args.items[2], "REGEX needs exactly one pattern after it");
    else
        return regex_for(interp, args.items[3]);
    return NULL;
}

// CMake looks no further than INCLUDE or EXCLUDE if the list is undefined.
static Status list_filter(Interp *interp, Args args)
{
    size_t choice;
    if (keyword_choose(interp, filter_operators, args.items[1], "filter", &choice) != STATUS_OK)
        return STATUS_ERROR;
    Value *list = variable_get(interp, args.items[0]);
    if (!list)
        return STATUS_OK;
    Regex *regex = filter_regex(interp, args);
    if (!regex)
        return STATUS_ERROR;
    ListView view = list_view(list, KEEP_EMPTY);
    size_t kept = 0;
    for (size_t i = 0; i < view.count; i++)
        if (regex_matches(regex, view.items[i]) == (choice == FILTER_INCLUDE))
            view.items[kept++] = view.items[i];
    view.count = kept;
    list_store(interp, args.items[0], &view);
    return STATUS_OK;
}

const CommandSpec list_remove_subcommands[] = {
    {"POP_FRONT",
     list_pop,
     {1, MANY},
     "list(POP_FRONT <list> [<out-var>...])",
     "Removes the first element, or moves one from the front into each variable.",
     "3.15",
     .variant = AT_FRONT},
    {"POP_BACK",
     list_pop,
     {1, MANY},
     "list(POP_BACK <list> [<out-var>...])",
     "Removes the last element, or moves one from the end into each variable.",
     "3.15",
     .variant = AT_BACK},
    {"REMOVE_AT",
     list_remove_at,
     {2, MANY},
     "list(REMOVE_AT <list> <index>...)",
     "Removes the elements at the given positions."},
    {"REMOVE_ITEM",
     list_remove_item,
     {1, MANY},
     "list(REMOVE_ITEM <list> <value>...)",
     "Removes every element that is equal to one of the values."},
    {"REMOVE_DUPLICATES",
     list_remove_duplicates,
     {1, 1},
     "list(REMOVE_DUPLICATES <list>)",
     "Keeps only the first of each set of equal elements."},
    {"FILTER",
     list_filter,
     {3, MANY},
     "list(FILTER <list> INCLUDE|EXCLUDE REGEX <regex>)",
     "Keeps or removes the elements that match a regular expression.",
     "3.6",
     KEYWORDS({"INCLUDE"}, {"EXCLUDE"}, {"REGEX", KEYWORD_VALUE})},
    {0},
};
