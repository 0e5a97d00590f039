set(ENV{CMK_A} one two)
execute_process(COMMAND sh -c "echo $CMK_A")
set(ENV{CMK_A} "")
set(ENV{CMK_B} "")
foreach(name CMK_A CMK_B)
  if(DEFINED ENV{${name}})
    message(STATUS "${name} is defined")
  endif()
endforeach()
unset(ENV{CMK_A})
execute_process(COMMAND sh -c "echo \${CMK_A-unset}")

#> one
#> -- CMK_A is defined
#> unset
#! CMake Warning (dev) at environment.cmake:1 (set):
#? an environment variable takes one value
#! This warning is for project developers.  Use -Wno-dev to suppress it.
