// The commands that read and change properties.
#include "commands/builtins.h"
#include "commands/property_owners.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"

static const Keyword owner_kinds[] = {
    [OWNER_GLOBAL] = {"GLOBAL"},     [OWNER_DIRECTORY] = {"DIRECTORY"},
    [OWNER_TARGET] = {"TARGET"},     [OWNER_FILE_SET] = {"FILE_SET"},
    [OWNER_SOURCE] = {"SOURCE"},     [OWNER_INSTALL] = {"INSTALL"},
    [OWNER_TEST] = {"TEST"},         [OWNER_CACHE] = {"CACHE"},
    [OWNER_VARIABLE] = {"VARIABLE"}, {0},
};

static Status read_owner_kind(Interp *interp, const Value *word, OwnerKind *kind)
{
    const Keyword *keyword = keyword_find(owner_kinds, value_text(word));
    *kind = keyword ? (OwnerKind)(keyword - owner_kinds) : OWNER_GLOBAL;
    return keyword ? STATUS_OK : fail_unknown_word(interp, word, "scope", owner_kinds);
}

static bool takes_no_name(OwnerKind kind)
{
    return kind == OWNER_GLOBAL || kind == OWNER_VARIABLE;
}

// DIRECTORY and TARGET_DIRECTORY would place a source file or a test in some project directory.
static Status check_no_placement(Interp *interp, OwnerKind kind, const Value *word)
{
    if ((kind != OWNER_SOURCE && kind != OWNER_TEST) ||
        (!value_is(word, "DIRECTORY") && !value_is(word, "TARGET_DIRECTORY")))
        return STATUS_OK;
    return fail(interp, word,
                "%s needs a project" HINT "a script has only its own directory, so leave this out",
                word->bytes);
}

static Status fail_unwanted_name(Interp *interp, OwnerKind kind, const Value *word)
{
    return fail_usage(interp, word, "%s is not expected after %s", QUOTE(word),
                      owner_kinds[kind].name);
}

typedef struct {
    OwnerKind kind;
    Args names;
    Change change;
    Value *property;
    Args values;
} Assignment;

static bool is_append_keyword(const Value *word)
{
    return value_is(word, "APPEND") || value_is(word, "APPEND_STRING");
}

// <scope> [<name>...] [APPEND | APPEND_STRING] PROPERTY <name> [<value>...]
// The keywords count wherever they stand, even among the values.
static Status read_assignment(Interp *interp, Args args, Assignment *assignment)
{
    enum { NAMES, PROPERTY, VALUES, NOTHING } reading = NAMES;
    for (size_t i = 1; i < args.count; i++) {
        Value *word = args.items[i];
        if (value_is(word, "PROPERTY")) {
            reading = PROPERTY;
        } else if (is_append_keyword(word)) {
            assignment->change = value_is(word, "APPEND") ? CHANGE_APPEND : CHANGE_APPEND_STRING;
            reading = NOTHING;
        } else if (reading == PROPERTY) {
            assignment->property = word;
            assignment->values = args_between(args, i + 1, i + 1);
            reading = VALUES;
        } else if (reading == NOTHING) {
            return fail_usage(interp, word, "%s is not expected after APPEND", QUOTE(word));
        } else if (reading == VALUES) {
            assignment->values.count++;
        } else if (check_no_placement(interp, assignment->kind, word) == STATUS_OK) {
            assignment->names.count++;
        } else {
            return STATUS_ERROR;
        }
    }
    if (value_text_or_empty(assignment->property).length == 0)
        return fail_usage(interp, NULL, "PROPERTY and the name of a property are missing");
    return STATUS_OK;
}

