// Reading the arguments of find_package().
#include "commands/find/package.h"

#include "base/ascii.h"
#include "commands/find/package_stack.h"
#include "commands/keywords.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"
#include "formats/version.h"

enum {
    // Like the shared keywords, these imply config mode.
    PACKAGE_CONFIG = SEARCH_KEYWORD_COUNT,
    PACKAGE_NO_MODULE,
    PACKAGE_CONFIGS,
    PACKAGE_NO_REGISTRY,
    PACKAGE_NO_SYSTEM_REGISTRY,
    PACKAGE_NO_BUILDS_PATH,

    PACKAGE_MODULE,
    PACKAGE_EXACT,
    PACKAGE_QUIET,
    PACKAGE_REQUIRED,
    PACKAGE_OPTIONAL,
    PACKAGE_COMPONENTS,
    PACKAGE_OPTIONAL_COMPONENTS,
    PACKAGE_REGISTRY_VIEW,
    PACKAGE_GLOBAL,
    PACKAGE_NO_POLICY_SCOPE,
    PACKAGE_BYPASS_PROVIDER,
    PACKAGE_UNWIND_INCLUDE,
    PACKAGE_KEYWORD_COUNT,
};

const Keyword package_keywords[] = {
    SEARCH_KEYWORDS,
    [PACKAGE_CONFIG] = {"CONFIG", KEYWORD_FLAG},
    [PACKAGE_NO_MODULE] = {"NO_MODULE", KEYWORD_FLAG},
    [PACKAGE_CONFIGS] = {"CONFIGS", KEYWORD_LIST},
    [PACKAGE_NO_REGISTRY] = {"NO_CMAKE_PACKAGE_REGISTRY", KEYWORD_FLAG},
    [PACKAGE_NO_SYSTEM_REGISTRY] = {"NO_CMAKE_SYSTEM_PACKAGE_REGISTRY", KEYWORD_FLAG},
    [PACKAGE_NO_BUILDS_PATH] = {"NO_CMAKE_BUILDS_PATH", KEYWORD_FLAG},
    [PACKAGE_MODULE] = {"MODULE", KEYWORD_FLAG},
    [PACKAGE_EXACT] = {"EXACT", KEYWORD_FLAG},
    [PACKAGE_QUIET] = {"QUIET", KEYWORD_FLAG},
    [PACKAGE_REQUIRED] = {"REQUIRED", KEYWORD_LIST},
    [PACKAGE_OPTIONAL] = {"OPTIONAL", KEYWORD_LIST, "4.1"},
    [PACKAGE_COMPONENTS] = {"COMPONENTS", KEYWORD_LIST},
    [PACKAGE_OPTIONAL_COMPONENTS] = {"OPTIONAL_COMPONENTS", KEYWORD_LIST},
    [PACKAGE_REGISTRY_VIEW] = {"REGISTRY_VIEW", KEYWORD_VALUE, "3.24"},
    [PACKAGE_GLOBAL] = {"GLOBAL", KEYWORD_FLAG, "3.24"},
    [PACKAGE_NO_POLICY_SCOPE] = {"NO_POLICY_SCOPE", KEYWORD_FLAG},
    [PACKAGE_BYPASS_PROVIDER] = {"BYPASS_PROVIDER", KEYWORD_FLAG, "3.24"},
    [PACKAGE_UNWIND_INCLUDE] = {"UNWIND_INCLUDE", KEYWORD_FLAG, "4.2"},
    {0},
};

// Which keywords were given, for the checks that concern several.
typedef struct {
    Value *words[PACKAGE_KEYWORD_COUNT];
    Value *config_word; // One that implies config mode.
} Given;

// Versions.

static bool is_dotted_number(Text text)
{
    bool after_digit = false;
    for (size_t i = 0; i < text.length; i++) {
        if (!ascii_is_digit(text.bytes[i]) && !(text.bytes[i] == '.' && after_digit))
            return false;
        after_digit = text.bytes[i] != '.';
    }
    return after_digit;
}

static bool read_version(Value *word, VersionRequest *version)
{
    Text least = value_text(word);
    Text most = TEXT("");
    size_t dots = text_find(least, TEXT("..."), 0);
    bool excludes_most = false;
    if (dots != NOT_FOUND) {
        most = text_from(least, dots + strlen("..."));
        least.length = dots;
        excludes_most = text_starts_with(most, TEXT("<"));
        most = text_from(most, excludes_most);
    }
    if (!is_dotted_number(least) || (dots != NOT_FOUND && !is_dotted_number(most)))
        return false;
    *version = (VersionRequest){value_retain(word), least, most, excludes_most, version->exact};
    return true;
}

