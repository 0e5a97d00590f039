function(show text)
  file(WRITE f "${text}")
  file(STRINGS f lines ${ARGN})
  message(STATUS "${lines}")
endfunction()
set(intel ":0300000041424337\r\n:00000001FF\n")
show("${intel}")
#> -- :0300000041424337;:00000001FF
# Records are decoded only in a build tree.
file(MAKE_DIRECTORY CMakeFiles)
show("${intel}")
#> -- ABC
show("${intel}" NO_HEX_CONVERSION)
#> -- :0300000041424337;:00000001FF
show("S1060000414243FF\nS2060000004445FF\nS3060000000046FF\nS9030000FC\n")
#> -- ABCDEF
show(":03000000414x4337")
#> -- :03000000414x4337
show("S1060000414243FF\nSomething else\n")
#> -- S1060000414243FF;Something else
