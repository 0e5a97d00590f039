#include "commands/property_owners.h"

#include "base/list.h"
#include "commands/compile_features.h"
#include "eval/cache.h"
#include "eval/diagnostic.h"
#include "eval/files.h"
#include "eval/run.h"
#include "eval/variables.h"
#include "formats/truth.h"

static void free_properties(Interp *interp, void *properties)
{
    (void)interp;
    properties_free(properties);
}

// The directory, source files and installed files share one map, keyed by owner and property.
static Properties *shared_properties(Interp *interp, Owner owner, Text property, Buffer *key)
{
    static const AttachmentKind kind = {sizeof(Properties), free_properties};
    buffer_append_byte(key, (char)owner.kind);
    if (owner.kind != OWNER_DIRECTORY)
        buffer_append(key, value_text(owner.name));
    buffer_append_byte(key, '\0');
    buffer_append(key, property);
    return interp_attachment(interp, &kind);
}

Status owner_check(Interp *interp, Owner owner)
{
    static const char *const kinds[] = {[OWNER_DIRECTORY] = "directory",
                                        [OWNER_TARGET] = "target",
                                        [OWNER_FILE_SET] = "file set",
                                        [OWNER_TEST] = "test"};
    if (!owner.name || owner.kind > OWNER_TEST || !kinds[owner.kind])
        return STATUS_OK;
    return fail(interp, owner.name, "there is no %s %s" HINT "%s", kinds[owner.kind],
                QUOTE(owner.name),
                owner.kind == OWNER_DIRECTORY
                    ? "a script has only its own directory, so leave the name out"
                    : "only a project has those; a script can keep data in GLOBAL properties");
}

static Value *sorted_names(Interp *interp, void (*first)(Interp *, Values *),
                           void (*second)(Interp *, Values *))
{
    Values names = {0};
    first(interp, &names);
    if (second)
        second(interp, &names);
    values_sort(&names);
    Value *list = args_join(values_args(&names), TEXT(";"));
    values_free(&names);
    return list;
}

static Value *computed_global_property(Interp *interp, Text name)
{
    if (text_is(name, "CACHE_VARIABLES"))
        return sorted_names(interp, cache_names, NULL);
    if (text_is(name, "COMMANDS"))
        return sorted_names(interp, command_names, NULL);
    if (text_is(name, "CMAKE_ROLE"))
        return value_new(TEXT("SCRIPT"));
    if (text_is(name, "IN_TRY_COMPILE") || text_is(name, "GENERATOR_IS_MULTI_CONFIG"))
        return value_retain(interp->digits[0]);
    if (text_is(name, "ENABLED_LANGUAGES"))
        return value_retain(interp->empty);
    const char *features = compile_features_property(name);
    return features ? value_new(text_of(features)) : NULL;
}

static Value *computed_directory_property(Interp *interp, Text name)
{
    if (text_is(name, "VARIABLES"))
        return sorted_names(interp, variable_names, cache_names);
    if (text_is(name, "CACHE_VARIABLES"))
        return sorted_names(interp, cache_names, NULL);
    if (text_is(name, "MACROS"))
        return args_join(values_args(&interp->macro_names), TEXT(";"));
    if (text_is(name, "LISTFILE_STACK"))
        return script_file_stack(interp);
    if (text_is(name, "SOURCE_DIR") || text_is(name, "BINARY_DIR"))
        return value_retain(interp->directory);
    if (text_is(name, "INCLUDE_REGULAR_EXPRESSION"))
        return value_new(TEXT("^.*$"));
    const Keyword *always_set =
        KEYWORDS({"PARENT_DIRECTORY"}, {"SUBDIRECTORIES"}, {"BUILDSYSTEM_TARGETS"},
                 {"IMPORTED_TARGETS"}, {"TESTS"}, {"INCLUDE_DIRECTORIES"}, {"COMPILE_OPTIONS"},
                 {"COMPILE_DEFINITIONS"}, {"LINK_OPTIONS"}, {"LINK_DIRECTORIES"});
    return keyword_find(always_set, name) ? value_retain(interp->empty) : NULL;
}

