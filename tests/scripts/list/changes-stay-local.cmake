# Changing a list affects neither its copies nor the caller.
set(a 1 2 3)
set(copy "${a}")
function(change)
  list(POP_FRONT a)
  list(APPEND a 4)
  list(REMOVE_AT a -1)
  message(STATUS "a=<${a}>")
#> -- a=<2;3>
endfunction()
change()
list(POP_BACK a)
message(STATUS "a=<${a}> copy=<${copy}>")
#> -- a=<1;2> copy=<1;2;3>
