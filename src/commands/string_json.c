// string(JSON): asking about a JSON text and changing it.
#include "commands/json_cache.h"
#include "commands/json_problem.h"
#include "commands/string_family.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "formats/json_quote.h"

// One call. The functions that take it return null or false once they have filled in `problem`.
typedef struct {
    Interp *interp;
    Value *mode;
    Value *text;
    Args operands; // What follows the text.
    Arena arena;   // For documents that the cache cannot supply.
    JsonProblem problem;
} Query;

static void *refuse(Query *query, JsonProblem problem)
{
    query->problem = problem;
    return NULL;
}

static void *refuse_missing(Query *query, const char *wanted)
{
    return refuse(query, (JsonProblem){JSON_MISSING_ARGUMENT, query->mode, .wanted = wanted});
}

static void *refuse_type(Query *query, Args path, const Json *subject, const char *wanted)
{
    return refuse(query, (JsonProblem){JSON_WRONG_TYPE, query->mode, path, subject, wanted});
}

// The document to read from.
static Json *shared_document(Query *query)
{
    JsonError error;
    Json *root = json_cached(query->interp, query->text, &error);
    return root ? root : refuse(query, (JsonProblem){JSON_MALFORMED, query->text, .error = error});
}

// A document that may be changed.
static Json *private_document(Query *query, Value *text)
{
    JsonError error;
    Json *root = arena_allocate(&query->arena, sizeof *root);
    if (json_parse(value_text(text), &query->arena, root, &error))
        return root;
    return refuse(query, (JsonProblem){JSON_MALFORMED, text, .error = error});
}

// Reads the last step of `path` as an index below `limit`. Like CMake, it keeps only 32 bits.
static bool read_index(Query *query, Args path, uint64_t limit, size_t *index)
{
    uint64_t number;
    bool is_number = argument_as_count(args_last(path), &number);
    *index = (uint32_t)number;
    if (is_number && *index < limit)
        return true;
    query->problem = (JsonProblem){is_number ? JSON_INDEX_TOO_LARGE : JSON_NOT_AN_INDEX,
                                   args_last(path), path, .limit = limit};
    return false;
}

// Takes the last step of `path`, from `json`.
static Json *step(Query *query, Json *json, Args path)
{
    size_t position;
    if (!json_is_container(json))
        return refuse(query, (JsonProblem){JSON_PATH_ENDS_EARLY, args_last(path), path, json});
    if (json->kind == JSON_ARRAY && !read_index(query, path, json->count, &position))
        return NULL;
    if (json->kind == JSON_OBJECT && !json_find(json, value_text(args_last(path)), &position))
        return refuse(query, (JsonProblem){JSON_NO_SUCH_MEMBER, args_last(path), path, json});
    return &json->entries[position].value;
}

// `json` may be null.
static Json *follow(Query *query, Json *json, Args path)
{
    for (size_t steps = 1; json && steps <= path.count; steps++)
        json = step(query, json, args_between(path, 0, steps));
    return json;
}

// The value that all the operands lead to.
static const Json *chosen_value(Query *query)
{
    return follow(query, shared_document(query), query->operands);
}

static Args without_last(Args args)
{
    return args_between(args, 0, args.count - 1);
}

static Value *written(const Json *json)
{
    Buffer result = STACK_BUFFER;
    json_write(&result, json);
    return value_from_buffer(&result);
}

static Value *on_or_off(bool truth)
{
    return value_new(truth ? TEXT("ON") : TEXT("OFF"));
}

static Value *mode_get(Query *query)
{
    const Json *json = chosen_value(query);
    if (!json)
        return NULL;
    switch (json->kind) {
    case JSON_NULL:
        return value_retain(query->interp->empty);
    case JSON_BOOLEAN:
        return on_or_off(json->truth);
    case JSON_STRING:
        return value_new(json->string);
    default:
        return written(json);
    }
}

