# Built with the tests, so that no test has to wait for it.
add_custom_target(library_for_tests ALL)
add_dependencies(library_for_tests libcmk)

file(GLOB deliveries CONFIGURE_DEPENDS RELATIVE "${here}" test_*.sh)
foreach(delivery IN LISTS deliveries)
  cmk_add_test(${delivery} "${CMAKE_COMMAND}" -E env "BUILD=${PROJECT_BINARY_DIR}"
               "CMAKE=${CMAKE_COMMAND}" "CPACK=${CMAKE_CPACK_COMMAND}" "CC=${CMAKE_C_COMPILER}"
               sh "${here}/cli/run.sh" $<TARGET_FILE:cmk> "${here}/${delivery}")
  # Installing and packing write to the build's folder, so these tests take turns.
  set_property(TEST ${delivery} PROPERTY RESOURCE_LOCK build_folder)
endforeach()