static Status run_set_property(Interp *interp, Args args)
{
    Assignment assignment = {.names = args_between(args, 1, 1)};
    if (read_owner_kind(interp, args.items[0], &assignment.kind) != STATUS_OK ||
        read_assignment(interp, args, &assignment) != STATUS_OK)
        return STATUS_ERROR;
    if (assignment.kind == OWNER_VARIABLE)
        return fail(interp, args.items[0], "a variable has no properties to set" HINT "use set()");
    Args names = assignment.names;
    if (names.count > 0 && takes_no_name(assignment.kind))
        return fail_unwanted_name(interp, assignment.kind, names.items[0]);

    Value *value = assignment.values.count > 0 ? args_join(assignment.values, TEXT(";")) : NULL;
    Status status = STATUS_OK;
    for (size_t i = 0; (i == 0 || i < names.count) && status == STATUS_OK; i++) {
        Owner owner = {assignment.kind, names.count > 0 ? names.items[i] : NULL};
        status = owner_check(interp, owner);
        if (status == STATUS_OK)
            status = owner_change(interp, owner, assignment.property, assignment.change, value);
    }
    value_release(value);
    return status;
}

typedef enum { ASK_SET, ASK_DEFINED, ASK_BRIEF_DOCS, ASK_FULL_DOCS, ASK_VALUE } Question;

static const Keyword questions[] = {[ASK_SET] = {"SET"},
                                    [ASK_DEFINED] = {"DEFINED"},
                                    [ASK_BRIEF_DOCS] = {"BRIEF_DOCS"},
                                    [ASK_FULL_DOCS] = {"FULL_DOCS"},
                                    {0}};

typedef struct {
    Owner owner;
    Value *property;
    Question question;
} Query;

// [<name>] PROPERTY <name> [SET | DEFINED | BRIEF_DOCS | FULL_DOCS]
static Status read_query(Interp *interp, Args args, Query *query)
{
    for (size_t i = 0; i < args.count; i++) {
        Value *word = args.items[i];
        const Keyword *question = keyword_find(questions, value_text(word));
        if (question)
            query->question = (Question)(question - questions);
        else if (value_is(word, "PROPERTY"))
            continue;
        else if (i > 0 && args_is(args, i - 1, "PROPERTY"))
            query->property = word;
        else if (i == 0)
            query->owner.name = word->length > 0 ? word : NULL;
        else if (check_no_placement(interp, query->owner.kind, word) == STATUS_OK)
            return fail_usage(interp, word, "%s is not expected here", QUOTE(word));
        else
            return STATUS_ERROR;
    }
    if (value_text_or_empty(query->property).length == 0)
        return fail_usage(interp, NULL, "PROPERTY and the name of a property are missing");
    return STATUS_OK;
}

static Status check_single_owner(Interp *interp, Owner owner)
{
    if (takes_no_name(owner.kind))
        return owner.name ? fail_unwanted_name(interp, owner.kind, owner.name) : STATUS_OK;
    if (!owner.name && owner.kind != OWNER_DIRECTORY)
        return fail_usage(interp, NULL, "%s needs a name after it", owner_kinds[owner.kind].name);
    return owner_check(interp, owner);
}

static Status run_get_property(Interp *interp, Args args)
{
    Query query = {.question = ASK_VALUE};
    if (read_owner_kind(interp, args.items[1], &query.owner.kind) != STATUS_OK ||
        read_query(interp, args_from(args, 2), &query) != STATUS_OK)
        return STATUS_ERROR;
    if (query.question != ASK_VALUE && query.question != ASK_SET) {
        // These ask about define_property(), which a script cannot call.
        variable_set_text(interp, args.items[0],
                          query.question == ASK_DEFINED ? TEXT("0") : TEXT("NOTFOUND"));
        return STATUS_OK;
    }
    if (check_single_owner(interp, query.owner) != STATUS_OK)
        return STATUS_ERROR;
    Value *value = owner_get(interp, query.owner, query.property);
    if (query.question == ASK_SET)
        value_replace(&value, value_retain(interp->digits[value != NULL]));
    variable_set(interp, args.items[0], value);
    return STATUS_OK;
}

static Status run_get_cmake_property(Interp *interp, Args args)
{
    Value *property = args.items[1];
    bool of_directory = value_is(property, "VARIABLES") || value_is(property, "MACROS");
    Value *value =
        value_is(property, "COMPONENTS")
            ? value_retain(interp->empty)
            : owner_get(interp, (Owner){of_directory ? OWNER_DIRECTORY : OWNER_GLOBAL}, property);
    variable_set(interp, args.items[0], value ? value : value_new(TEXT("NOTFOUND")));
    return STATUS_OK;
}

