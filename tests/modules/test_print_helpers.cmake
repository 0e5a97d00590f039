cmake_minimum_required(VERSION 3.20)
include(CMakePrintHelpers)

function(test_prints_variables)
  set(name "a b")
  set(list x y)
  cmk_capture(output CALL cmake_print_variables name list unset)
  cmk_assert_equal("${output}" "-- name=\"a b\" ; list=\"x;y\" ; unset=\"\"\n")
endfunction()

function(test_prints_properties)
  set(entry value CACHE PATH "")
  cmk_capture(output CALL cmake_print_properties CACHE_ENTRIES entry PROPERTIES TYPE OTHER)
  cmk_assert_equal("${output}" "-- \n Properties for CACHE entry:
   entry.TYPE = \"PATH\"
   entry.OTHER = <NOTFOUND>

")
endfunction()

function(test_names_a_missing_target)
  cmk_capture(output CALL cmake_print_properties TARGETS app PROPERTIES TYPE)
  cmk_assert(output MATCHES "No such TARGET \"app\"")
endfunction()

function(test_needs_one_kind_of_item)
  cmk_expect_error(MATCHES "takes one of" CALL cmake_print_properties PROPERTIES TYPE)
  cmk_expect_error(MATCHES "takes one of"
                   CALL cmake_print_properties TARGETS a TESTS b PROPERTIES TYPE)
endfunction()
