// Sequences of values: Args borrows them, Values owns them.
#ifndef CMK_BASE_VALUES_H
#define CMK_BASE_VALUES_H

#include <stdlib.h>

#include "base/value.h"

// A borrowed run of values, such as the arguments of a command.
typedef struct {
    Value *const *items;
    size_t count;
} Args;

static inline Args args_between(Args args, size_t start, size_t end)
{
    return (Args){args.items + start, end - start};
}

static inline Args args_from(Args args, size_t start)
{
    return args_between(args, start, args.count);
}

static inline Text args_text(Args args, size_t index)
{
    return value_text(args.items[index]);
}

// Whether there is an argument at `index` and it is this word.
static inline bool args_is(Args args, size_t index, const char *word)
{
    return index < args.count && value_is(args.items[index], word);
}

static inline Value *args_last(Args args)
{
    return args.items[args.count - 1];
}

// The values with `separator` between them. A lone value is passed on, not copied.
Value *args_join(Args args, Text separator);
void args_join_into(Buffer *out, Args args, Text separator);

// A growing array that holds a reference to each item. Start it as {0} or with values_on_stack().
typedef struct {
    Value **items;
    size_t count;
    size_t capacity;
    bool on_stack;
} Values;

// Uses the caller's array until that is full.
static inline Values values_on_stack(Value **storage, size_t capacity)
{
    return (Values){storage, 0, capacity, true};
}

void values_grow(Values *values);

// Consumes `value`.
static inline void values_push(Values *values, Value *value)
{
    if (UNLIKELY(values->count == values->capacity))
        values_grow(values);
    values->items[values->count++] = value;
}

static inline void values_push_text(Values *values, Text text)
{
    values_push(values, value_new(text));
}

void values_push_all(Values *values, Args args);

// Releases the items from `count` on.
static inline void values_truncate(Values *values, size_t count)
{
    for (size_t i = count; i < values->count; i++)
        value_release(values->items[i]);
    values->count = count;
}

// Releases everything and leaves an empty array that may be used again.
static inline void values_free(Values *values)
{
    values_truncate(values, 0);
    if (!values->on_stack)
        free(values->items);
    *values = (Values){0};
}

Args values_args(const Values *values);

// Sorts in the order of text_compare().
void values_sort(Values *values);

// The index of the first value with this text, or NOT_FOUND.
size_t args_find(Args args, Text text);

#endif
