// The parts of find_package(): the request, its variables, and the search for a config file.
#ifndef CMK_COMMANDS_FIND_PACKAGE_H
#define CMK_COMMANDS_FIND_PACKAGE_H

#include "commands/find/search.h"
#include "eval/files.h"

// "1.2" or "1.2...<3". The texts lie in `complete`.
typedef struct {
    Value *complete; // Null if no version was asked for.
    Text least;
    Text most; // Empty unless it is a range.
    bool excludes_most;
    bool exact;
} VersionRequest;

typedef enum { NEED_DEFAULT, NEED_OPTIONAL, NEED_REQUIRED } Need;

typedef struct {
    Value *name; // Borrowed from the arguments, like the view.
    Value *registry_view;
    VersionRequest version;
    Values components; // All of them, in the order given.
    Values required_components, optional_components;
    Values config_names; // The file names to look for.
    bool has_own_config_names;
    Search search;
    Need need;
    Value *required_by; // The name of the variable that made it required, or null.
    bool quiet;
    bool uses_module, uses_config;
    bool unwinds;
    PolicyScoping scoping;
} PackageRequest;

extern const Keyword package_keywords[];

// Fills in `request`, which must be freed even if this fails.
Status package_request_read(Interp *interp, Args args, PackageRequest *request);
void package_request_free(PackageRequest *request);

// Appends the names that the config file of package `name` may have.
void package_default_config_names(Text name, Values *files);

// Variables whose names are a stem, usually the package's name, and a suffix.

Value *package_variable_name(Text stem, const char *suffix);

// Borrowed; null if it is undefined.
Value *package_get(Interp *interp, Text stem, const char *suffix);
bool package_is_on(Interp *interp, Text stem, const char *suffix);

// Consumes `value`; null unsets.
void package_set(Interp *interp, Text stem, const char *suffix, Value *value);

// What variables held before they were set to describe the request.
typedef struct {
    struct SavedVariable {
        Value *name;
        Value *value; // Null if it was undefined.
    } * items;
    size_t count, capacity;
} SavedVariables;

// Sets <Package>_FIND_... for the package's own files to read, until package_restore_variables().
SavedVariables package_publish_request(Interp *interp, const PackageRequest *request);
void package_restore_variables(Interp *interp, SavedVariables *saved);

// Sets PACKAGE_FIND_... for a version file to read.
void package_publish_version_request(Interp *interp, const PackageRequest *request);

// Sets <Package>_VERSION and its parts. `version` is empty if it is unknown.
void package_publish_version(Interp *interp, Text name, Text version);

// Config mode.

typedef struct {
    Values prefixes;             // Where the search went.
    Values tried;                // Every path that was looked at; kept only for the debug log.
    Values considered, versions; // The config files that exist, and the version of each.
    Value *file;                 // The one that was accepted, or null.
    Value *version;              // Its version, or null.
    Value *cps_file;             // A description that cmk cannot read, or null.
    bool declined;               // The file set <Package>_FOUND to false.
} ConfigSearch;

// Finds and runs the package's config file.
Status package_load_config(Interp *interp, const PackageRequest *request, ConfigSearch *config);
void config_search_free(ConfigSearch *config);

// Says that the package was not found, as loudly as the request calls for.
Status package_report_missing(Interp *interp, const PackageRequest *request,
                              const ConfigSearch *config);

// The account for CMAKE_FIND_DEBUG_MODE. `module` is the find module that was run, or null.
Status package_log(Interp *interp, const PackageRequest *request, const ConfigSearch *config,
                   const Value *module);

#endif
