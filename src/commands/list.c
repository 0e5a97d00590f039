// The list() command, and the rules that its sub-commands share.
#include "commands/list.h"

#include <inttypes.h>

#include "base/memory.h"
#include "base/number.h"
#include "commands/builtins.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"

enum { POLICY_STRICT_INDEXES = 121 };

// CMake keeps an index in 32 bits, and drops the rest without a word.
static int64_t wrap_index(int64_t number)
{
    int64_t low = (uint32_t)number;
    return low <= INT32_MAX ? low : low - (INT64_C(1) << 32);
}

static COLD Status parse_sloppy_index(Interp *interp, Value *word, int64_t *index)
{
    *index = wrap_index(integer_prefix(value_text(word)));
    PolicyState state = policy_state(interp, POLICY_STRICT_INDEXES);
    if (state == POLICY_OLD)
        return STATUS_OK;
    if (state == POLICY_UNSET)
        return warn_policy(interp, POLICY_STRICT_INDEXES, word,
                           "the index %s is not a whole number, and is taken as %" PRId64,
                           QUOTE(word), *index);
    if (word->length > 0 && variable_get(interp, word))
        return fail(interp, word,
                    "the index %s is not a whole number" HINT
                    "it is the name of a variable; write ${%s} to use its value",
                    QUOTE(word), word->bytes);
    return fail(interp, word,
                "the index %s is not a whole number" HINT
                "0 is the first element and -1 the last; work out sums with math(EXPR) beforehand",
                QUOTE(word));
}

Status list_parse_index(Interp *interp, Value *word, int64_t *index)
{
    if (!value_as_canonical_integer(word, index) && !value_as_integer(word, index))
        return parse_sloppy_index(interp, word, index);
    *index = wrap_index(*index);
    return STATUS_OK;
}

Status fail_empty_list(Interp *interp, Value *name)
{
    return fail(interp, name,
                "no index is valid for %s, which is empty" HINT
                "check its length first, with list(LENGTH)",
                QUOTE(name));
}

static COLD Status fail_out_of_range(Interp *interp, ListBounds bounds, Value *word, int64_t index)
{
    if (bounds.length == 0 && !bounds.allows_end)
        return fail_empty_list(interp, bounds.name);
    if (bounds.length == 0)
        return fail(interp, word,
                    "index %" PRId64 " is outside %s, which is empty" HINT
                    "the only place to insert in an empty list is 0",
                    index, QUOTE(bounds.name));
    return fail(interp, word,
                "index %" PRId64 " is %s of %s, which has %zu element%s" HINT
                "valid indexes run from -%zu to %zu",
                index, index < 0 ? "before the start" : "past the end", QUOTE(bounds.name),
                bounds.length, plural(bounds.length), bounds.length,
                bounds.length - !bounds.allows_end);
}

Status list_locate(Interp *interp, ListBounds bounds, Value *word, int64_t index, size_t *position)
{
    int64_t length = (int64_t)bounds.length;
    int64_t from_start = index < 0 ? index + length : index;
    *position = (size_t)from_start;
    if (from_start < 0 || from_start >= length + bounds.allows_end)
        return fail_out_of_range(interp, bounds, word, index);
    return STATUS_OK;
}

Status list_parse_position(Interp *interp, ListBounds bounds, Value *word, size_t *position)
{
    int64_t index;
    if (list_parse_index(interp, word, &index) != STATUS_OK)
        return STATUS_ERROR;
    return list_locate(interp, bounds, word, index, position);
}

size_t *list_parse_positions(Interp *interp, ListBounds bounds, Args words)
{
    int64_t *indexes = memory_resize(NULL, words.count, sizeof *indexes);
    size_t *positions = memory_resize(NULL, words.count, sizeof *positions);
    Status status = STATUS_OK;
    for (size_t i = 0; i < words.count && status == STATUS_OK; i++)
        status = list_parse_index(interp, words.items[i], &indexes[i]);
    for (size_t i = 0; i < words.count && status == STATUS_OK; i++)
        status = list_locate(interp, bounds, words.items[i], indexes[i], &positions[i]);
    free(indexes);
    if (status == STATUS_OK)
        return positions;
    free(positions);
    return NULL;
}

// A watcher would see the taking as a second read, and the variable as empty meanwhile.
Value *list_take(Interp *interp, Value *name, Value *list)
{
    return interp->is_watched ? value_retain(list) : variable_take(interp, name);
}

void list_store(Interp *interp, Value *name, ListView *view)
{
    Value *joined = list_view_join(view, TEXT(";"));
    list_view_free(view);
    variable_set(interp, name, joined);
}

const CommandSpec list_commands[] = {
    {"list", .usage = "list(<sub-command> <list> ...)",
     .summary = "Reads or changes the list in a variable, which is given by name.",
     .subcommands = TABLES(list_read_subcommands, list_add_subcommands, list_remove_subcommands,
                           list_order_subcommands, list_transform_subcommands)},
    {0},
};
