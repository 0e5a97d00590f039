macro(show label)
  cmake_policy(GET CMP0200 state)
  message(STATUS "${label}: <${state}>")
endmacro()
function(sets_for_caller)
  cmake_policy(SET CMP0200 OLD)
endfunction()
cmake_policy(PUSH)
sets_for_caller()
cmake_policy(GET CMP0200 state)
message(STATUS "after the call: <${state}>")
show("a macro has the policies of its definition")
cmake_policy(POP)
file(WRITE new.cmake "cmake_policy(SET CMP0200 NEW)")
foreach(scope "" NO_POLICY_SCOPE)
  include(new.cmake ${scope})
  cmake_policy(GET CMP0200 state)
  message(STATUS "include(${scope}): <${state}>")
endforeach()
cmake_policy(POP)

#> -- after the call: <OLD>
#> -- a macro has the policies of its definition: <>
#> -- include(): <>
#> -- include(NO_POLICY_SCOPE): <NEW>
#! CMake Error at stack.cmake:20 (cmake_policy):
#? this POP has no PUSH to undo
#status 1