static Value *mode_get_raw(Query *query)
{
    const Json *json = chosen_value(query);
    return json ? written(json) : NULL;
}

static Value *mode_type(Query *query)
{
    const Json *json = chosen_value(query);
    return json ? value_new(text_of(json_type_name(json))) : NULL;
}

static Value *mode_length(Query *query)
{
    const Json *json = chosen_value(query);
    if (json && !json_is_container(json))
        return refuse_type(query, query->operands, json, "ARRAY or OBJECT");
    return json ? value_from_integer((int64_t)json->count) : NULL;
}

static Value *mode_member(Query *query)
{
    Json *root = shared_document(query);
    if (!root)
        return NULL;
    if (query->operands.count == 0)
        return refuse_missing(query, "member index");
    Args path = without_last(query->operands);
    const Json *object = follow(query, root, path);
    if (object && object->kind != JSON_OBJECT)
        return refuse_type(query, path, object, "OBJECT");
    size_t position;
    if (!object || !read_index(query, query->operands, object->count, &position))
        return NULL;
    return value_new(object->entries[position].name);
}

// Removing a member that is not there is no error, but removing such an element is.
static Value *mode_remove(Query *query)
{
    Json *root = private_document(query, query->text);
    if (!root)
        return NULL;
    Args path = query->operands;
    if (path.count == 0)
        return refuse_missing(query, "member or index to remove");
    Json *container = follow(query, root, without_last(path));
    if (!container)
        return NULL;
    if (!json_is_container(container))
        return refuse_type(query, without_last(path), container, "ARRAY or OBJECT");

    size_t position;
    if (container->kind == JSON_ARRAY && !read_index(query, path, container->count, &position))
        return NULL;
    if (container->kind == JSON_ARRAY ||
        json_find(container, value_text(args_last(path)), &position))
        json_remove(container, position);
    return written(root);
}

// Stores `value` under the last step of `path`. Any index past the end of an array appends.
static bool store(Query *query, Json *container, Args path, Json value)
{
    JsonEntry entry = {TEXT(""), value};
    size_t position;
    bool exists;
    if (container->kind == JSON_OBJECT) {
        entry.name = value_text(args_last(path));
        exists = json_find(container, entry.name, &position);
    } else {
        if (!read_index(query, path, UINT32_MAX, &position))
            return false;
        exists = position < container->count;
        position = exists ? position : container->count;
    }
    if (exists)
        container->entries[position] = entry;
    else
        json_insert(container, position, entry, &query->arena);
    return true;
}

static Value *mode_set(Query *query)
{
    Json *root = private_document(query, query->text);
    if (!root)
        return NULL;
    if (query->operands.count < 2)
        return refuse_missing(query, query->operands.count == 0 ? "new value remove"
                                                                : "member name to add");
    Args path = without_last(query->operands);
    Json *container = follow(query, root, without_last(path));
    const Json *value = container ? private_document(query, args_last(query->operands)) : NULL;
    if (!value)
        return NULL;
    if (!json_is_container(container))
        return refuse_type(query, (Args){0}, container, "OBJECT or ARRAY");
    return store(query, container, path, *value) ? written(root) : NULL;
}

static Value *mode_equal(Query *query)
{
    const Json *first = shared_document(query);
    if (!first)
        return NULL;
    if (query->operands.count == 0)
        return refuse_missing(query, "second json string argument");
    const Json *second = private_document(query, query->operands.items[0]);
    return second ? on_or_off(json_equal(first, second)) : NULL;
}

static Value *mode_string_encode(Query *query)
{
    Buffer result = STACK_BUFFER;
    json_append_quoted(&result, value_text(query->text));
    return value_from_buffer(&result);
}

enum { ERROR_VARIABLE, GET, GET_RAW, TYPE, LENGTH, MEMBER, REMOVE, SET, EQUAL, STRING_ENCODE };

