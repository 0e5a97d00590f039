// Reading the arguments of cmake_path().
#include "commands/cmake_path.h"
#include "commands/keywords.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"

static Status fail_empty_name(Interp *interp, const Value *name)
{
    return fail(interp, name,
                "the name of the variable for the result is empty" HINT
                "write the variable's name, without ${}");
}

static Status set_option(Interp *interp, Clause clause, PathOptions *options)
{
    Value *value = clause_value(&clause);
    if (value_is(clause.word, "NORMALIZE"))
        options->normalize = true;
    else if (value_is(clause.word, "LAST_ONLY"))
        options->last_only = true;
    else if (!value)
        return fail_usage(interp, clause.word, "%s needs a value after it", clause.word->bytes);
    else if (value_is(clause.word, "BASE_DIRECTORY"))
        options->base_directory = value;
    else if (value->length == 0)
        return fail_empty_name(interp, value);
    else
        options->output_variable = value;
    return STATUS_OK;
}

// A surplus argument often means that a keyword is misspelt, here or a little earlier.
static Status fail_surplus(Interp *interp, Args args, const Value *surplus)
{
    const Keyword *keywords = current_command(interp)->keywords;
    for (size_t i = 0; i < args.count; i++) {
        Text word = args_text(args, i);
        if (!keyword_find(keywords, word) && keyword_nearest(keywords, word).length > 0)
            return fail_unknown_word(interp, args.items[i], "keyword", keywords);
    }
    return fail_usage(interp, surplus, "%s is one argument too many", QUOTE(surplus));
}

Status cmake_path_options(Interp *interp, Args args, Arity inputs, PathOptions *options)
{
    *options = (PathOptions){0};
    size_t count = 0;
    Args rest = args;
    for (Clause clause; clause_next(current_command(interp)->keywords, &rest, &clause);) {
        if (clause.id != NOT_FOUND) {
            if (set_option(interp, clause, options) != STATUS_OK)
                return STATUS_ERROR;
        } else if (count == inputs.most) {
            return fail_surplus(interp, args, clause.word);
        } else if (count < COUNT_OF(options->inputs)) {
            options->inputs[count++] = clause.word;
        }
    }
    if (count < inputs.least)
        return fail_usage(interp, NULL, "an argument is missing");
    return STATUS_OK;
}

Value *cmake_path_variable(Interp *interp, Value *name)
{
    Value *path = variable_get(interp, name);
    if (!path)
        fail_unknown_variable(
            interp, name,
            "this argument is the name of a variable that holds a path, not the path itself: set "
            "the variable first, and write its name without ${}");
    return path;
}

Status cmake_path_store(Interp *interp, Value *name, Value *value)
{
    if (name->length == 0) {
        value_release(value);
        return fail_empty_name(interp, name);
    }
    variable_set(interp, name, value);
    return STATUS_OK;
}
