# A range includes both of its ends.
file(WRITE digits "0123456789")
function(show)
  file(REMOVE part)
  file(DOWNLOAD "file://${CMAKE_CURRENT_LIST_DIR}/digits" part STATUS status ${ARGN})
  list(GET status 0 code)
  file(READ part text)
  message(STATUS "${code} <${text}>")
endfunction()
show(RANGE_START 2 RANGE_END 4)
#> -- 0 <234>
show(RANGE_END 1)
#> -- 0 <01>
show(RANGE_START 1 RANGE_END 2 RANGE_START 8)
#> -- 0 <89>
show(RANGE_START 11)
#> -- 36 <>
show(RANGE_START 5 RANGE_END 2)
#> -- 33 <>
