#include "eval/loop_header.h"

#include "base/ascii.h"
#include "base/number.h"
#include "eval/diagnostic.h"
#include "eval/expand.h"
#include "eval/run.h"

// Like CMake, this ignores whatever follows the digits.
static Status read_bound(Interp *interp, Value *argument, int64_t *number)
{
    if (!value_as_canonical_integer(argument, number)) {
        Text text = text_trim(value_text(argument));
        size_t sign = text_starts_with(text, TEXT("-")) || text_starts_with(text, TEXT("+"));
        if (sign == text.length || !ascii_is_digit(text.bytes[sign]))
            return fail(interp, argument, "the range needs an integer here, not %s" HINT "%s",
                        QUOTE(argument),
                        text.length == 0
                            ? "give the variable a number before the loop"
                            : "RANGE neither reads variables nor calculates: write ${name}, after "
                              "math(EXPR) if need be");
        *number = integer_prefix(text);
    }
    if (*number < INT32_MIN || *number > INT32_MAX)
        return fail(interp, argument,
                    "%s is outside the limit of a range, which is -2147483648 to 2147483647" HINT
                    "use while() with math(EXPR), which has 64 bits",
                    QUOTE(argument));
    return STATUS_OK;
}

// RANGE <stop> | RANGE <start> <stop> [<step>]. With any other count CMake runs once, with 0.
static Status read_range(Interp *interp, Args bounds, LoopHeader *loop)
{
    int64_t numbers[3] = {0};
    for (size_t i = 0; i < bounds.count && bounds.count <= COUNT_OF(numbers); i++)
        if (read_bound(interp, bounds.items[i], &numbers[bounds.count == 1 ? 1 : i]) != STATUS_OK)
            return STATUS_ERROR;
    int64_t direction = numbers[0] > numbers[1] ? -1 : 1;
    loop->kind = LOOP_RANGE;
    loop->start = numbers[0];
    loop->stop = numbers[1];
    loop->step = numbers[2] != 0 ? numbers[2] : direction;
    if (loop->start != loop->stop && loop->step * direction < 0)
        return fail(interp, bounds.items[2],
                    "steps of %lld never get from %lld to %lld" HINT
                    "change the sign of the step, or swap the start and the stop",
                    (long long)loop->step, (long long)loop->start, (long long)loop->stop);
    return STATUS_OK;
}

// A lone variable `v` stands for v_0, v_1 and so on.
static Status name_zip_variables(Interp *interp, Args names, LoopHeader *loop)
{
    size_t lists = loop->items.count;
    if (names.count > 1 && names.count != lists)
        return fail(
            interp, names.items[0],
            "there are %zu loop variables for %zu list%s" HINT
            "name one variable for each list, or a single one, v, to get v_0, v_1 and so on",
            names.count, lists, plural(lists));
    for (size_t i = 0; i < lists; i++) {
        Buffer name = STACK_BUFFER;
        buffer_append(&name, args_text(names, names.count > 1 ? i : 0));
        if (names.count == 1) {
            buffer_append_byte(&name, '_');
            buffer_append_integer(&name, (int64_t)i);
        }
        values_push(&loop->variables, value_from_buffer(&name));
    }
    return STATUS_OK;
}

typedef enum { IN_NOTHING, IN_ITEMS, IN_LISTS, IN_ZIP_LISTS } Section;

static Section section_named(const Value *word)
{
    if (value_is(word, "ITEMS"))
        return IN_ITEMS;
    if (value_is(word, "LISTS"))
        return IN_LISTS;
    return value_is(word, "ZIP_LISTS") ? IN_ZIP_LISTS : IN_NOTHING;
}

static Status check_section(Interp *interp, const Value *word, Section before, size_t variables)
{
    bool zips = section_named(word) == IN_ZIP_LISTS;
    if (before == IN_ZIP_LISTS || (zips && before != IN_NOTHING))
        return fail(interp, word,
                    "ZIP_LISTS cannot be combined with LISTS, ITEMS or another ZIP_LISTS" HINT
                    "put the other items in a list of their own, or use two loops");
    if (variables == 0 || (!zips && variables > 1))
        return fail_usage(interp, word, "%s needs %s loop variable before IN, but there are %zu",
                          word->bytes, zips ? "a" : "exactly one", variables);
    return STATUS_OK;
}

static void add_source(Interp *interp, Section section, Value *word, LoopHeader *loop)
{
    Value *list = section == IN_ITEMS ? word : variable_get(interp, word);
    if (section != IN_LISTS)
        values_push(&loop->items, value_retain(list ? list : interp->empty));
    else if (list)
        list_split(list, KEEP_EMPTY, &loop->items);
}

// <variable>... IN [LISTS <list>...] [ITEMS <item>...] | <variable>... IN ZIP_LISTS <list>...
static Status read_sections(Interp *interp, Args names, Args rest, LoopHeader *loop)
{
    Section section = IN_NOTHING;
    for (size_t i = 0; i < rest.count; i++) {
        Value *word = rest.items[i];
        if (section_named(word) != IN_NOTHING) {
            if (check_section(interp, word, section, names.count) != STATUS_OK)
                return STATUS_ERROR;
            section = section_named(word);
        } else if (section == IN_NOTHING) {
            return fail(interp, word,
                        "IN must be followed by LISTS, ITEMS or ZIP_LISTS, not %s" HINT
                        "write IN LISTS before names of lists, or IN ITEMS before values",
                        QUOTE(word));
        } else {
            add_source(interp, section, word, loop);
        }
    }
    if (section == IN_NOTHING)
        return STATUS_OK;
    if (section == IN_ZIP_LISTS) {
        loop->kind = LOOP_ZIP;
        return name_zip_variables(interp, names, loop);
    }
    values_push(&loop->variables, value_retain(names.items[0]));
    return STATUS_OK;
}

static Status read_arguments(Interp *interp, Args args, LoopHeader *loop)
{
    if (args.count == 0)
        return fail_usage(interp, NULL, "foreach() needs the name of a loop variable");
    loop->name = value_retain(args.items[0]);
    size_t in = args_find(args, TEXT("IN"));
    if (in != NOT_FOUND)
        return read_sections(interp, args_between(args, 0, in), args_from(args, in + 1), loop);
    values_push(&loop->variables, value_retain(args.items[0]));
    if (args_is(args, 1, "RANGE"))
        return read_range(interp, args_from(args, 2), loop);
    values_push_all(&loop->items, args_from(args, 1));
    return STATUS_OK;
}

Status loop_header_read(Interp *interp, Node *node, LoopHeader *loop)
{
    loop->kind = LOOP_ITEMS;
    loop->name = NULL;
    loop->variables = values_on_stack(loop->variable_storage, COUNT_OF(loop->variable_storage));
    loop->items = values_on_stack(loop->item_storage, COUNT_OF(loop->item_storage));
    Invocation invocation;
    Status status = invocation_begin(interp, node, &invocation, NULL);
    interp->frame->spec = builtin_named(interp, node->name);
    if (status == STATUS_OK)
        status = read_arguments(interp, invocation.args, loop);
    return invocation_end(interp, &invocation, status);
}

void loop_header_free(LoopHeader *loop)
{
    value_release(loop->name);
    values_free(&loop->variables);
    values_free(&loop->items);
}
