// cmake_pkg_config(POPULATE) and (IMPORT): finding a package together with all that it requires.
#include "base/memory.h"
#include "base/quote.h"
#include "commands/pkg_config.h"
#include "formats/pc_version.h"

// A package, once found, serves every later request with the same PREFIX.
typedef struct {
    Text key;
    Text name;
    Text version;
    Text requirements;
} Package;

typedef struct {
    Table packages;
    Arena arena;
} Registry;

static void free_registry(Interp *interp, void *state)
{
    (void)interp;
    Registry *registry = state;
    table_free(&registry->packages);
    arena_free(&registry->arena);
}

static const AttachmentKind registry_kind = {sizeof(Registry), free_registry};

typedef struct {
    const PkgRequest *request;
    Registry *registry;
    Buffer *problem;
    struct {
        Package **items;
        size_t count, capacity;
    } added; // By this request, in the order in which their requirements are followed.
} Resolver;

static Text package_key(const Resolver *resolver, Text name, Buffer *key)
{
    Text prefix = value_text_or_empty(resolver->request->prefix);
    buffer_append(key, prefix);
    if (prefix.length > 0)
        buffer_append_byte(key, '_');
    buffer_append(key, name);
    return buffer_text(key);
}

static const Package *known_package(const Resolver *resolver, Text name)
{
    Buffer key = STACK_BUFFER;
    const Package *package =
        table_find(&resolver->registry->packages, package_key(resolver, name, &key));
    buffer_free(&key);
    return package;
}

static const Package *add_package(Resolver *resolver, Text name, const PcFile *file)
{
    Arena *arena = &resolver->registry->arena;
    Buffer key = STACK_BUFFER;
    Package *package = arena_allocate(arena, sizeof *package);
    package->key = arena_copy_text(arena, package_key(resolver, name, &key));
    package->name = arena_copy_text(arena, name);
    package->version = arena_copy_text(arena, pc_file_keyword(file, "Version"));
    package->requirements = arena_copy_text(arena, pc_file_keyword(file, "Requires"));
    buffer_free(&key);
    table_insert(&resolver->registry->packages, package);
    ARRAY_PUSH(&resolver->added, package);
    return package;
}

static bool is_bound(const PkgRequest *request, Text name)
{
    for (size_t i = 0; i < request->bindings.count; i++) {
        Text binding = value_text(request->bindings.items[i]);
        if (text_contains_byte(binding, '=') && text_equal(text_cut(&binding, '='), name))
            return true;
    }
    return false;
}

static const Package *find_dependency(Resolver *resolver, Text name)
{
    const Package *package = known_package(resolver, name);
    PcFile file = {0};
    if (!package && pkg_config_load(resolver->request, name, &file, resolver->problem))
        package = add_package(resolver, name, &file);
    pc_file_free(&file);
    return package;
}

static bool satisfy(Resolver *resolver, const Package *dependent, Text name,
                    PcRequirement requirement)
{
    // The message starts the same way whatever goes wrong.
    resolver->problem->length = 0;
    buffer_printf(resolver->problem, "%s requires %s, but ", QUOTE_TEXT(dependent->name),
                  QUOTE_TEXT(name));
    const Package *package = find_dependency(resolver, name);
    if (!package)
        return false;
    if (pc_requirement_accepts(requirement, package->version))
        return true;
    buffer_printf(resolver->problem,
                  "its version %s is not %.*s %s" HINT "install a version that is",
                  QUOTE_TEXT(package->version), TEXT_ARGS(requirement.relation),
                  QUOTE_TEXT(requirement.version));
    return false;
}

static bool follow_requirements(Resolver *resolver)
{
    for (size_t i = 0; i < resolver->added.count; i++) {
        const Package *package = resolver->added.items[i];
        Text rest = package->requirements;
        PcRequirement requirement;
        for (Text name; pc_dependency_next(&rest, &name, &requirement);) {
            if (!is_bound(resolver->request, name) &&
                !satisfy(resolver, package, name, requirement))
                return false;
        }
    }
    return true;
}

bool pkg_config_populate(Interp *interp, const PkgRequest *request, Buffer *problem)
{
    Resolver resolver = {request, interp_attachment(interp, &registry_kind), problem};
    Text name = value_text(request->package);
    if (known_package(&resolver, name))
        return true;
    PcFile file = {0};
    bool found = pkg_config_load_requested(request, &file, problem);
    if (found) {
        add_package(&resolver, name, &file);
        found = follow_requirements(&resolver);
    }
    for (size_t i = 0; !found && i < resolver.added.count; i++)
        table_remove(&resolver.registry->packages, resolver.added.items[i]->key);
    pc_file_free(&file);
    free(resolver.added.items);
    return found;
}
