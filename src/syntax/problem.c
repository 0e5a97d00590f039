#include "syntax/problem.h"

#include "base/memory.h"

bool problems_add(Problems *problems, Problem problem, const char *format, ...)
{
    Buffer message = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&message, format, arguments);
    va_end(arguments);
    buffer_string(&message);
    problem.message = message.bytes;
    ARRAY_PUSH(problems, problem);
    return problem.kind == PROBLEM_WARNING;
}

void problems_free(Problems *problems)
{
    for (size_t i = 0; i < problems->count; i++)
        free(problems->items[i].message);
    free(problems->items);
    *problems = (Problems){0};
}
