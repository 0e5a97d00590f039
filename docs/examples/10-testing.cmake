# Tests for cmk test. The last one fails, to show what that looks like.
cmake_minimum_required(VERSION 3.20)

function(count_items out items)
  if(out STREQUAL "")
    message(FATAL_ERROR "count_items() needs a variable for its result")
  endif()
  set(copy ${items})
  list(LENGTH copy count)
  set(${out} ${count} PARENT_SCOPE)
endfunction()

function(test_counts)
  count_items(count "a;b")
  cmk_assert_equal("${count}" 2)
endfunction()

function(test_needs_a_variable)
  cmk_expect_error(MATCHES "needs a variable" CALL count_items "" a)
endfunction()

function(test_counts_empty_items)
  count_items(count "a;;c")
  cmk_assert_equal("${count}" 3)
endfunction()
