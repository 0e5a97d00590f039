# A parameter shadows a variable of the caller; try it with cmk debug.
function(greet name)
  set(text "hello ${name}")
  set(result "${text}" PARENT_SCOPE)
endfunction()

set(name world)
greet(you)
message("${result}")
