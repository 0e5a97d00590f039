// The sub-commands of string() that make one string from others.
#include "commands/string_family.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "formats/genex.h"

// With nothing to add, APPEND and PREPEND leave even an undefined variable as it is.
static Status string_append(Interp *interp, Args args)
{
    if (args.count > 1)
        variable_append(interp, args.items[0], TEXT(""), args_from(args, 1));
    return STATUS_OK;
}

static Status string_prepend(Interp *interp, Args args)
{
    if (args.count == 1)
        return STATUS_OK;
    Value *string = variable_take(interp, args.items[0]);
    for (size_t i = args.count - 1; i > 0; i--)
        string = value_prepend(string, args_text(args, i));
    variable_set(interp, args.items[0], string);
    return STATUS_OK;
}

static Status string_concat(Interp *interp, Args args)
{
    variable_set(interp, args.items[0], args_join(args_from(args, 1), TEXT("")));
    return STATUS_OK;
}

static Status string_join(Interp *interp, Args args)
{
    variable_set(interp, args.items[1], args_join(args_from(args, 2), args_text(args, 0)));
    return STATUS_OK;
}

static Status string_replace(Interp *interp, Args args)
{
    Text from = args_text(args, 0), to = args_text(args, 1);
    Value *input = args_join(args_from(args, 3), TEXT(""));
    Text text = value_text(input);
    size_t first = from.length > 0 ? text_find(text, from, 0) : NOT_FOUND;
    if (first != NOT_FOUND) {
        Buffer result = STACK_BUFFER;
        buffer_reserve(&result, text.length);
        buffer_append(&result, text_between(text, 0, first));
        buffer_append_replacing(&result, text_from(text, first), from, to);
        value_replace(&input, value_from_buffer(&result));
    }
    variable_set(interp, args.items[2], input);
    return STATUS_OK;
}

static Status string_to_lower(Interp *interp, Args args)
{
    Buffer result = STACK_BUFFER;
    buffer_append_lower(&result, args_text(args, 0));
    variable_set_buffer(interp, args.items[1], &result);
    return STATUS_OK;
}

static Status string_to_upper(Interp *interp, Args args)
{
    Buffer result = STACK_BUFFER;
    buffer_append_upper(&result, args_text(args, 0));
    variable_set_buffer(interp, args.items[1], &result);
    return STATUS_OK;
}

static Status string_strip(Interp *interp, Args args)
{
    Value *string = args.items[0];
    Text kept = text_trim(value_text(string));
    size_t start = (size_t)(kept.bytes - string->bytes);
    variable_set(interp, args.items[1], value_slice(string, start, start + kept.length));
    return STATUS_OK;
}

static Status string_genex_strip(Interp *interp, Args args)
{
    Buffer result = STACK_BUFFER;
    genex_strip(&result, args_text(args, 0));
    variable_set_buffer(interp, args.items[1], &result);
    return STATUS_OK;
}

// Each copy doubles what is there, so a short unit costs no more than a long one.
static void append_copies(Buffer *out, Text unit, size_t count)
{
    size_t total = unit.length * count;
    if (total == 0)
        return;
    char *bytes = memcpy(buffer_reserve(out, total), unit.bytes, unit.length);
    for (size_t done = unit.length; done < total; done *= 2)
        memcpy(bytes + done, bytes, done < total - done ? done : total - done);
    out->length += total;
}

static Status string_repeat(Interp *interp, Args args)
{
    Text unit = args_text(args, 0);
    uint64_t count;
    if (!argument_as_count(args.items[1], &count))
        return fail(interp, args.items[1],
                    "%s is not a number of times to repeat" HINT
                    "give a whole number that is zero or more; math(EXPR) can work one out",
                    QUOTE(args.items[1]));
    if (unit.length > 0 && count > STRING_MAX_GENERATED / unit.length)
        return fail_too_long(interp, args.items[1]);
    Buffer result = STACK_BUFFER;
    append_copies(&result, unit, (size_t)count);
    variable_set_buffer(interp, args.items[2], &result);
    return STATUS_OK;
}

const CommandSpec string_edit_subcommands[] = {
    {"APPEND",
     string_append,
     {1, MANY},
     "string(APPEND <variable> [<input>...])",
     "Adds text to the end of a variable.",
     "3.4"},
    {"REPLACE",
     string_replace,
     {4, MANY},
     "string(REPLACE <match> <replacement> <out-var> <input>...)",
     "Replaces every occurrence of a plain string."},
    {"PREPEND",
     string_prepend,
     {1, MANY},
     "string(PREPEND <variable> [<input>...])",
     "Adds text to the start of a variable.",
     "3.10"},
    {"CONCAT",
     string_concat,
     {1, MANY},
     "string(CONCAT <out-var> [<input>...])",
     "Puts strings together with nothing between them."},
    {"JOIN",
     string_join,
     {2, MANY},
     "string(JOIN <glue> <out-var> [<input>...])",
     "Puts strings together with the glue between them.",
     "3.12"},
    {"TOLOWER",
     string_to_lower,
     {2, MANY},
     "string(TOLOWER <string> <out-var>)",
     "Turns the ASCII letters into lower case."},
    {"TOUPPER",
     string_to_upper,
     {2, MANY},
     "string(TOUPPER <string> <out-var>)",
     "Turns the ASCII letters into upper case."},
    {"STRIP",
     string_strip,
     {2, 2},
     "string(STRIP <string> <out-var>)",
     "Removes white space from both ends."},
    {"GENEX_STRIP",
     string_genex_strip,
     {2, 2},
     "string(GENEX_STRIP <string> <out-var>)",
     "Removes generator expressions.",
     "3.1"},
    {"REPEAT",
     string_repeat,
     {3, 3},
     "string(REPEAT <string> <count> <out-var>)",
     "Repeats a string.",
     "3.15"},
    {0},
};
