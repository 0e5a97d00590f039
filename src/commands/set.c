// set(), unset() and the other commands that declare or watch variables.
#include "commands/builtins.h"
#include "commands/keywords.h"
#include "commands/set_shortcut.h"
#include "eval/cache.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "eval/watch.h"
#include "formats/truth.h"

// CMake does not insist on the closing brace here.
static bool names_environment(const Value *word, Text *name)
{
    Text prefix = TEXT("ENV{");
    if (word->length < prefix.length + 2 || !text_starts_with(value_text(word), prefix))
        return false;
    *name = text_between(value_text(word), prefix.length, word->length - 1);
    return true;
}

static Status set_environment(Interp *interp, Text name, Args values)
{
    // An empty value empties a variable that exists, but does not create one.
    Value *value = values.count > 0 ? values.items[0] : interp->empty;
    if (value->length > 0 || environment_get(&interp->environment, name))
        variable_set_environment(interp, name, value);
    if (values.count < 2 || value->length == 0)
        return STATUS_OK;
    return report(interp, SEVERITY_DEVELOPER, values.items[1],
                  "an environment variable takes one value, so %s and what follows are ignored" HINT
                  "put the whole value in quotes",
                  QUOTE(values.items[1]));
}

// An entry that has a type already keeps its value, unless that is overruled.
static Status set_cache(Interp *interp, Text name, Args values, CacheType type, Text help,
                        bool force)
{
    const CacheEntry *entry = cache_find(interp, name);
    if (entry && entry->value && entry->type != CACHE_UNINITIALIZED && type != CACHE_INTERNAL &&
        !force)
        return STATUS_OK;
    return cache_declare(interp, name, args_join(values, TEXT(";")), type, help, force);
}

static Status read_cache_type(Interp *interp, const Value *word, CacheType *type)
{
    if (cache_type_parse(value_text(word), type))
        return STATUS_OK;
    *type = CACHE_STRING;
    return report(interp, SEVERITY_DEVELOPER, word,
                  "%s is not a type of cache entry, so STRING is used" HINT
                  "the types are BOOL, FILEPATH, PATH, STRING and INTERNAL",
                  QUOTE(word));
}

// CACHE{<name>} [TYPE <type>] [HELP <text>...] [FORCE] VALUE [<value>...]
static Status set_cache_by_keywords(Interp *interp, Text name, Args args)
{
    enum { TYPE, HELP, FORCE, KEYWORD_COUNT };
    static const Keyword keywords[] = {[TYPE] = {"TYPE", KEYWORD_VALUE},
                                       [HELP] = {"HELP", KEYWORD_LIST},
                                       [FORCE] = {"FORCE"},
                                       {0}};
    size_t value_at = args_find(args, TEXT("VALUE"));
    if (value_at == NOT_FOUND)
        return fail_usage(interp, NULL, "set(CACHE{...}) needs the keyword VALUE");
    Clause clauses[KEYWORD_COUNT];
    if (keywords_parse(interp, keywords, args_between(args, 0, value_at), clauses) != STATUS_OK)
        return STATUS_ERROR;
    if (clauses[HELP].word && clauses[HELP].values.count == 0)
        return fail_usage(interp, clauses[HELP].word, "HELP needs a text after it");

    const CacheEntry *entry = cache_find(interp, name);
    CacheType type = entry && entry->type != CACHE_UNINITIALIZED ? entry->type : CACHE_STRING;
    const Value *word = clause_value(&clauses[TYPE]);
    if (word && !cache_type_parse(value_text(word), &type))
        return fail_unknown_word(
            interp, word, "type",
            KEYWORDS({"BOOL"}, {"FILEPATH"}, {"PATH"}, {"STRING"}, {"INTERNAL"}));
    Value *old_help = entry && !clauses[HELP].word
                          ? properties_get(&entry->properties, TEXT("HELPSTRING"))
                          : NULL;
    Value *help = old_help ? value_retain(old_help) : args_join(clauses[HELP].values, TEXT(""));
    Status status = set_cache(interp, name, args_from(args, value_at + 1), type, value_text(help),
                              clauses[FORCE].word);
    value_release(help);
    return status;
}

// <name> <value>... [CACHE <type> <help> [FORCE]]
static Status set_normal_or_cache(Interp *interp, Args args)
{
    bool force = args.count > 4 && value_is(args_last(args), "FORCE");
    size_t end = args.count - force;
    bool caches = end > 3 && args_is(args, end - 3, "CACHE");
    if (value_is(args_last(args), "CACHE") || args_is(args, args.count - 2, "CACHE"))
        return fail_usage(interp, args_last(args), "CACHE needs a type and a description after it");
    if (force && !caches)
        return fail_usage(interp, args_last(args),
                          "FORCE must come after CACHE <type> <description>");
    if (!caches) {
        variable_set(interp, args.items[0], args_join(args_from(args, 1), TEXT(";")));
        return STATUS_OK;
    }
    CacheType type;
    if (read_cache_type(interp, args.items[end - 2], &type) != STATUS_OK)
        return STATUS_ERROR;
    return set_cache(interp, args_text(args, 0), args_between(args, 1, end - 3), type,
                     args_text(args, end - 1), force);
}

static Status run_set(Interp *interp, Args args)
{
    Value *variable = args.items[0];
    Text name;
    if (names_environment(variable, &name))
        return set_environment(interp, name, args_from(args, 1));
    if (variable_name_in(value_text(variable), TEXT("CACHE"), &name))
        return set_cache_by_keywords(interp, name, args_from(args, 1));
    if (args.count == 1) {
        variable_set(interp, variable, NULL);
        return STATUS_OK;
    }
    if (!value_is(args_last(args), "PARENT_SCOPE"))
        return set_normal_or_cache(interp, args);
    Args values = args_between(args, 1, args.count - 1);
    return variable_set_in_parent(interp, variable,
                                  values.count > 0 ? args_join(values, TEXT(";")) : NULL);
}

