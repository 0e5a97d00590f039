cmake_minimum_required(VERSION 3.16)

file(STRINGS include/cmk/cmk.h version REGEX "^#define CMK_VERSION ")
string(REGEX MATCH "[0-9.]+" version "${version}")
project(cmk VERSION ${version} LANGUAGES C
        DESCRIPTION "A standalone interpreter for the CMake language")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Debug, Release, RelWithDebInfo or MinSizeRel" FORCE)
endif()

option(CMK_TESTS "Build the tests, which need cmocka" OFF)
option(CMK_SHORTCUTS "Use the evaluator's shortcuts; the results are the same without" ON)
option(CMK_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(CMK_STATIC "Link a release build statically where possible, which starts faster" ON)
option(CMK_LTO "Optimise a release build across files where possible" ON)
option(CMK_WERROR "Treat compiler warnings as errors" OFF)
include(CMakeDependentOption)
cmake_dependent_option(CMK_LIBRARY "Install libcmk as well as the program" ON
                       "CMK_SHORTCUTS;NOT CMK_SANITIZE" OFF)

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

include_directories(include src)
add_compile_definitions(_XOPEN_SOURCE=700 _FILE_OFFSET_BITS=64)
file(STRINGS src/warnings.txt warnings REGEX "^-")
add_compile_options(${warnings})
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS include/cmk/cmk.h src/warnings.txt)
if(CMK_WERROR)
  add_compile_options(-Werror)
endif()
if(NOT CMK_SHORTCUTS)
  add_compile_definitions(CMK_NO_SHORTCUTS)
endif()
if(CMK_SANITIZE)
  add_compile_definitions(CMK_SANITIZED)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

if(CMAKE_BUILD_TYPE STREQUAL "Release" AND NOT CMK_SANITIZE)
  # On x86, gcc otherwise clears each small buffer with an instruction that is slow to start.
  include(CheckCCompilerFlag)
  check_c_compiler_flag(-mstringop-strategy=libcall CMK_CAN_AVOID_STRING_INSTRUCTIONS)
  if(CMK_CAN_AVOID_STRING_INSTRUCTIONS)
    add_compile_options(-mstringop-strategy=libcall)
  endif()
  if(CMK_LTO)
    include(CheckIPOSupported)
    check_ipo_supported(RESULT CMAKE_INTERPROCEDURAL_OPTIMIZATION)
  endif()
  if(CMK_STATIC)
    include(CheckCSourceCompiles)
    set(CMAKE_REQUIRED_LINK_OPTIONS -static)
    check_c_source_compiles("int main(void) { return 0; }" CMK_CAN_LINK_STATICALLY)
    unset(CMAKE_REQUIRED_LINK_OPTIONS)
  endif()
endif()

file(GLOB modules CONFIGURE_DEPENDS src/modules/*.cmake)
add_custom_command(
  OUTPUT bundled_modules.c
  COMMAND sh "${PROJECT_SOURCE_DIR}/src/modules/embed.sh" bundled_modules.c
  DEPENDS ${modules} src/modules/embed.sh
  VERBATIM)
# Two targets compile that file, and must not both write it.
add_custom_target(cmk_modules DEPENDS bundled_modules.c)

# Everything but main(), so that the unit tests can link it too.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.c)
list(REMOVE_ITEM sources "${PROJECT_SOURCE_DIR}/src/cli/main.c")
add_library(cmk_internals STATIC ${sources} bundled_modules.c)
add_dependencies(cmk_internals cmk_modules)

if(CMAKE_BUILD_TYPE STREQUAL "Release")
  # Code that waits for a person or a disk is better small than fast.
  file(GLOB_RECURSE unhurried src/cli/*.c src/tools/*.c src/commands/find/*.c src/os/*.c)
  set_source_files_properties(${unhurried} PROPERTIES COMPILE_OPTIONS -Os)
endif()

add_executable(cmk src/cli/main.c)
target_link_libraries(cmk PRIVATE cmk_internals)
if(CMK_STATIC AND CMK_CAN_LINK_STATICALLY)
  target_link_options(cmk PRIVATE -static LINKER:--gc-sections)
endif()

if(CMK_LIBRARY)
  include(src/packaging/library.cmake)
endif()
include(src/packaging/install.cmake)
include(src/packaging/packages.cmake)

if(CMK_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
