// The variables through which find_package() and a package's files talk to each other.
#include "commands/find/package.h"

#include "base/memory.h"
#include "eval/variables.h"
#include "formats/truth.h"
#include "formats/version.h"

Value *package_variable_name(Text stem, const char *suffix)
{
    return value_append(value_new(stem), text_of(suffix));
}

Value *package_get(Interp *interp, Text stem, const char *suffix)
{
    Value *name = package_variable_name(stem, suffix);
    Value *value = variable_get(interp, name);
    value_release(name);
    return value;
}

bool package_is_on(Interp *interp, Text stem, const char *suffix)
{
    return is_true_constant(value_text_or_empty(package_get(interp, stem, suffix)));
}

void package_set(Interp *interp, Text stem, const char *suffix, Value *value)
{
    Value *name = package_variable_name(stem, suffix);
    variable_set(interp, name, value);
    value_release(name);
}

// Sets variables whose names start with `stem`.
typedef struct {
    Interp *interp;
    Text stem;
    SavedVariables *saved; // Null if the old values need not come back.
} Publisher;

// Consumes `value`.
static void publish(const Publisher *publisher, const char *group, Text member, Value *value)
{
    Value *name = value_append(package_variable_name(publisher->stem, group), member);
    if (publisher->saved) {
        Value *old = variable_get(publisher->interp, name);
        ARRAY_PUSH(publisher->saved,
                   (struct SavedVariable){value_retain(name), old ? value_retain(old) : NULL});
    }
    variable_set(publisher->interp, name, value);
    value_release(name);
}

static void publish_text(const Publisher *publisher, const char *suffix, Text text)
{
    publish(publisher, suffix, TEXT(""), value_new(text));
}

static void publish_parts(const Publisher *publisher, const char *group, Text version)
{
    static const char *const part_names[] = {"_MAJOR", "_MINOR", "_PATCH", "_TWEAK"};
    unsigned parts[COUNT_OF(part_names)];
    size_t count = version_parse(version, parts, COUNT_OF(parts));
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        publish(publisher, group, text_of(part_names[i]), value_from_integer(parts[i]));
    publish(publisher, group, TEXT("_COUNT"), value_from_integer((int64_t)count));
}

static void publish_version(const Publisher *publisher, const char *group, Text version)
{
    publish_text(publisher, group, version);
    publish_parts(publisher, group, version);
}

static void publish_version_request(const Publisher *publisher, const VersionRequest *version)
{
    Text complete = value_text_or_empty(version->complete);
    publish_text(publisher, "_FIND_VERSION_COMPLETE", complete);
    publish_version(publisher, "_FIND_VERSION", version->least);
    if (version->most.length == 0)
        return;
    publish_version(publisher, "_FIND_VERSION_MIN", version->least);
    publish_version(publisher, "_FIND_VERSION_MAX", version->most);
    publish_text(publisher, "_FIND_VERSION_RANGE", complete);
    publish_text(publisher, "_FIND_VERSION_RANGE_MIN", TEXT("INCLUDE"));
    publish_text(publisher, "_FIND_VERSION_RANGE_MAX",
                 version->excludes_most ? TEXT("EXCLUDE") : TEXT("INCLUDE"));
}

static void publish_components(const Publisher *publisher, const Values *components, bool required)
{
    for (size_t i = 0; i < components->count; i++)
        publish(publisher, "_FIND_REQUIRED_", value_text(components->items[i]),
                value_from_integer(required));
}

SavedVariables package_publish_request(Interp *interp, const PackageRequest *request)
{
    SavedVariables saved = {0};
    Publisher general = {interp, TEXT("CMAKE"), &saved};
    publish_text(&general, "_FIND_PACKAGE_NAME", value_text(request->name));
    // The package's own searches may fail without the whole failing.
    publish_text(&general, "_FIND_REQUIRED", TEXT(""));

    Publisher own = {interp, value_text(request->name), &saved};
    publish(&own, "_FIND_COMPONENTS", TEXT(""),
            args_join(values_args(&request->components), TEXT(";")));
    publish_components(&own, &request->required_components, true);
    publish_components(&own, &request->optional_components, false);
    if (request->quiet)
        publish_text(&own, "_FIND_QUIETLY", TEXT("1"));
    if (request->need == NEED_REQUIRED)
        publish_text(&own, "_FIND_REQUIRED", TEXT("1"));
    if (request->registry_view)
        publish_text(&own, "_FIND_REGISTRY_VIEW", value_text(request->registry_view));
    if (request->version.complete) {
        publish_version_request(&own, &request->version);
        publish(&own, "_FIND_VERSION_EXACT", TEXT(""), value_from_integer(request->version.exact));
    }
    return saved;
}

// Backwards, because a component that was listed twice was saved twice.
void package_restore_variables(Interp *interp, SavedVariables *saved)
{
    while (saved->count > 0) {
        struct SavedVariable *variable = &saved->items[--saved->count];
        variable_set(interp, variable->name, variable->value);
        value_release(variable->name);
    }
    free(saved->items);
}

void package_publish_version_request(Interp *interp, const PackageRequest *request)
{
    Publisher publisher = {interp, TEXT("PACKAGE")};
    publish_text(&publisher, "_FIND_NAME", value_text(request->name));
    publish_version_request(&publisher, &request->version);
}

void package_publish_version(Interp *interp, Text name, Text version)
{
    package_set(interp, name, "_VERSION", version.length > 0 ? value_new(version) : NULL);
    publish_parts(&(Publisher){interp, name}, "_VERSION", version);
}