static const Keyword unset_keywords[] = {{"CACHE"}, {"PARENT_SCOPE"}, {0}};

static Status run_unset(Interp *interp, Args args)
{
    Value *variable = args.items[0];
    Text name;
    if (names_environment(variable, &name))
        variable_set_environment(interp, name, NULL);
    else if (variable_name_in(value_text(variable), TEXT("CACHE"), &name))
        cache_remove(interp, name);
    else if (args.count == 1)
        variable_set(interp, variable, NULL);
    else if (args_is(args, 1, "CACHE"))
        cache_remove(interp, value_text(variable));
    else if (args_is(args, 1, "PARENT_SCOPE"))
        return variable_set_in_parent(interp, variable, NULL);
    else
        return fail_unknown_word(interp, args.items[1], "keyword", unset_keywords);
    return STATUS_OK;
}

static Status run_option(Interp *interp, Args args)
{
    Value *name = args.items[0];
    bool is_normal = symbol_binding(interp, value_intern(name, &interp->symbols));
    PolicyState honours_normal = policy_state(interp, 77);
    if (is_normal && honours_normal == POLICY_NEW)
        return STATUS_OK;
    CacheEntry *entry = cache_find(interp, value_text(name));
    if (entry && entry->value && entry->type != CACHE_UNINITIALIZED) {
        value_replace(properties_slot(&entry->properties, TEXT("HELPSTRING")),
                      value_retain(args.items[1]));
        return STATUS_OK;
    }
    bool is_on = args.count > 2 && is_true_constant(args_text(args, 2));
    if (cache_declare(interp, value_text(name), value_new(is_on ? TEXT("ON") : TEXT("OFF")),
                      CACHE_BOOL, args_text(args, 1), false) != STATUS_OK)
        return STATUS_ERROR;
    if (!is_normal)
        return STATUS_OK;
    if (policy_state(interp, 126) == POLICY_NEW)
        variable_set(interp, name, NULL);
    if (honours_normal == POLICY_OLD)
        return STATUS_OK;
    return warn_policy(interp, 77, name, "option() discards the normal variable %s", QUOTE(name));
}

// The entry to mark, or null. Under the old behaviour a missing one is made up.
static CacheEntry *entry_to_mark(Interp *interp, Value *name)
{
    CacheEntry *entry = cache_find(interp, value_text(name));
    PolicyState state = policy_state(interp, 102);
    if ((entry && entry->value) || state == POLICY_NEW)
        return entry && entry->value ? entry : NULL;
    if (state == POLICY_UNSET && wants_optional_warning(interp, 102))
        warn_policy(interp, 102, name, "%s is not in the cache, so an empty entry is made for it",
                    QUOTE(name));
    return cache_store(interp, value_text(name), NULL, CACHE_UNINITIALIZED, TEXT(""));
}

static Status run_mark_as_advanced(Interp *interp, Args args)
{
    bool clears = args_is(args, 0, "CLEAR");
    bool overrules = clears || args_is(args, 0, "FORCE");
    for (size_t i = overrules; i < args.count; i++) {
        CacheEntry *entry = entry_to_mark(interp, args.items[i]);
        Value **advanced = entry ? properties_slot(&entry->properties, TEXT("ADVANCED")) : NULL;
        if (advanced && (overrules || !*advanced))
            value_replace(advanced, value_retain(interp->digits[!clears]));
    }
    return STATUS_OK;
}

static Status run_variable_watch(Interp *interp, Args args)
{
    if (args_is(args, 0, "CMAKE_CURRENT_LIST_FILE"))
        return fail(
            interp, args.items[0],
            "CMAKE_CURRENT_LIST_FILE cannot be watched, because every watcher is passed it" HINT
            "to see which files run, use --trace");
    watch_add(interp, args.items[0], args.count > 1 ? args.items[1] : interp->empty);
    return STATUS_OK;
}

const CommandSpec set_commands[] = {
    {"set",
     run_set,
     {1, MANY},
     "set(<variable> [<value>...] [PARENT_SCOPE])\n"
     "set(<variable> <value>... CACHE <type> <description> [FORCE])\n"
     "set(CACHE{<variable>} [TYPE <type>] [HELP <text>...] [FORCE] VALUE [<value>...])\n"
     "set(ENV{<variable>} [<value>])",
     "Sets a variable; several values become a list, and none unsets it.",
     .keywords = KEYWORDS({"PARENT_SCOPE"}, {"CACHE"}, {"FORCE"}),
     .shortcut = set_shortcut},
    {"unset",
     run_unset,
     {1, 2},
     "unset(<variable> [CACHE | PARENT_SCOPE])\nunset(CACHE{<variable>})\nunset(ENV{<variable>})",
     "Removes a variable.",
     .keywords = unset_keywords},
    {"option",
     run_option,
     {2, 3},
     "option(<variable> <description> [<initial-value>])",
     "Declares an ON or OFF cache variable, unless the user has set it."},
    {"mark_as_advanced",
     run_mark_as_advanced,
     {1, MANY},
     "mark_as_advanced([CLEAR | FORCE] <variable>...)",
     "Sets the ADVANCED property of cache variables.",
     .keywords = KEYWORDS({"CLEAR"}, {"FORCE"})},
    {"variable_watch",
     run_variable_watch,
     {1, MANY},
     "variable_watch(<variable> [<command>])",
     "Logs each use of a variable, or calls a command on it."},
    {0},
};
