#flags -Werror=dev
#cmk-only CMake ignores -W flags in script mode
set(a 1 PARENT_SCOPE)
message(STATUS "not reached")

#! CMake Error (dev) at dev-as-error-flag.cmake:3 (set):
#? the outermost one
#! This error is for project developers. Use -Wno-error=dev to suppress it.
#status 1