static Status take_stray_word(Interp *interp, PackageRequest *request, Value *word)
{
    if (!request->version.complete && read_version(word, &request->version))
        return STATUS_OK;
    if (word->length > 0 && !ascii_is_digit(word->bytes[0]))
        return fail_unknown_word(interp, word, "keyword", package_keywords);
    if (request->version.complete)
        return fail(interp, word,
                    "%s follows the version %s" HINT
                    "give one version, or a range such as 1.2...<3",
                    QUOTE(word), QUOTE(request->version.complete));
    return fail(interp, word,
                "%s is not a version" HINT
                "write numbers and dots, such as 1.2, or a range such as 1.2...<3",
                QUOTE(word));
}

static Status check_range(Interp *interp, const VersionRequest *version, const Given *given)
{
    if (version->most.length == 0)
        return STATUS_OK;
    int order = version_compare(version->least, version->most);
    if (order > 0 || (order == 0 && version->excludes_most))
        return fail(interp, version->complete,
                    "no version lies in the range %s" HINT "write the lower end first",
                    QUOTE(version->complete));
    if (version->exact)
        return fail(interp, given->words[PACKAGE_EXACT],
                    "EXACT cannot go with a range of versions" HINT
                    "remove EXACT, or ask for a single version");
    return STATUS_OK;
}

// Keywords.

static Status take_config_names(Interp *interp, PackageRequest *request, Args names)
{
    for (size_t i = 0; i < names.count; i++) {
        Text name = args_text(names, i);
        if (strpbrk(name.bytes, ":/\\") || !text_ends_with(name, TEXT(".cmake")))
            return fail(interp, names.items[i],
                        "%s is not a name for a config file" HINT
                        "give a bare name that ends in .cmake, and its directory with PATHS",
                        QUOTE_TEXT(name));
    }
    values_push_all(&request->config_names, names);
    return STATUS_OK;
}

static Status take_clause(Interp *interp, PackageRequest *request, const Clause *clause)
{
    if (clause->id < SEARCH_KEYWORD_COUNT) {
        search_take(&request->search, clause->id, clause->values);
    } else if (clause->id == PACKAGE_CONFIGS) {
        return take_config_names(interp, request, clause->values);
    } else if (clause->id == PACKAGE_REGISTRY_VIEW) {
        request->registry_view = clause_value(clause);
        return search_check_registry_view(interp, clause->word, request->registry_view);
    } else {
        values_push_all(&request->components, clause->values);
        values_push_all(clause->id == PACKAGE_OPTIONAL_COMPONENTS ? &request->optional_components
                                                                  : &request->required_components,
                        clause->values);
    }
    return STATUS_OK;
}

static Status take_clauses(Interp *interp, Args args, PackageRequest *request, Given *given)
{
    Status status = STATUS_OK;
    for (Clause clause; status == STATUS_OK && clause_next(package_keywords, &args, &clause);) {
        if (clause.id == NOT_FOUND) {
            status = take_stray_word(interp, request, clause.word);
            continue;
        }
        given->words[clause.id] = clause.word;
        if (clause.id < PACKAGE_MODULE)
            given->config_word = clause.word;
        status = take_clause(interp, request, &clause);
    }
    return status;
}

static Status check_conflicts(Interp *interp, const PackageRequest *request, const Given *given)
{
    if (given->words[PACKAGE_REQUIRED] && given->words[PACKAGE_OPTIONAL])
        return fail(interp, given->words[PACKAGE_OPTIONAL],
                    "a package cannot be both REQUIRED and OPTIONAL" HINT "remove one of the two");
    for (size_t i = 0; i < request->optional_components.count; i++) {
        Value *component = request->optional_components.items[i];
        if (args_find(values_args(&request->required_components), value_text(component)) !=
            NOT_FOUND)
            return fail(interp, component,
                        "the component %s is both required and optional" HINT "list it only once",
                        QUOTE(component));
    }
    if (given->words[PACKAGE_MODULE] && given->config_word)
        return fail(interp, given->config_word,
                    "%s asks for a config file, but MODULE asks for a find module" HINT
                    "remove one of the two",
                    given->config_word->bytes);
    if (request->unwinds && !package_innermost(interp))
        return fail(interp, given->words[PACKAGE_UNWIND_INCLUDE],
                    "UNWIND_INCLUDE has no enclosing find_package() to return to" HINT
                    "use it only in the files that a package loads");
    return STATUS_OK;
}