static Status run_get_directory_property(Interp *interp, Args args)
{
    bool of_variable = args_is(args, 1, "DEFINITION");
    if ((of_variable || args_is(args, 1, "DIRECTORY")) && args.count < 3)
        return fail_usage(interp, args.items[1], "%s needs a value after it", args.items[1]->bytes);
    if (args_is(args, 1, "DIRECTORY"))
        return owner_check(interp, (Owner){OWNER_DIRECTORY, args.items[2]});
    if (!of_variable && args.items[1]->length == 0)
        return fail_usage(interp, args.items[1], "the name of the property is empty");
    Value *value = owner_get(interp, (Owner){of_variable ? OWNER_VARIABLE : OWNER_DIRECTORY},
                             args.items[1 + of_variable]);
    variable_set(interp, args.items[0], value ? value : value_retain(interp->empty));
    return STATUS_OK;
}

static Status run_set_directory_properties(Interp *interp, Args args)
{
    if (args.count % 2 == 0)
        return fail_usage(interp, args_last(args), "the property %s has no value",
                          QUOTE(args_last(args)));
    for (size_t i = 1; i < args.count; i += 2) {
        if (args_is(args, i, "VARIABLES") || args_is(args, i, "MACROS"))
            return fail(interp, args.items[i], "%s can only be read" HINT "use set() or macro()",
                        args.items[i]->bytes);
        if (owner_change(interp, (Owner){OWNER_DIRECTORY}, args.items[i], CHANGE_SET,
                         args.items[i + 1]) != STATUS_OK)
            return STATUS_ERROR;
    }
    return STATUS_OK;
}

#define SCOPES_AND(...)                                                              \
    KEYWORDS({"GLOBAL"}, {"DIRECTORY"}, {"CACHE"}, {"TARGET"}, {"SOURCE"}, {"TEST"}, \
             {"INSTALL", KEYWORD_FLAG, "3.1"}, {"FILE_SET", KEYWORD_FLAG, "4.3"}, __VA_ARGS__)

const CommandSpec property_commands[] = {
    {"set_property",
     run_set_property,
     {2, MANY},
     "set_property(<scope> [<name>...] [APPEND | APPEND_STRING] PROPERTY <property> [<value>...])",
     "Sets a property, which no variable scope hides; a script can use GLOBAL, DIRECTORY, CACHE, "
     "SOURCE and INSTALL.",
     .keywords = SCOPES_AND({"APPEND"}, {"APPEND_STRING"}, {"PROPERTY", KEYWORD_LIST})},
    {"get_property",
     run_get_property,
     {3, MANY},
     "get_property(<out-var> <scope> [<name>] PROPERTY <property> [SET | DEFINED | BRIEF_DOCS | "
     "FULL_DOCS])",
     "Reads a property, or unsets the variable if there is none.",
     .keywords = SCOPES_AND({"VARIABLE"}, {"PROPERTY", KEYWORD_VALUE}, {"SET"}, {"DEFINED"},
                            {"BRIEF_DOCS"}, {"FULL_DOCS"})},
    {"get_cmake_property",
     run_get_cmake_property,
     {2, MANY},
     "get_cmake_property(<out-var> <property>)",
     "Reads a global property, VARIABLES or MACROS, or gives NOTFOUND."},
    {"get_directory_property",
     run_get_directory_property,
     {2, MANY},
     "get_directory_property(<out-var> [DIRECTORY <dir>] "
     "<property>)\nget_directory_property(<out-var> [DIRECTORY <dir>] DEFINITION <variable>)",
     "Reads a property or a variable of a directory.",
     .keywords = KEYWORDS({"DIRECTORY", KEYWORD_VALUE}, {"DEFINITION", KEYWORD_VALUE})},
    {"set_directory_properties",
     run_set_directory_properties,
     {1, MANY},
     "set_directory_properties(PROPERTIES <property> <value>...)",
     "Sets properties of the current directory.",
     .keywords = KEYWORDS({"PROPERTIES", KEYWORD_LIST})},
    {0},
};
