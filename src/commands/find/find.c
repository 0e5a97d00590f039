// find_file(), find_path(), find_library() and find_program().
#include "commands/builtins.h"
#include "commands/find/item.h"
#include "commands/find/log_choice.h"
#include "commands/find/paths.h"
#include "commands/find/result.h"
#include "eval/diagnostic.h"
#include "eval/run.h"
#include "eval/variables.h"

enum {
    FIND_ENV = SEARCH_KEYWORD_COUNT,
    FIND_DOC,
    FIND_NO_CACHE,
    FIND_REQUIRED,
    FIND_OPTIONAL,
    FIND_VALIDATOR,
    FIND_REGISTRY_VIEW,
    FIND_NO_SYSTEM_PATH,
    FIND_NAMES_PER_DIR,
};

static const Keyword find_keywords[] = {
    SEARCH_KEYWORDS,
    [FIND_ENV] = {"ENV", KEYWORD_VALUE},
    [FIND_DOC] = {"DOC", KEYWORD_VALUE},
    [FIND_NO_CACHE] = {"NO_CACHE", KEYWORD_FLAG, "3.21"},
    [FIND_REQUIRED] = {"REQUIRED", KEYWORD_FLAG, "3.18"},
    [FIND_OPTIONAL] = {"OPTIONAL", KEYWORD_FLAG, "4.1"},
    [FIND_VALIDATOR] = {"VALIDATOR", KEYWORD_VALUE, "3.25"},
    [FIND_REGISTRY_VIEW] = {"REGISTRY_VIEW", KEYWORD_VALUE, "3.24"},
    [FIND_NO_SYSTEM_PATH] = {"NO_SYSTEM_PATH", KEYWORD_FLAG}, // An old name for NO_DEFAULT_PATH.
    [FIND_NAMES_PER_DIR] = {"NAMES_PER_DIR", KEYWORD_FLAG},
    {0},
};

// Arguments. clause_next() does not fit: a list carries on after DOC, ENV and some others, and
// their values may be spelt like keywords.

typedef struct {
    ItemQuery *query;
    size_t open_list; // The keyword that plain words belong to, or NOT_FOUND.
    bool is_long_form;
    Value *required, *optional;
} Reader;

static void take_words(Reader *reader, Args words)
{
    if (reader->open_list != NOT_FOUND)
        search_take(&reader->query->search, reader->open_list, words);
}

static bool is_macro(const Interp *interp, Text name)
{
    Buffer lower = STACK_BUFFER;
    buffer_append_lower(&lower, name);
    const Symbol *symbol = symbol_find(&interp->symbols, buffer_text(&lower));
    buffer_free(&lower);
    return symbol && symbol->callable && symbol->callable->kind == CALLABLE_MACRO;
}

static Status take_validator(Interp *interp, ItemQuery *query, Value *keyword, Value *name)
{
    if (!name)
        return fail_usage(interp, keyword, "VALIDATOR needs the name of a function after it");
    if (!command_exists(interp, value_text(name)))
        return fail(interp, name,
                    "the validator %s is not defined" HINT
                    "define it first, as function(%s result_variable candidate)",
                    QUOTE(name), name->bytes);
    if (is_macro(interp, value_text(name)))
        return fail(interp, name,
                    "the validator %s is a macro" HINT
                    "define it with function(), and set its result with PARENT_SCOPE",
                    QUOTE(name));
    query->validator = name;
    return STATUS_OK;
}

// `value` is null if the arguments end with the keyword.
static Status take_option(Interp *interp, Reader *reader, size_t id, Value *keyword, Value *value)
{
    if (id == FIND_VALIDATOR)
        return take_validator(interp, reader->query, keyword, value);
    if (id == FIND_REGISTRY_VIEW)
        return search_check_registry_view(interp, keyword, value);
    if (id == FIND_DOC && value) {
        reader->query->help = value;
    } else if (id == FIND_ENV && value) {
        Values entries = {0};
        search_split_environment(interp, value_text(value), &entries);
        take_words(reader, values_args(&entries));
        values_free(&entries);
    }
    return STATUS_OK;
}