static void decide_need(Interp *interp, PackageRequest *request, const Given *given)
{
    Value *override =
        value_append(value_new(TEXT("CMAKE_REQUIRE_FIND_PACKAGE_")), value_text(request->name));
    if (given->words[PACKAGE_REQUIRED]) {
        request->need = NEED_REQUIRED;
    } else if (variable_is_on(interp, value_text(override))) {
        request->need = NEED_REQUIRED;
        request->required_by = value_retain(override);
    } else if (given->words[PACKAGE_OPTIONAL]) {
        request->need = NEED_OPTIONAL;
    } else if (variable_is_on(interp, TEXT("CMAKE_FIND_REQUIRED"))) {
        request->need = NEED_REQUIRED;
        request->required_by = value_new(TEXT("CMAKE_FIND_REQUIRED"));
    }
    value_release(override);
}

// A find module that looks for its own package passes on what it was asked for.
static void inherit_from_module(Interp *interp, PackageRequest *request)
{
    Text name = value_text(request->name);
    if (!package_is_on(interp, name, "_FIND_MODULE"))
        return;
    if (!request->version.complete) {
        Value *version = package_get(interp, name, "_FIND_VERSION_COMPLETE");
        if (version && read_version(version, &request->version))
            request->version.exact = package_is_on(interp, name, "_FIND_VERSION_EXACT");
    }
    Value *components = package_get(interp, name, "_FIND_COMPONENTS");
    if (request->components.count == 0 && components)
        values_push(&request->components, value_retain(components));
}

void package_default_config_names(Text name, Values *files)
{
    values_push(files, package_variable_name(name, "Config.cmake"));
    Buffer lower = {0};
    buffer_append_lower(&lower, name);
    buffer_append_string(&lower, "-config.cmake");
    values_push(files, value_from_buffer(&lower));
}

static void fill_in_names(PackageRequest *request)
{
    Values *names = &request->search.names;
    if (names->count == 0)
        values_push(names, value_retain(request->name));
    request->has_own_config_names = request->config_names.count > 0;
    for (size_t i = 0; i < names->count && !request->has_own_config_names; i++)
        package_default_config_names(value_text(names->items[i]), &request->config_names);
}

// GLOBAL and BYPASS_PROVIDER change nothing: a script has neither targets nor providers.
static void take_flags(PackageRequest *request, const Given *given)
{
    request->version.exact = given->words[PACKAGE_EXACT] && request->version.complete;
    request->quiet = given->words[PACKAGE_QUIET];
    request->uses_module = !given->config_word;
    request->uses_config = !given->words[PACKAGE_MODULE];
    request->unwinds = given->words[PACKAGE_UNWIND_INCLUDE];
    request->scoping = given->words[PACKAGE_NO_POLICY_SCOPE] ? NO_POLICY_SCOPE : OWN_POLICY_SCOPE;
    if (given->words[PACKAGE_NO_REGISTRY])
        request->search.skips_registry = true;
}

Status package_request_read(Interp *interp, Args args, PackageRequest *request)
{
    *request = (PackageRequest){args.items[0], .search = search_begin(interp, SEEK_PACKAGE),
                                .version = {.least = TEXT(""), .most = TEXT("")}};
    request->search.package = value_text(request->name);
    Given given = {0};
    Status status = take_clauses(interp, args_from(args, 1), request, &given);
    take_flags(request, &given);
    if (status == STATUS_OK)
        status = check_conflicts(interp, request, &given);
    if (status == STATUS_OK && given.words[PACKAGE_EXACT] && !request->version.complete)
        status = report(interp, SEVERITY_DEVELOPER, given.words[PACKAGE_EXACT],
                        "EXACT has no effect without a version" HINT
                        "put the version after the package's name");
    if (status != STATUS_OK)
        return status;
    inherit_from_module(interp, request);
    decide_need(interp, request, &given);
    fill_in_names(request);
    return check_range(interp, &request->version, &given);
}

void package_request_free(PackageRequest *request)
{
    value_release(request->version.complete);
    value_release(request->required_by);
    values_free(&request->components);
    values_free(&request->required_components);
    values_free(&request->optional_components);
    values_free(&request->config_names);
    search_free(&request->search);
}
