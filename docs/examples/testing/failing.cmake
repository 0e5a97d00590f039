function(test_sorts_versions)
  set(versions 1.9 1.10)
  list(SORT versions) # This lacks COMPARE NATURAL.
  cmk_assert_equal("${versions}" "1.9;1.10")
endfunction()
