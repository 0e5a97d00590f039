#include "commands/json_problem.h"

#include <inttypes.h>

#include "base/spelling.h"
#include "eval/diagnostic.h"

#define SPELL(number) #number
#define SPELL_VALUE(macro) SPELL(macro)
#define TOO_DEEP "arrays and objects nest deeper than the limit of " SPELL_VALUE(JSON_MAX_NESTING)
#define PAIR_HINT "a character above U+FFFF takes two escapes, as in \\ud83d\\ude00"

static const struct {
    const char *message; // CMake's.
    const char *cause;
    const char *hint;
    bool is_in_string;
} faults[] = {
    [JSON_NO_VALUE] = {"Syntax error: value, object or array expected.", "a value must come here",
                       "JSON text needs double quotes of its own, as in \"\\\"${text}\\\"\"; "
                       "STRING_ENCODE adds them"},
    [JSON_NO_NAME] = {"Missing '}' or object member name", "a member's name or a } must come here",
                      "put the name in double quotes"},
    [JSON_NO_COLON] = {"Missing ':' after object member name", "a colon must come here",
                       "write each member as \"name\": value"},
    [JSON_OPEN_OBJECT] = {"Missing ',' or '}' in object declaration",
                          "a comma or a } must come here",
                          "separate the members with commas, and close the object"},
    [JSON_OPEN_ARRAY] = {"Missing ',' or ']' in array declaration", "a comma or a ] must come here",
                         "separate the elements with commas, and close the array"},
    [JSON_OPEN_STRING] =
        {"Syntax error: value, object or array expected.", "this string is never closed",
         "add its closing quote; also quote the whole argument, or a semicolon in it splits it"},
    [JSON_BAD_NUMBER] = {" is not a number.", "this number lacks digits",
                         "write it like 12, -0.5 or 1e6"},
    [JSON_BAD_ESCAPE] = {"Bad escape sequence in string", "this string has an unknown escape",
                         "write a backslash as \\\\; STRING_ENCODE escapes any text", true},
    [JSON_SHORT_UNICODE] = {"Bad unicode escape sequence in string: four digits expected.",
                            "this string ends within a \\u escape",
                            "put four hexadecimal digits after \\u", true},
    [JSON_BAD_UNICODE] = {"Bad unicode escape sequence in string: hexadecimal digit expected.",
                          "this string has a malformed \\u escape",
                          "put four hexadecimal digits after \\u, or write a backslash as \\\\",
                          true},
    [JSON_SHORT_SURROGATE] = {"additional six characters expected to parse unicode surrogate pair.",
                              "this string ends within a surrogate pair", PAIR_HINT, true},
    [JSON_LONE_SURROGATE] =
        {"expecting another \\u token to begin the second half of a unicode surrogate pair",
         "this string has half of a surrogate pair", PAIR_HINT, true},
    [JSON_TOO_DEEP] = {TOO_DEEP, TOO_DEEP, "flatten the document, or split it"},
};

// For scripts.

Value *json_problem_result(const JsonProblem *problem)
{
    Buffer result = STACK_BUFFER;
    if (problem->path.items) {
        args_join_into(&result, problem->path, TEXT("-"));
        buffer_append_byte(&result, '-');
    }
    buffer_append(&result, TEXT("NOTFOUND"));
    return value_from_buffer(&result);
}

static void append_quoted(Buffer *out, const char *before, Args words, const char *after)
{
    buffer_append_string(out, before);
    buffer_append_byte(out, '\'');
    args_join_into(out, words, TEXT(" "));
    buffer_append_byte(out, '\'');
    buffer_append_string(out, after);
}

static void append_parse_error(Buffer *out, Text text, const JsonError *error)
{
    buffer_append(out, TEXT("failed parsing json string:\n"));
    buffer_append(out, text);
    JsonPosition start = json_position(text, error->start);
    buffer_printf(out, "\n* Line %zu, Column %zu\n  ", start.line, start.column);
    if (error->fault == JSON_BAD_NUMBER)
        buffer_printf(out, "'%.*s'", TEXT_ARGS(text_between(text, error->start, error->stop)));
    buffer_printf(out, "%s\n", faults[error->fault].message);
    if (faults[error->fault].is_in_string) {
        JsonPosition stop = json_position(text, error->stop);
        buffer_printf(out, "See Line %zu, Column %zu for detail.\n", stop.line, stop.column);
    }
}

