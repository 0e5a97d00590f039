// What the parts of cmake_pkg_config() share.
#ifndef CMK_COMMANDS_PKG_CONFIG_H
#define CMK_COMMANDS_PKG_CONFIG_H

#include "eval/interp.h"
#include "formats/pc_file.h"

typedef enum { PKG_ENV_FDO, PKG_ENV_PKGCONF, PKG_ENV_IGNORE } PkgEnvMode;

// The settings that an option can give, or else a variable or the environment.
typedef enum {
    PKG_PC_PATH,
    PKG_PC_LIBDIR,
    PKG_SYSTEM_INCLUDE_DIRS,
    PKG_SYSTEM_LIBRARY_DIRS,
    PKG_PC_SYSROOT_DIR,
    PKG_TOP_BUILD_DIR,
    PKG_DISABLE_UNINSTALLED,
    PKG_ALLOW_SYSTEM_INCLUDES,
    PKG_ALLOW_SYSTEM_LIBS,
    PKG_SETTING_COUNT,
} PkgSetting;

typedef struct {
    Value *package; // These three are borrowed, and null if not given.
    Value *version;
    Value *prefix;
    Values bindings; // "<package>=<target>".
    bool is_required;
    bool is_exact;
    bool is_quiet;
    PcStrictness strictness;
    PkgEnvMode env_mode;
    Value *settings[PKG_SETTING_COUNT]; // Owned; null if unset. Directories form a list.
} PkgRequest;

// Fills in the settings that no option gave, and leaves what it finds in cache variables.
void pkg_config_complete_settings(Interp *interp, PkgRequest *request);

bool pkg_config_is_on(const PkgRequest *request, PkgSetting setting);

// Finds a package's file and reads it into the empty `file`, which the caller frees in any case.
// On failure, appends a message to `problem`.
bool pkg_config_load(const PkgRequest *request, Text package, PcFile *file, Buffer *problem);

// The same for the requested package, which must also have the requested version.
bool pkg_config_load_requested(const PkgRequest *request, PcFile *file, Buffer *problem);

// The sub-commands. Each returns false, with a message in `problem`, if a package is unusable.
bool pkg_config_extract(Interp *interp, const PkgRequest *request, Buffer *problem);
bool pkg_config_populate(Interp *interp, const PkgRequest *request, Buffer *problem);

#endif
