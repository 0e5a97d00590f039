#include "commands/find/search.h"

#include "base/number.h"
#include "commands/keywords.h"
#include "eval/diagnostic.h"
#include "eval/properties.h"
#include "eval/variables.h"
#include "formats/truth.h"

const Convention search_conventions[] = {
    [SEEK_INCLUDE] = {"INCLUDE", "include", "INCLUDE"},
    [SEEK_LIBRARY] = {"LIBRARY", "lib", "LIB"},
    [SEEK_PROGRAM] = {"PROGRAM", "bin"},
    [SEEK_PACKAGE] = {"PACKAGE"},
};

Text search_setting(Interp *interp, const char *name)
{
    return value_text_or_empty(variable_get_named(interp, text_of(name)));
}

static BundleOrder bundle_order(Text word)
{
    if (text_is(word, "FIRST"))
        return BUNDLES_FIRST;
    if (text_is(word, "LAST"))
        return BUNDLES_LAST;
    return text_is(word, "ONLY") ? BUNDLES_ONLY : BUNDLES_NEVER;
}

static RootMode default_root_mode(Interp *interp, Sought sought)
{
    Buffer name = STACK_BUFFER;
    buffer_printf(&name, "CMAKE_FIND_ROOT_PATH_MODE_%s", search_conventions[sought].word);
    Text mode = search_setting(interp, buffer_string(&name));
    buffer_free(&name);
    if (text_is(mode, "NEVER"))
        return ROOTS_NEVER;
    return text_is(mode, "ONLY") ? ROOTS_ONLY : ROOTS_BOTH;
}

static bool is_switched_off(Interp *interp, const char *name)
{
    Value *value = variable_get_named(interp, text_of(name));
    return value && !is_true_constant(value_text(value));
}

Search search_begin(Interp *interp, Sought sought)
{
    static const char *const switches[SEARCH_KEYWORD_COUNT] = {
        [SEARCH_NO_PACKAGE_ROOT_PATH] = "CMAKE_FIND_USE_PACKAGE_ROOT_PATH",
        [SEARCH_NO_CMAKE_PATH] = "CMAKE_FIND_USE_CMAKE_PATH",
        [SEARCH_NO_CMAKE_ENVIRONMENT_PATH] = "CMAKE_FIND_USE_CMAKE_ENVIRONMENT_PATH",
        [SEARCH_NO_SYSTEM_ENVIRONMENT_PATH] = "CMAKE_FIND_USE_SYSTEM_ENVIRONMENT_PATH",
        [SEARCH_NO_CMAKE_SYSTEM_PATH] = "CMAKE_FIND_USE_CMAKE_SYSTEM_PATH",
        [SEARCH_NO_CMAKE_INSTALL_PREFIX] = "CMAKE_FIND_USE_INSTALL_PREFIX",
    };
    Search search = {sought, .roots = default_root_mode(interp, sought), .package = TEXT("")};
    search.frameworks = bundle_order(search_setting(interp, "CMAKE_FIND_FRAMEWORK"));
    search.applications = bundle_order(search_setting(interp, "CMAKE_FIND_APPBUNDLE"));
    for (size_t id = 0; id < SEARCH_KEYWORD_COUNT; id++)
        search.skips[id] = switches[id] && is_switched_off(interp, switches[id]);
    if (sought == SEEK_PACKAGE) {
        Value *use = variable_get_named(interp, TEXT("CMAKE_FIND_USE_PACKAGE_REGISTRY"));
        search.skips_registry =
            use ? !is_true_constant(value_text(use))
                : variable_is_on(interp, TEXT("CMAKE_FIND_PACKAGE_NO_PACKAGE_REGISTRY"));
    }
    return search;
}

void search_free(Search *search)
{
    values_free(&search->names);
    values_free(&search->hints);
    values_free(&search->paths);
    values_free(&search->suffixes);
}

static void take_suffixes(Search *search, Args suffixes)
{
    for (size_t i = 0; i < suffixes.count; i++) {
        Text suffix = args_text(suffixes, i);
        while (text_starts_with(suffix, TEXT("/")))
            suffix = text_from(suffix, 1);
        while (text_ends_with(suffix, TEXT("/")))
            suffix.length--;
        if (suffix.length > 0)
            values_push_text(&search->suffixes, suffix);
    }
}

void search_take(Search *search, size_t keyword, Args values)
{
    switch (keyword) {
    case SEARCH_NAMES:
        values_push_all(&search->names, values);
        break;
    case SEARCH_HINTS:
        values_push_all(&search->hints, values);
        break;
    case SEARCH_PATHS:
        values_push_all(&search->paths, values);
        break;
    case SEARCH_PATH_SUFFIXES:
        take_suffixes(search, values);
        break;
    case SEARCH_ROOT_BOTH:
    case SEARCH_ROOT_ONLY:
    case SEARCH_ROOT_NEVER:
        search->roots = (RootMode)(keyword - SEARCH_ROOT_BOTH);
        break;
    default:
        search->skips[keyword] = true;
    }
}

Status search_check_registry_view(Interp *interp, Value *keyword, Value *view)
{
    if (!view)
        return fail(interp, keyword,
                    "REGISTRY_VIEW needs a view after it" HINT
                    "give one of 64, 32, 64_32, 32_64, HOST, TARGET and BOTH");
    size_t id;
    return keyword_choose(
        interp, KEYWORDS({"64"}, {"32"}, {"64_32"}, {"32_64"}, {"HOST"}, {"TARGET"}, {"BOTH"}),
        view, "registry view", &id);
}

Text search_library_variant(Interp *interp)
{
    static const char *const properties[] = {"FIND_LIBRARY_USE_LIB32_PATHS",
                                             "FIND_LIBRARY_USE_LIB64_PATHS",
                                             "FIND_LIBRARY_USE_LIBX32_PATHS"};
    static const char *const variants[] = {"32", "64", "x32"};
    int64_t pointer_size = integer_prefix(search_setting(interp, "CMAKE_SIZEOF_VOID_P"));
    bool is_x32 = text_is(search_setting(interp, "CMAKE_INTERNAL_PLATFORM_ABI"), "ELF X32");
    const bool fits[] = {pointer_size == 4 && !is_x32, pointer_size == 8, is_x32};
    for (size_t i = 0; i < COUNT_OF(fits); i++) {
        Value *enabled = global_property_get(interp, text_of(properties[i]));
        if (fits[i] && is_true_constant(value_text_or_empty(enabled)))
            return text_of(variants[i]);
    }
    return TEXT("");
}
