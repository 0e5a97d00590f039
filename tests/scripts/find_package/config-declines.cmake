# A config file can report that its package is unusable.
file(WRITE ThingConfig.cmake "set(Thing_FOUND NO)\nset(Thing_NOT_FOUND_MESSAGE \"no widgets\")")
find_package(Thing PATHS .)
#! CMake Warning at
#! no widgets
message(STATUS "${Thing_FOUND} ${Thing_DIR}")

#> -- 0 <dir>
