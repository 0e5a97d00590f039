#include "eval/condition_operators.h"

#include <stdlib.h>

#include "base/ascii.h"
#include "base/list.h"
#include "eval/cache.h"
#include "eval/files.h"
#include "eval/matches.h"
#include "eval/run.h"
#include "eval/variables.h"
#include "formats/path.h"
#include "formats/truth.h"
#include "formats/version.h"
#include "os/file.h"

static inline Value *read_variable(Interp *interp, Value *name, ReadCause cause)
{
    Symbol *symbol = value_find_symbol(name, &interp->symbols);
    return symbol ? symbol_read(interp, symbol, cause)
                  : name_read(interp, value_text(name), NULL, cause);
}

// Reads the number that the text starts with, and returns its length.
static size_t read_number(const Value *value, double *number)
{
    char first = ascii_to_lower(value->bytes[0]);
    if (ascii_is_letter(first) && first != 'i' && first != 'n') // "inf" and "nan" are numbers.
        return 0;
    char *end;
    *number = strtod(value->bytes, &end);
    return (size_t)(end - value->bytes);
}

static NOINLINE Truth truth_of_word(const Operand *operand)
{
    Text text = value_text(operand->value);
    double number = 0;
    if (is_true_constant(text))
        return TRUTH_TRUE;
    if (is_false_constant(text))
        return TRUTH_FALSE;
    if (read_number(operand->value, &number) == text.length)
        return number != 0 ? TRUTH_TRUE : TRUTH_FALSE;
    return operand->is_quoted ? TRUTH_FALSE : TRUTH_OF_VARIABLE;
}

bool operand_is_true(Interp *interp, Operand *operand)
{
    if (operand->truth == TRUTH_UNKNOWN)
        operand->truth = truth_of_word(operand);
    if (operand->truth != TRUTH_OF_VARIABLE)
        return operand->truth == TRUTH_TRUE;
    Value *value = read_variable(interp, operand->value, READ_BY_CONDITION);
    return value && !is_false_constant(value_text(value));
}

// An unquoted word stands for the variable of that name, if there is one.
static inline Value *variable_or_string(const Evaluation *evaluation, const Operand *operand)
{
    Value *value = operand->is_quoted
                       ? NULL
                       : read_variable(evaluation->interp, operand->value, READ_BY_CONDITION);
    return value ? value : operand->value;
}

static bool apply_not(Evaluation *evaluation, const Operator *op, Operand *left, Operand *right)
{
    (void)op, (void)left;
    return !operand_is_true(evaluation->interp, right);
}

enum { BOTH, EITHER };

// Both sides are always evaluated.
static bool apply_logic(Evaluation *evaluation, const Operator *op, Operand *left, Operand *right)
{
    bool first = operand_is_true(evaluation->interp, left);
    bool second = operand_is_true(evaluation->interp, right);
    return op->variant == BOTH ? first && second : first || second;
}

// A comparison's variant is the set of outcomes for which it is true.
enum { LESS = 1, EQUAL = 2, GREATER = 4 };

static bool accepts(const Operator *op, int order)
{
    return op->variant & (order < 0 ? LESS : order > 0 ? GREATER : EQUAL);
}

static inline bool as_number(Value *value, double *number)
{
    int64_t integer;
    if (!SHORTCUTS || !value_as_canonical_integer(value, &integer))
        return read_number(value, number) > 0;
    *number = (double)integer;
    return true;
}

static bool compare_numbers(Evaluation *evaluation, const Operator *op, Operand *left,
                            Operand *right)
{
    Value *first = variable_or_string(evaluation, left);
    Value *second = variable_or_string(evaluation, right);
    double a = 0;
    double b = 0;
    return as_number(first, &a) && as_number(second, &b) &&
           op->variant & ((a < b) * LESS | (a == b) * EQUAL | (a > b) * GREATER);
}