Value *json_problem_message(const JsonProblem *problem)
{
    Buffer out = STACK_BUFFER;
    Args culprit = {&problem->culprit, 1};
    switch (problem->kind) {
    case JSON_MISSING_ARGUMENT:
        buffer_printf(&out, "missing %s", problem->wanted);
        break;
    case JSON_UNKNOWN_MODE:
        append_quoted(&out, "got an invalid mode ", culprit,
                      ", expected one of GET, GET_RAW, TYPE, MEMBER, LENGTH, REMOVE, SET,  EQUAL, "
                      "STRING_ENCODE");
        break;
    case JSON_MALFORMED:
        append_parse_error(&out, value_text(problem->culprit), &problem->error);
        break;
    case JSON_NO_SUCH_MEMBER:
        append_quoted(&out, "member ", problem->path, " not found");
        break;
    case JSON_NOT_AN_INDEX:
        append_quoted(&out, "expected an array index, got: ", culprit, "");
        break;
    case JSON_INDEX_TOO_LARGE:
        buffer_printf(&out, "expected an index less than %" PRIu64, problem->limit);
        append_quoted(&out, " got ", culprit, "");
        break;
    case JSON_PATH_ENDS_EARLY:
        append_quoted(&out, "invalid path ", problem->path,
                      ", need element of OBJECT or ARRAY type");
        append_quoted(&out, " to lookup ", culprit, " got ");
        buffer_append_string(&out, json_type_name(problem->subject));
        break;
    case JSON_WRONG_TYPE:
        buffer_printf(&out, "%s needs to be called with an element of type %s, got %s",
                      problem->culprit->bytes, problem->wanted, json_type_name(problem->subject));
        break;
    }
    return value_from_buffer(&out);
}

// For people.

static Status fail_malformed(Interp *interp, const Value *culprit, const JsonError *error)
{
    enum { EXCERPT_LENGTH = 40 };
    Text text = value_text(culprit), rest = text_from(text, error->start);
    if (text_trim(text).length == 0)
        return fail(interp, culprit,
                    "the JSON text is empty" HINT "check that its variable is set; an empty object "
                    "is {} and an empty string is \"\\\"\\\"\"");
    Text excerpt =
        text_between(rest, 0, rest.length < EXCERPT_LENGTH ? rest.length : EXCERPT_LENGTH);
    JsonPosition position = json_position(text, error->start);
    return fail(interp, culprit,
                "the JSON text is malformed at its line %zu, column %zu (%s): %s" HINT "%s",
                position.line, position.column, rest.length > 0 ? QUOTE_TEXT(excerpt) : "its end",
                faults[error->fault].cause, faults[error->fault].hint);
}

static Status fail_no_member(Interp *interp, const Value *name, const Json *object)
{
    Speller speller = speller_for(value_text(name));
    for (size_t i = 0; i < object->count; i++)
        speller_offer(&speller, object->entries[i].name);
    if (speller.best.length > 0)
        return fail(interp, name, "the JSON object has no member %s" HINT "did you mean %s?",
                    QUOTE(name), QUOTE_TEXT(speller.best));
    return fail(interp, name,
                "the JSON object has no member %s" HINT
                "if it may be absent, put ERROR_VARIABLE <variable> before the mode and test that",
                QUOTE(name));
}

static Status fail_index(Interp *interp, const Value *index, uint64_t limit)
{
    if (limit == 0)
        return fail(interp, index,
                    "index %s is past the end, because there are no entries" HINT
                    "test the LENGTH first: a loop over RANGE -1 runs twice, not never",
                    QUOTE(index));
    return fail(interp, index,
                "index %s is past the end" HINT "valid indexes run from 0 to %" PRIu64,
                QUOTE(index), limit - 1);
}

Status json_problem_report(Interp *interp, const JsonProblem *problem, const Keyword *modes)
{
    const Value *culprit = problem->culprit;
    switch (problem->kind) {
    case JSON_MISSING_ARGUMENT:
        return culprit
                   ? fail_usage(interp, culprit, "%s needs more arguments after it", culprit->bytes)
                   : fail_usage(interp, NULL, "a mode such as GET must follow the output variable");
    case JSON_UNKNOWN_MODE:
        return fail_unknown_word(interp, culprit, "JSON mode", modes);
    case JSON_MALFORMED:
        return fail_malformed(interp, culprit, &problem->error);
    case JSON_NO_SUCH_MEMBER:
        return fail_no_member(interp, culprit, problem->subject);
    case JSON_NOT_AN_INDEX:
        return fail(interp, culprit,
                    "%s is not an index" HINT
                    "here an entry is chosen by its position, counting from 0",
                    QUOTE(culprit));
    case JSON_INDEX_TOO_LARGE:
        return fail_index(interp, culprit, problem->limit);
    case JSON_PATH_ENDS_EARLY:
        return fail(interp, culprit,
                    "cannot look for %s inside a JSON %s" HINT
                    "only arrays and objects have entries; the TYPE mode tells what a value is",
                    QUOTE(culprit), json_type_name(problem->subject));
    default:
        return fail(interp, culprit,
                    "%s works on a JSON %s, but the path leads to a value of type %s" HINT
                    "check the path; the TYPE mode tells what a value is",
                    culprit->bytes, problem->wanted, json_type_name(problem->subject));
    }
}
