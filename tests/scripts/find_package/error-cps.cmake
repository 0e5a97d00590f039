#cmk-only CMake reads CPS files.
#status 1
file(WRITE lib/cps/thing.cps "{}")
find_package(Thing PATHS .)
#! (find_package):
#? does not read CPS files