static bool compare_strings(Evaluation *evaluation, const Operator *op, Operand *left,
                            Operand *right)
{
    Text first = value_text(variable_or_string(evaluation, left));
    Text second = value_text(variable_or_string(evaluation, right));
    return op->variant == EQUAL ? text_equal(first, second)
                                : accepts(op, text_compare(first, second));
}

static bool compare_versions(Evaluation *evaluation, const Operator *op, Operand *left,
                             Operand *right)
{
    Text first = value_text(variable_or_string(evaluation, left));
    return accepts(op, version_compare(first, value_text(variable_or_string(evaluation, right))));
}

static bool compare_paths(Evaluation *evaluation, const Operator *op, Operand *left, Operand *right)
{
    (void)op;
    Text first = value_text(variable_or_string(evaluation, left));
    return path_equal(first, value_text(variable_or_string(evaluation, right)));
}

// True also if the times are equal or either file is missing.
static bool is_newer_than(Evaluation *evaluation, const Operator *op, Operand *left, Operand *right)
{
    (void)evaluation, (void)op;
    FileInfo first;
    FileInfo second;
    return os_file_info(left->value->bytes, FOLLOW_LINKS, &first) != 0 ||
           os_file_info(right->value->bytes, FOLLOW_LINKS, &second) != 0 ||
           file_time_compare(first.modified, second.modified) >= 0;
}

static bool in_list(Evaluation *evaluation, const Operator *op, Operand *left, Operand *right)
{
    (void)op;
    Text wanted = value_text(variable_or_string(evaluation, left));
    Value *list = read_variable(evaluation->interp, right->value, READ_BY_CONDITION);
    // Unlike list(), this takes the empty text for a list of one empty element.
    return list && (list->length == 0 ? wanted.length == 0 : list_find(list, wanted) != NOT_FOUND);
}

static bool matches(Evaluation *evaluation, const Operator *op, Operand *left, Operand *right)
{
    (void)op;
    if (!left) // "MATCHES regex" alone is what remains when an empty subject has vanished.
        return false;
    Interp *interp = evaluation->interp;
    Value *subject = value_retain(variable_or_string(evaluation, left));
    matches_clear(interp);
    RegexError error;
    Regex *regex = regex_try(interp, right->value, &error);
    RegexMatch match;
    bool found = regex && regex_search(regex, value_text(subject), 0, &match);
    if (found)
        matches_store(interp, subject, &match);
    if (!regex)
        evaluation->bad_pattern = right->value;
    value_release(subject);
    return found;
}

static bool is_defined(Evaluation *evaluation, const Operator *op, Operand *left, Operand *right)
{
    (void)op, (void)left;
    Interp *interp = evaluation->interp;
    Text name;
    if (variable_name_in(value_text(right->value), TEXT("ENV"), &name))
        return environment_get(&interp->environment, name);
    if (variable_name_in(value_text(right->value), TEXT("CACHE"), &name))
        return cache_find(interp, name);
    return read_variable(interp, right->value, READ_BY_DEFINED);
}

enum { IS_COMMAND, IS_POLICY, IS_OF_PROJECT };

static bool is_known(Evaluation *evaluation, const Operator *op, Operand *left, Operand *right)
{
    (void)left;
    Policy policy;
    if (op->variant == IS_COMMAND)
        return command_exists(evaluation->interp, value_text(right->value));
    return op->variant == IS_POLICY && policy_parse(value_text(right->value), &policy);
}

enum { IS_THERE, IS_READABLE, IS_WRITABLE, IS_EXECUTABLE, IS_DIRECTORY, IS_SYMLINK, IS_ABSOLUTE };

static bool test_path(Evaluation *evaluation, const Operator *op, Operand *left, Operand *right)
{
    (void)left;
    const char *path = right->value->bytes;
    switch (op->variant) {
    case IS_THERE:
    case IS_READABLE:
        return script_exists(evaluation->interp, path);
    case IS_WRITABLE:
        return os_can_access(path, ACCESS_WRITE);
    case IS_EXECUTABLE:
        return os_can_access(path, ACCESS_EXECUTE);
    case IS_DIRECTORY:
        return os_is_directory(path);
    case IS_SYMLINK:
        return os_file_kind(path, KEEP_LINKS) == FILE_SYMLINK;
    default:
        return path_is_absolute(value_text(right->value));
    }
}

