// The sub-commands of string() that measure, search and compare. They all count in bytes.
#include "commands/string_family.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"

static Status string_length(Interp *interp, Args args)
{
    variable_set_integer(interp, args.items[1], (int64_t)args.items[0]->length);
    return STATUS_OK;
}

static Status string_substring(Interp *interp, Args args)
{
    Value *string = args.items[0];
    int32_t begin = argument_as_int32(args.items[1]), length = argument_as_int32(args.items[2]);
    if (begin < 0 || (size_t)begin > string->length)
        return fail(interp, args.items[1],
                    "position %s is outside %s, which is %zu byte%s long" HINT
                    "a substring can begin anywhere from 0 to %zu%s",
                    args.items[1]->bytes, QUOTE(string), string->length, plural(string->length),
                    string->length,
                    begin == -1 ? "; string(FIND) gives -1 when it finds nothing" : "");
    if (length < -1)
        return fail(interp, args.items[2],
                    "%s is not a possible length" HINT
                    "give a number of bytes below 2147483648, or -1 for the rest of the string",
                    args.items[2]->bytes);

    size_t start = (size_t)begin, end = string->length;
    if (length >= 0 && (size_t)length < end - start)
        end = start + (size_t)length;
    variable_set(interp, args.items[3], value_slice(string, start, end));
    return STATUS_OK;
}

static const Keyword find_keywords[] = {{"REVERSE"}, {0}};

static Status string_find(Interp *interp, Args args)
{
    bool is_reverse = args.count == 4;
    if (is_reverse && !args_is(args, 3, "REVERSE"))
        return fail_usage(interp, args.items[3],
                          "only REVERSE may follow the output variable, not %s",
                          QUOTE(args.items[3]));
    Text string = args_text(args, 0), wanted = args_text(args, 1);
    size_t position = is_reverse ? text_find_last(string, wanted) : text_find(string, wanted, 0);
    variable_set_integer(interp, args.items[2], position == NOT_FOUND ? -1 : (int64_t)position);
    return STATUS_OK;
}

// A comparison's variant is the set of outcomes for which it is true.
enum { IF_LESS = 1 << 0, IF_EQUAL = 1 << 1, IF_GREATER = 1 << 2 };

static Status string_compare(Interp *interp, Args args)
{
    int order = text_compare(args_text(args, 0), args_text(args, 1));
    int outcome = order < 0 ? IF_LESS : order == 0 ? IF_EQUAL : IF_GREATER;
    variable_set_integer(interp, args.items[2], (current_command(interp)->variant & outcome) != 0);
    return STATUS_OK;
}

#define COMPARISON(name, outcomes, claim, version)                                                 \
    {                                                                                              \
        name, string_compare, {3, MANY}, "string(COMPARE " name " <string1> <string2> <out-var>)", \
            "Gives 1 if the first string " claim " the second, and otherwise 0.", version,         \
            .variant = (outcomes)                                                                  \
    }

static const CommandSpec comparisons[] = {
    COMPARISON("EQUAL", IF_EQUAL, "is the same as", NULL),
    COMPARISON("NOTEQUAL", IF_LESS | IF_GREATER, "differs from", NULL),
    COMPARISON("LESS", IF_LESS, "sorts before", NULL),
    COMPARISON("GREATER", IF_GREATER, "sorts after", NULL),
    COMPARISON("LESS_EQUAL", IF_LESS | IF_EQUAL, "does not sort after", "3.7"),
    COMPARISON("GREATER_EQUAL", IF_GREATER | IF_EQUAL, "does not sort before", "3.7"),
    {0},
};

const CommandSpec string_inspect_subcommands[] = {
    {"LENGTH",
     string_length,
     {2, 2},
     "string(LENGTH <string> <out-var>)",
     "Counts the bytes of a string."},
    {"SUBSTRING",
     string_substring,
     {4, 4},
     "string(SUBSTRING <string> <begin> <length> <out-var>)",
     "Takes part of a string; a length of -1 takes all the rest."},
    {"FIND",
     string_find,
     {3, 4},
     "string(FIND <string> <substring> <out-var> [REVERSE])",
     "Gives the position of a substring, or -1.",
     .keywords = find_keywords},
    {"COMPARE", .usage = "string(COMPARE <operator> <string1> <string2> <out-var>)",
     .summary = "Compares two strings byte by byte.", .subcommands = TABLES(comparisons)},
    {0},
};
