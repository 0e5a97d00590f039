# With symlinks resolved, the version file is the one beside the real config file.
file(WRITE real/ThingConfig.cmake "")
file(WRITE real/ThingConfigVersion.cmake "set(PACKAGE_VERSION 2)")
file(MAKE_DIRECTORY links)
file(CREATE_LINK ../real/ThingConfig.cmake links/ThingConfig.cmake SYMBOLIC)
set(CMAKE_FIND_PACKAGE_RESOLVE_SYMLINKS ON)
find_package(Thing PATHS links)
message(STATUS "${Thing_CONSIDERED_CONFIGS} ${Thing_VERSION}")

#> -- <dir>/real/ThingConfig.cmake 2
