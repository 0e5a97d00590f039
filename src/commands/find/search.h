// The options that all find commands share, from their arguments and from CMAKE_FIND_... variables.
#ifndef CMK_COMMANDS_FIND_SEARCH_H
#define CMK_COMMANDS_FIND_SEARCH_H

#include "eval/interp.h"

// The keywords that all five commands have. Each command's table starts with these.
enum {
    SEARCH_NAMES,
    SEARCH_HINTS,
    SEARCH_PATHS,
    SEARCH_PATH_SUFFIXES,
    SEARCH_NO_DEFAULT_PATH,
    SEARCH_NO_PACKAGE_ROOT_PATH,
    SEARCH_NO_CMAKE_PATH,
    SEARCH_NO_CMAKE_ENVIRONMENT_PATH,
    SEARCH_NO_SYSTEM_ENVIRONMENT_PATH,
    SEARCH_NO_CMAKE_SYSTEM_PATH,
    SEARCH_NO_CMAKE_INSTALL_PREFIX,
    SEARCH_ROOT_BOTH,
    SEARCH_ROOT_ONLY,
    SEARCH_ROOT_NEVER,
    SEARCH_KEYWORD_COUNT,
};

// clang-format off
#define SEARCH_KEYWORDS \
    {"NAMES", KEYWORD_LIST}, \
    {"HINTS", KEYWORD_LIST}, \
    {"PATHS", KEYWORD_LIST}, \
    {"PATH_SUFFIXES", KEYWORD_LIST}, \
    {"NO_DEFAULT_PATH", KEYWORD_FLAG}, \
    {"NO_PACKAGE_ROOT_PATH", KEYWORD_FLAG, "3.12"}, \
    {"NO_CMAKE_PATH", KEYWORD_FLAG}, \
    {"NO_CMAKE_ENVIRONMENT_PATH", KEYWORD_FLAG}, \
    {"NO_SYSTEM_ENVIRONMENT_PATH", KEYWORD_FLAG}, \
    {"NO_CMAKE_SYSTEM_PATH", KEYWORD_FLAG}, \
    {"NO_CMAKE_INSTALL_PREFIX", KEYWORD_FLAG, "3.24"}, \
    {"CMAKE_FIND_ROOT_PATH_BOTH", KEYWORD_FLAG}, \
    {"ONLY_CMAKE_FIND_ROOT_PATH", KEYWORD_FLAG}, \
    {"NO_CMAKE_FIND_ROOT_PATH", KEYWORD_FLAG}
// clang-format on

typedef enum { SEEK_INCLUDE, SEEK_LIBRARY, SEEK_PROGRAM, SEEK_PACKAGE } Sought;
typedef enum { ROOTS_BOTH, ROOTS_ONLY, ROOTS_NEVER } RootMode;

// When to look inside frameworks or application bundles, compared with ordinary directories.
typedef enum { BUNDLES_NEVER, BUNDLES_FIRST, BUNDLES_LAST, BUNDLES_ONLY } BundleOrder;

typedef struct {
    Sought sought;
    Values names, hints, paths, suffixes;
    bool skips[SEARCH_KEYWORD_COUNT]; // Indexed by the NO_... keywords.
    RootMode roots;
    BundleOrder frameworks, applications;
    Text package; // For SEEK_PACKAGE, like the next.
    bool skips_registry;
} Search;

// What differs between the kinds of thing that can be sought.
typedef struct {
    const char *word;        // As in CMAKE_<word>_PATH and CMAKE_FIND_ROOT_PATH_MODE_<word>.
    const char *folder;      // Where a prefix keeps such things.
    const char *environment; // A variable that is searched before PATH, or null.
} Convention;

extern const Convention search_conventions[];

// The text of a variable, valid until that changes; empty if it is undefined.
Text search_setting(Interp *interp, const char *name);

// A search as the CMAKE_FIND_... variables set it up.
Search search_begin(Interp *interp, Sought sought);
void search_free(Search *search);

// Records one of the shared keywords and the arguments that follow it.
void search_take(Search *search, size_t keyword, Args values);

// Checks the value of REGISTRY_VIEW, which may be null if none was given. It has no other effect,
// since only Windows has a registry.
Status search_check_registry_view(Interp *interp, Value *keyword, Value *view);

// "64", "32" or "x32" if this platform has directories such as lib64; otherwise empty.
Text search_library_variant(Interp *interp);

#endif