static Status take_flag(Interp *interp, Reader *reader, size_t id, Value *keyword)
{
    ItemQuery *query = reader->query;
    if (id == FIND_NO_CACHE) {
        query->no_cache = true;
        return STATUS_OK;
    }
    reader->open_list = NOT_FOUND;
    if (id < SEARCH_KEYWORD_COUNT || id == FIND_NO_SYSTEM_PATH) {
        search_take(&query->search, id == FIND_NO_SYSTEM_PATH ? SEARCH_NO_DEFAULT_PATH : id,
                    (Args){0});
        return STATUS_OK;
    }
    reader->is_long_form = true;
    if (id == FIND_REQUIRED)
        reader->required = keyword;
    else if (id == FIND_OPTIONAL)
        reader->optional = keyword;
    else if (query->search.sought == SEEK_INCLUDE)
        return fail(interp, keyword,
                    "%s() has no NAMES_PER_DIR" HINT
                    "remove it; only find_library() and find_program() have that option",
                    current_command(interp)->name);
    else
        query->names_per_directory = true;
    return STATUS_OK;
}

static Status read_words(Interp *interp, Reader *reader, Args args)
{
    Status status = STATUS_OK;
    for (size_t i = 0; i < args.count && status == STATUS_OK; i++) {
        Value *word = args.items[i];
        const Keyword *keyword = keyword_find(find_keywords, value_text(word));
        size_t id = keyword ? (size_t)(keyword - find_keywords) : NOT_FOUND;
        if (!keyword) {
            take_words(reader, args_between(args, i, i + 1));
        } else if (keyword->kind == KEYWORD_LIST) {
            reader->open_list = id;
            reader->is_long_form = true;
        } else if (keyword->kind == KEYWORD_VALUE) {
            status = take_option(interp, reader, id, word, ++i < args.count ? args.items[i] : NULL);
        } else {
            status = take_flag(interp, reader, id, word);
        }
    }
    return status;
}

static Status read_query(Interp *interp, Args args, ItemQuery *query)
{
    Reader reader = {query, SEARCH_NAMES};
    Status status = read_words(interp, &reader, args);
    if (status != STATUS_OK)
        return status;
    if (reader.required && reader.optional)
        return fail(interp, reader.optional,
                    "a search cannot be both REQUIRED and OPTIONAL" HINT "remove one of the two");
    query->required = reader.required ||
                      (!reader.optional && variable_is_on(interp, TEXT("CMAKE_FIND_REQUIRED")));
    // In the short form, what follows the first name are paths.
    Values *names = &query->search.names;
    if (!reader.is_long_form && names->count > 1) {
        search_take(&query->search, SEARCH_PATHS, args_from(values_args(names), 1));
        values_truncate(names, 1);
    }
    return STATUS_OK;
}

// NO_CACHE and DOC do not count towards the least number of arguments.
static bool says_what_to_find(Args args)
{
    for (size_t i = 0; i < args.count; i++) {
        if (args_is(args, i, "DOC"))
            i++;
        else if (!args_is(args, i, "NO_CACHE"))
            return true;
    }
    return false;
}

// The search and its outcome.

static void describe_search(Buffer *out, const ItemQuery *query, Args tried, size_t most)
{
    if (query->search.names.count == 0) {
        buffer_append_string(out, "no name was given to look for");
        return;
    }
    result_list_names(out, values_args(&query->search.names));
    buffer_append_string(out, tried.count > 0 ? " was looked for as:"
                                              : " had no directory to be looked for in");
    result_list_paths(out, tried, most);
}

static Status log_search(Interp *interp, const ItemQuery *query, Args tried, const Value *found)
{
    Buffer account = {0};
    describe_search(&account, query, tried, SIZE_MAX);
    Status status = report(interp, SEVERITY_DEBUG, query->variable, "%s: %s %s\n%s",
                           query->variable->bytes, found ? "found" : "nothing was found",
                           found ? found->bytes : "", buffer_string(&account));
    buffer_free(&account);
    return status;
}

