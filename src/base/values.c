#include "base/values.h"

#include "base/memory.h"

void args_join_into(Buffer *out, Args args, Text separator)
{
    for (size_t i = 0; i < args.count; i++) {
        if (i > 0 && separator.length == 1)
            buffer_append_byte(out, separator.bytes[0]);
        else if (i > 0)
            buffer_append(out, separator);
        buffer_append(out, args_text(args, i));
    }
}

Value *args_join(Args args, Text separator)
{
    if (args.count == 1)
        return value_retain(args.items[0]);
    size_t length = 0;
    for (size_t i = 0; i < args.count; i++)
        length += args.items[i]->length + separator.length;
    Buffer joined = STACK_BUFFER;
    buffer_reserve(&joined, length);
    args_join_into(&joined, args, separator);
    return value_from_buffer(&joined);
}

size_t args_find(Args args, Text text)
{
    for (size_t i = 0; i < args.count; i++)
        if (text_equal(args_text(args, i), text))
            return i;
    return NOT_FOUND;
}

NOINLINE void values_grow(Values *values)
{
    Value **items = memory_grow(values->on_stack ? NULL : values->items, values->count,
                                &values->capacity, sizeof *items);
    if (values->on_stack)
        memcpy(items, values->items, values->count * sizeof *items);
    values->items = items;
    values->on_stack = false;
}

void values_push_all(Values *values, Args args)
{
    for (size_t i = 0; i < args.count; i++)
        values_push(values, value_retain(args.items[i]));
}

Args values_args(const Values *values)
{
    // C allows no arithmetic on a null pointer, not even adding zero.
    static Value *const nothing[1];
    return (Args){values->items ? values->items : nothing, values->count};
}

static int compare_values(const void *a, const void *b)
{
    return text_compare(value_text(*(Value *const *)a), value_text(*(Value *const *)b));
}

void values_sort(Values *values)
{
    if (values->count > 1)
        qsort(values->items, values->count, sizeof *values->items, compare_values);
}
