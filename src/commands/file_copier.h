// The work behind file(COPY) and file(INSTALL): bringing a file, link or tree up to date.
#ifndef CMK_COMMANDS_FILE_COPIER_H
#define CMK_COMMANDS_FILE_COPIER_H

#include "eval/interp.h"

// A PATTERN or REGEX, with what it says about the paths that it matches.
typedef struct {
    Value *pattern; // Borrowed.
    bool is_regex;
    bool excludes;
    unsigned permissions;
} CopyRule;

typedef enum { ANNOUNCE_NOTHING, ANNOUNCE_CHANGES, ANNOUNCE_ALL } Announcing;
typedef enum { PLACE_COPY, PLACE_ABSOLUTE_LINK, PLACE_RELATIVE_LINK } Placing;

typedef struct {
    Interp *interp;
    struct {
        CopyRule *items;
        size_t count, capacity;
    } rules;
    bool needs_match; // Whether a file that no rule matches is left out.
    bool follows_chains;
    bool is_optional; // Whether a missing source is passed over.
    bool is_forced;   // Whether even what is up to date is copied.

    // Zero keeps those of the source.
    unsigned file_permissions;
    unsigned directory_permissions;

    Placing placing;
    bool copies_if_link_fails;
    Announcing announcing;

    // Each file and link is added to this list, unless it is null, without its first bytes.
    Value *manifest;
    size_t staging_length;
} Copier;

// Makes `to` a copy of `from`, or an empty directory if `from` is empty. `culprit` is the argument
// to blame for a failure.
Status copier_copy(Copier *copier, const Value *culprit, Text from, Text to);

// Makes a directory and those above it, with CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS.
Status copier_make_directories(Interp *interp, const Value *culprit, Text path);

#endif