static Status fail_required(Interp *interp, const ItemQuery *query, Args tried)
{
    Buffer account = {0};
    describe_search(&account, query, tried, RESULT_PATHS_SHOWN);
    buffer_printf(&account,
                  HINT "add its directory with PATHS or its prefix to CMAKE_PREFIX_PATH, "
                       "or give the answer with -D%s=<path>",
                  query->variable->bytes);
    if (query->kind != ITEM_PROGRAM &&
        search_setting(interp, "CMAKE_SYSTEM_PREFIX_PATH").length == 0)
        buffer_append_string(&account,
                             "\nunlike a project, a script does not look under /usr by itself");
    Status status = fail(interp, query->variable, "%s is required, but was not found\n%s",
                         query->variable->bytes, buffer_string(&account));
    buffer_free(&account);
    return status;
}

static Status search_and_store(Interp *interp, const ItemQuery *query)
{
    Values tried = {0};
    Value *found = NULL;
    Status status = item_search(interp, query, &tried, &found);
    if (status == STATUS_OK)
        status = item_store(interp, query, found);
    if (status == STATUS_OK && !found && query->required)
        status = fail_required(interp, query, values_args(&tried));
    if (find_logs_search(interp, query->variable) &&
        log_search(interp, query, values_args(&tried), found) != STATUS_OK)
        status = STATUS_ERROR;
    value_release(found);
    values_free(&tried);
    return status;
}

static Status keep_known(Interp *interp, const ItemQuery *query)
{
    Status status = item_keep(interp, query);
    if (status != STATUS_OK || !find_logs_search(interp, query->variable))
        return status;
    return report(interp, SEVERITY_DEBUG, query->variable,
                  "%s is set already, so there is no search" HINT
                  "unset both the variable and its CACHE entry to search again",
                  query->variable->bytes);
}

static Status find_item(Interp *interp, Args args)
{
    static const Sought sought[] = {[ITEM_FILE] = SEEK_INCLUDE,
                                    [ITEM_PATH] = SEEK_INCLUDE,
                                    [ITEM_LIBRARY] = SEEK_LIBRARY,
                                    [ITEM_PROGRAM] = SEEK_PROGRAM};
    if (!says_what_to_find(args_from(args, 1)))
        return fail_usage(interp, NULL, "the name to look for is missing");
    ItemKind kind = (ItemKind)current_command(interp)->variant;
    ItemQuery query = {kind, args.items[0], .search = search_begin(interp, sought[kind])};
    Status status = read_query(interp, args_from(args, 1), &query);
    if (status == STATUS_OK)
        status = item_is_known(interp, &query) ? keep_known(interp, &query)
                                               : search_and_store(interp, &query);
    search_free(&query.search);
    return status;
}

#define FIND_USAGE(command, per_directory)                                                \
    command "(<var> <name> [<path>...])\n" command "(<var> NAMES <name>..." per_directory \
            " [HINTS <path>...] [PATHS <path>...] [PATH_SUFFIXES <suffix>...] "           \
            "[VALIDATOR <function>] [DOC <text>] [NO_CACHE] [REQUIRED|OPTIONAL] "         \
            "[NO_DEFAULT_PATH] ...)"

const CommandSpec find_commands[] = {
    {"find_file",
     find_item,
     {2, MANY},
     FIND_USAGE("find_file", ""),
     "Finds the full path of a file.",
     .keywords = find_keywords,
     .variant = ITEM_FILE},
    {"find_path",
     find_item,
     {2, MANY},
     FIND_USAGE("find_path", ""),
     "Finds the directory that holds a file.",
     .keywords = find_keywords,
     .variant = ITEM_PATH},
    {"find_library",
     find_item,
     {2, MANY},
     FIND_USAGE("find_library", " [NAMES_PER_DIR]"),
     "Finds the file of a library.",
     .keywords = find_keywords,
     .variant = ITEM_LIBRARY},
    {"find_program",
     find_item,
     {2, MANY},
     FIND_USAGE("find_program", " [NAMES_PER_DIR]"),
     "Finds a program.",
     .keywords = find_keywords,
     .variant = ITEM_PROGRAM},
    {0},
};