static Value *cache_property(Interp *interp, Text variable, Text name)
{
    const CacheEntry *entry = cache_find(interp, variable);
    if (!entry)
        return NULL;
    if (text_is(name, "TYPE"))
        return value_new(text_of(cache_type_name(entry->type)));
    return value_retain_if_any(text_is(name, "VALUE") ? entry->value
                                                      : properties_get(&entry->properties, name));
}

static Value *shared_property(Interp *interp, Owner owner, Text name)
{
    Buffer key = STACK_BUFFER;
    const Properties *properties = shared_properties(interp, owner, name, &key);
    Value *value = value_retain_if_any(properties_get(properties, buffer_text(&key)));
    buffer_free(&key);
    return !value && owner.kind == OWNER_DIRECTORY ? computed_directory_property(interp, name)
                                                   : value;
}

Value *owner_get(Interp *interp, Owner owner, Value *property)
{
    if (owner.kind == OWNER_VARIABLE)
        return value_retain_if_any(variable_get(interp, property));
    if (owner.kind == OWNER_CACHE)
        return cache_property(interp, value_text(owner.name), value_text(property));
    if (owner.kind != OWNER_GLOBAL)
        return shared_property(interp, owner, value_text(property));
    const Symbol *symbol = value_find_symbol(property, &interp->symbols);
    return symbol && symbol->global_property
               ? value_retain(symbol->global_property)
               : computed_global_property(interp, value_text(property));
}

static void apply_change(Value **slot, Change change, Value *value)
{
    if (change != CHANGE_SET && (!value || value->length == 0))
        return;
    if (change == CHANGE_SET || !*slot)
        value_replace(slot, value_retain_if_any(value));
    else if (change == CHANGE_APPEND)
        *slot = list_append(*slot, value_text(value));
    else
        *slot = value_append(*slot, value_text(value));
}

static Status change_cache(Interp *interp, Value *variable, Value *property, Change change,
                           Value *value)
{
    const Keyword *settable =
        KEYWORDS({"ADVANCED"}, {"HELPSTRING"}, {"STRINGS"}, {"TYPE"}, {"VALUE"});
    Text text = value_text_or_empty(value);
    CacheType type = CACHE_STRING;
    if (!keyword_find(settable, value_text(property)))
        return fail_unknown_word(interp, property, "cache property", settable);
    if (value_is(property, "ADVANCED") && !is_true_constant(text) && !is_false_constant(text))
        return fail(interp, value, "ADVANCED cannot be %s" HINT "use ON or OFF", QUOTE_TEXT(text));
    if (value_is(property, "TYPE") && !cache_type_parse(text, &type))
        return fail(interp, value,
                    "%s is not a type of cache entry" HINT
                    "the types are BOOL, FILEPATH, PATH, STRING and INTERNAL",
                    QUOTE_TEXT(text));
    if (!variable)
        return STATUS_OK;
    CacheEntry *entry = cache_find(interp, value_text(variable));
    if (!entry || !entry->value)
        return fail(interp, variable,
                    "there is no cache variable %s" HINT
                    "declare it first, with set(... CACHE ...) or option()",
                    QUOTE(variable));
    if (value_is(property, "TYPE"))
        entry->type = type;
    else if (value_is(property, "VALUE"))
        apply_change(&entry->value, change, value ? value : interp->empty);
    else
        apply_change(properties_slot(&entry->properties, value_text(property)), change, value);
    return STATUS_OK;
}

Status owner_change(Interp *interp, Owner owner, Value *property, Change change, Value *value)
{
    if (owner.kind == OWNER_CACHE)
        return change_cache(interp, owner.name, property, change, value);
    if (owner.kind == OWNER_GLOBAL) {
        apply_change(&value_intern(property, &interp->symbols)->global_property, change, value);
    } else if (owner.kind == OWNER_DIRECTORY || owner.name) {
        Buffer key = STACK_BUFFER;
        Properties *properties = shared_properties(interp, owner, value_text(property), &key);
        Value **slot = properties_slot(properties, buffer_text(&key));
        apply_change(slot, change, value);
        if (!*slot)
            properties_remove(properties, buffer_text(&key));
        buffer_free(&key);
    }
    return STATUS_OK;
}
