cmake_minimum_required(VERSION 3.20)
include("${CMAKE_CURRENT_LIST_DIR}/../cmake/Plugins.cmake")
cmk_mock(add_library set_target_properties)

function(test_adds_a_module)
  add_plugin(png VERSION 1.6 SOURCES read.c write.c)
  cmk_mock_calls(add_library calls)
  cmk_assert_equal("${calls}" "png MODULE read.c write.c")
endfunction()

function(test_names_the_version)
  cmk_capture(output CALL add_plugin png VERSION 1.6 SOURCES read.c)
  cmk_assert(output MATCHES "Plugin png 1.6")
endfunction()

function(test_needs_a_version)
  cmk_expect_error(MATCHES "needs a VERSION" CALL add_plugin png SOURCES read.c)
endfunction()