const Operator condition_operators[] = {
    {"(", LEVEL_GROUP},
    {")", LEVEL_GROUP},
    {"NOT", LEVEL_NOT, apply_not},
    {"AND", LEVEL_LOGIC, apply_logic, BOTH},
    {"OR", LEVEL_LOGIC, apply_logic, EITHER},
    {"DEFINED", LEVEL_UNARY, is_defined},
    {"COMMAND", LEVEL_UNARY, is_known, IS_COMMAND},
    {"POLICY", LEVEL_UNARY, is_known, IS_POLICY},
    {"TARGET", LEVEL_UNARY, is_known, IS_OF_PROJECT},
    {"TEST", LEVEL_UNARY, is_known, IS_OF_PROJECT, "3.4"},
    {"EXISTS", LEVEL_UNARY, test_path, IS_THERE},
    {"IS_READABLE", LEVEL_UNARY, test_path, IS_READABLE, "3.29"},
    {"IS_WRITABLE", LEVEL_UNARY, test_path, IS_WRITABLE, "3.29"},
    {"IS_EXECUTABLE", LEVEL_UNARY, test_path, IS_EXECUTABLE, "3.29"},
    {"IS_DIRECTORY", LEVEL_UNARY, test_path, IS_DIRECTORY},
    {"IS_SYMLINK", LEVEL_UNARY, test_path, IS_SYMLINK},
    {"IS_ABSOLUTE", LEVEL_UNARY, test_path, IS_ABSOLUTE},
    {"MATCHES", LEVEL_BINARY, matches},
    {"LESS", LEVEL_BINARY, compare_numbers, LESS},
    {"LESS_EQUAL", LEVEL_BINARY, compare_numbers, LESS | EQUAL, "3.7"},
    {"EQUAL", LEVEL_BINARY, compare_numbers, EQUAL},
    {"GREATER", LEVEL_BINARY, compare_numbers, GREATER},
    {"GREATER_EQUAL", LEVEL_BINARY, compare_numbers, GREATER | EQUAL, "3.7"},
    {"STRLESS", LEVEL_BINARY, compare_strings, LESS},
    {"STRLESS_EQUAL", LEVEL_BINARY, compare_strings, LESS | EQUAL, "3.7"},
    {"STREQUAL", LEVEL_BINARY, compare_strings, EQUAL},
    {"STRGREATER", LEVEL_BINARY, compare_strings, GREATER},
    {"STRGREATER_EQUAL", LEVEL_BINARY, compare_strings, GREATER | EQUAL, "3.7"},
    {"VERSION_LESS", LEVEL_BINARY, compare_versions, LESS},
    {"VERSION_LESS_EQUAL", LEVEL_BINARY, compare_versions, LESS | EQUAL, "3.7"},
    {"VERSION_EQUAL", LEVEL_BINARY, compare_versions, EQUAL},
    {"VERSION_GREATER", LEVEL_BINARY, compare_versions, GREATER},
    {"VERSION_GREATER_EQUAL", LEVEL_BINARY, compare_versions, GREATER | EQUAL, "3.7"},
    {"PATH_EQUAL", LEVEL_BINARY, compare_paths, 0, "3.24"},
    {"IS_NEWER_THAN", LEVEL_BINARY, is_newer_than},
    {"IN_LIST", LEVEL_BINARY, in_list, 0, "3.3"},
    {0},
};

const Operator *operator_named(Text word)
{
    if (word.length == 0 ||
        !(word.length == 1 ? word.bytes[0] == '(' || word.bytes[0] == ')'
                           : ascii_is_upper(word.bytes[0]) && ascii_is_upper(word.bytes[1])))
        return NULL;
    for (const Operator *op = condition_operators; op->name; op++)
        if (op->name[0] == word.bytes[0] && text_is(word, op->name))
            return op;
    return NULL;
}
