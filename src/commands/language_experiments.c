#include "commands/language_experiments.h"

#include "commands/keywords.h"
#include "eval/diagnostic.h"
#include "eval/variables.h"

enum { IMPORT_STD, BUILD_DATABASE, PACKAGE_DEPENDENCIES, SBOM, MAPPED_PACKAGE_INFO, RUST };

static const Keyword features[] = {
    [IMPORT_STD] = {"CxxImportStd"},
    [BUILD_DATABASE] = {"ExportBuildDatabase"},
    [PACKAGE_DEPENDENCIES] = {"ExportPackageDependencies"},
    [SBOM] = {"GenerateSbom"},
    [MAPPED_PACKAGE_INFO] = {"MappedPackageInfo"},
    [RUST] = {"Rust"},
    {0},
};

// A feature is on while its variable holds the key, which changes between versions of CMake.
typedef struct {
    const char *variable;
    const char *key;
} Gate;

static const Gate gates[] = {
    [IMPORT_STD] = {"CMAKE_EXPERIMENTAL_CXX_IMPORT_STD", "451f2fe2-a8a2-47c3-bc32-94786d8fc91b"},
    [BUILD_DATABASE] = {"CMAKE_EXPERIMENTAL_EXPORT_BUILD_DATABASE",
                        "73194a1d-c0b5-41b9-9190-a4512925e192"},
    [PACKAGE_DEPENDENCIES] = {"CMAKE_EXPERIMENTAL_EXPORT_PACKAGE_DEPENDENCIES",
                              "1942b4fa-b2c5-4546-9385-83f254070067"},
    [SBOM] = {"CMAKE_EXPERIMENTAL_GENERATE_SBOM", "ca494ed3-b261-4205-a01f-603c95e4cae0"},
    [MAPPED_PACKAGE_INFO] = {"CMAKE_EXPERIMENTAL_MAPPED_PACKAGE_INFO",
                             "ababa1b5-7099-495f-a9cd-e22d38f274f2"},
    [RUST] = {"CMAKE_EXPERIMENTAL_RUST", "3cc9b32c-47d3-4056-8953-d74e69fc0d6c"},
};

// For each gate, the values that have been warned of.
typedef struct {
    Values seen[COUNT_OF(gates)];
} Attempts;

static void destroy_attempts(Interp *interp, void *state)
{
    (void)interp;
    for (size_t id = 0; id < COUNT_OF(gates); id++)
        values_free(&((Attempts *)state)->seen[id]);
}

static Status warn_once(Interp *interp, size_t id, Value *value)
{
    static const AttachmentKind kind = {sizeof(Attempts), destroy_attempts};
    Values *seen = &((Attempts *)interp_attachment(interp, &kind))->seen[id];
    if (args_find(values_args(seen), value_text(value)) != NOT_FOUND)
        return STATUS_OK;
    values_push(seen, value_retain(value));
    if (value_is(value, gates[id].key))
        return report(interp, SEVERITY_DEVELOPER, NULL,
                      "the feature %s is an experiment, which CMake may change or drop",
                      features[id].name);
    return report(interp, SEVERITY_DEVELOPER, NULL,
                  "%s is %s, which is not the key, so the feature %s stays off" HINT
                  "each version of CMake lists its keys in Help/dev/experimental.rst",
                  gates[id].variable, QUOTE(value), features[id].name);
}

Status language_experiment_is_enabled(Interp *interp, Args args)
{
    size_t id;
    if (keyword_choose(interp, features, args.items[0], "feature", &id) != STATUS_OK)
        return STATUS_ERROR;
    Value *value = variable_get_named(interp, text_of(gates[id].variable));
    bool is_enabled = value && value_is(value, gates[id].key);
    if (value && warn_once(interp, id, value) != STATUS_OK)
        return STATUS_ERROR;
    variable_set_text(interp, args.items[1], is_enabled ? TEXT("TRUE") : TEXT("FALSE"));
    return STATUS_OK;
}
