# libcmk, shared and static. Its code is compiled once for both, and apart from the program's,
# which is faster for not being fit for a shared library. As that takes nearly as long again, the
# default build leaves it out: ask for the target `libcmk`, or install.
set(library_sources "")
foreach(layer IN ITEMS base os formats syntax eval commands)
  file(GLOB_RECURSE layer_sources CONFIGURE_DEPENDS src/${layer}/*.c)
  list(APPEND library_sources ${layer_sources})
endforeach()

add_library(cmk_objects OBJECT ${library_sources} bundled_modules.c src/cmk.c)
add_dependencies(cmk_objects cmk_modules)
# objcopy, below, needs machine code, whatever CFLAGS ask for.
target_compile_options(cmk_objects PRIVATE -fno-lto)
set_target_properties(cmk_objects PROPERTIES
  POSITION_INDEPENDENT_CODE ON
  C_VISIBILITY_PRESET hidden # Only cmk.h declares otherwise.
  EXPORT_COMPILE_COMMANDS OFF) # Or clang-tidy would read each file twice.

# Hiding a name means nothing in an archive of many objects. So they become one object, in which
# the hidden names can be made local.
add_custom_command(
  OUTPUT libcmk.o
  COMMAND "${CMAKE_C_COMPILER}" -r -nostdlib -o joined.o $<TARGET_OBJECTS:cmk_objects>
  COMMAND "${CMAKE_OBJCOPY}" --localize-hidden joined.o libcmk.o
  BYPRODUCTS joined.o
  DEPENDS cmk_objects $<TARGET_OBJECTS:cmk_objects>
  COMMAND_EXPAND_LISTS VERBATIM)
add_library(cmk_static STATIC libcmk.o)
set_target_properties(cmk_static PROPERTIES EXPORT_NAME static)

add_library(cmk_shared SHARED $<TARGET_OBJECTS:cmk_objects>)
set_target_properties(cmk_shared PROPERTIES
  EXPORT_NAME cmk VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_link_options(cmk_shared PRIVATE
  "LINKER:--version-script=${CMAKE_CURRENT_LIST_DIR}/exports.map")

set_target_properties(cmk_static cmk_shared PROPERTIES OUTPUT_NAME cmk LINKER_LANGUAGE C)
set_target_properties(cmk_objects cmk_static cmk_shared PROPERTIES
  EXCLUDE_FROM_ALL ON INTERPROCEDURAL_OPTIMIZATION OFF)
add_custom_target(libcmk)
add_dependencies(libcmk cmk_static cmk_shared)
