set(CMK_REFERENCE_CMAKE "" CACHE FILEPATH
    "A real cmake under which to run the script tests too, to check what they expect")
set(CMK_OTHER_BUILD "" CACHE FILEPATH
    "A cmk built some other way, on which to run the script and shell tests too")

find_path(CMOCKA_INCLUDE_DIR cmocka.h)
find_library(CMOCKA_LIBRARY cmocka)
if(NOT CMOCKA_INCLUDE_DIR OR NOT CMOCKA_LIBRARY)
  message(FATAL_ERROR "The tests need cmocka; tests/run.sh installs it.")
endif()

find_package(Threads REQUIRED)

set(here "${CMAKE_CURRENT_SOURCE_DIR}")

function(cmk_add_test name)
  add_test(NAME "${name}" COMMAND ${ARGN})
  set_tests_properties("${name}" PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 120)
endfunction()

if(CMK_LIBRARY AND CMAKE_BUILD_TYPE STREQUAL "Release")
  add_subdirectory(install)
  # Optimising across files would compile the interpreter again for each test program that links
  # it. So they first take what they can from the library's code, which is ready.
  add_library(cmk_compiled STATIC $<TARGET_OBJECTS:cmk_objects>)
  link_libraries(cmk_compiled)
endif()

file(GLOB units CONFIGURE_DEPENDS RELATIVE "${here}" unit/test_*.c)
foreach(unit IN LISTS units)
  get_filename_component(name "${unit}" NAME_WE)
  add_executable(${name} ${unit})
  target_include_directories(${name} SYSTEM PRIVATE "${CMOCKA_INCLUDE_DIR}")
  target_link_libraries(${name} PRIVATE cmk_internals "${CMOCKA_LIBRARY}" Threads::Threads)
  cmk_add_test(unit/${name} ${name})
endforeach()

file(GLOB scripts CONFIGURE_DEPENDS RELATIVE "${here}" scripts/*/*.cmake)
foreach(script IN LISTS scripts)
  cmk_add_test(${script} sh "${here}/scripts/run.sh" $<TARGET_FILE:cmk> "${here}/${script}")
  if(CMK_OTHER_BUILD)
    cmk_add_test(other/${script} sh "${here}/scripts/run.sh" "${CMK_OTHER_BUILD}"
                 "${here}/${script}")
  endif()
  if(CMK_REFERENCE_CMAKE)
    cmk_add_test(reference/${script} sh "${here}/scripts/run.sh" --reference
                 "${CMK_REFERENCE_CMAKE}" "${here}/${script}")
  endif()
endforeach()

file(GLOB sessions CONFIGURE_DEPENDS RELATIVE "${here}" cli/*/*.sh)
foreach(session IN LISTS sessions)
  cmk_add_test(${session} sh "${here}/cli/run.sh" $<TARGET_FILE:cmk> "${here}/${session}")
  if(CMK_OTHER_BUILD)
    cmk_add_test(other/${session} sh "${here}/cli/run.sh" "${CMK_OTHER_BUILD}" "${here}/${session}")
    set_property(TEST other/${session} PROPERTY ENVIRONMENT "HELPERS=${CMAKE_CURRENT_BINARY_DIR}")
  endif()
endforeach()

# Programs that the tests above start, such as a server on loopback.
file(GLOB helpers CONFIGURE_DEPENDS RELATIVE "${here}" helpers/*.c)
foreach(helper IN LISTS helpers)
  get_filename_component(name "${helper}" NAME_WE)
  add_executable(${name} ${helper})
  target_link_libraries(${name} PRIVATE cmk_internals)
endforeach()

add_executable(differential differential/main.c differential/grammar.c)
target_link_libraries(differential PRIVATE cmk_internals)
if(CMK_REFERENCE_CMAKE)
  cmk_add_test(reference/differential differential $<TARGET_FILE:cmk> "${CMK_REFERENCE_CMAKE}" 20000)
endif()

add_subdirectory(fuzz)