static const Keyword json_keywords[] = {
    [ERROR_VARIABLE] = {"ERROR_VARIABLE", KEYWORD_VALUE},
    [GET] = {"GET", KEYWORD_LIST},
    [GET_RAW] = {"GET_RAW", KEYWORD_LIST, "4.3"},
    [TYPE] = {"TYPE", KEYWORD_LIST},
    [LENGTH] = {"LENGTH", KEYWORD_LIST},
    [MEMBER] = {"MEMBER", KEYWORD_LIST},
    [REMOVE] = {"REMOVE", KEYWORD_LIST},
    [SET] = {"SET", KEYWORD_LIST},
    [EQUAL] = {"EQUAL", KEYWORD_LIST},
    [STRING_ENCODE] = {"STRING_ENCODE", KEYWORD_LIST, "4.3"},
    {0},
};

static const Keyword *const mode_keywords = &json_keywords[GET];

static Value *(*const modes[])(Query *query) = {
    [GET] = mode_get,       [GET_RAW] = mode_get_raw, [TYPE] = mode_type,
    [LENGTH] = mode_length, [MEMBER] = mode_member,   [REMOVE] = mode_remove,
    [SET] = mode_set,       [EQUAL] = mode_equal,     [STRING_ENCODE] = mode_string_encode,
};

// `args` start with the mode.
static Value *answer(Query *query, Args args)
{
    if (args.count == 0)
        return refuse_missing(query, "mode argument");
    query->mode = args.items[0];
    const Keyword *mode = keyword_find(mode_keywords, value_text(query->mode));
    if (!mode)
        return refuse(query, (JsonProblem){JSON_UNKNOWN_MODE, query->mode});
    if (args.count == 1)
        return refuse_missing(query, "json string argument");
    query->text = args.items[1];
    query->operands = args_from(args, 2);
    return modes[mode - json_keywords](query);
}

// Setting a variable can run a watcher, so the problem, which borrows from the cache, is read
// first.
static void hand_over_problem(Interp *interp, const JsonProblem *problem, Value *output,
                              Value *error_variable)
{
    Value *message = json_problem_message(problem);
    variable_set(interp, output, json_problem_result(problem));
    variable_set(interp, error_variable, message);
}

static Status string_json(Interp *interp, Args args)
{
    Value *output = args.items[0], *error_variable = NULL;
    if (args_is(args, 1, "ERROR_VARIABLE")) {
        if (args.count == 2)
            return fail_usage(interp, args.items[1],
                              "ERROR_VARIABLE needs a variable's name after it");
        error_variable = args.items[2];
        variable_set_text(interp, error_variable, TEXT("NOTFOUND"));
    }

    Query query = {interp};
    Value *result = answer(&query, args_from(args, error_variable ? 3 : 1));
    Status status = STATUS_OK;
    if (result)
        variable_set(interp, output, result);
    else if (error_variable)
        hand_over_problem(interp, &query.problem, output, error_variable);
    else
        status = json_problem_report(interp, &query.problem, mode_keywords);
    arena_free(&query.arena);
    return status;
}

const CommandSpec string_json_subcommands[] = {
    {"JSON",
     string_json,
     {2, MANY},
     "string(JSON <out-var> [ERROR_VARIABLE <var>] GET|GET_RAW|TYPE|LENGTH <json> [<key>...])\n"
     "string(JSON <out-var> [ERROR_VARIABLE <var>] MEMBER <json> [<key>...] <index>)\n"
     "string(JSON <out-var> [ERROR_VARIABLE <var>] REMOVE <json> <key>...)\n"
     "string(JSON <out-var> [ERROR_VARIABLE <var>] SET <json> <key>... <json-value>)\n"
     "string(JSON <out-var> [ERROR_VARIABLE <var>] EQUAL <json1> <json2>)\n"
     "string(JSON <out-var> [ERROR_VARIABLE <var>] STRING_ENCODE <string>)",
     "Reads or changes a JSON text; each key is a member's name or an array's index.",
     "3.19",
     json_keywords},
    {0},
};
