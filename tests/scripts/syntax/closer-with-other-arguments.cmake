if(1)
endif(1)
foreach(x a)
endforeach(x)
function(f)
endfunction(g)
if(1)
endif(2)
block()
endblock(x)

#! CMake Warning (dev) in closer-with-other-arguments.cmake:
#? do not match the function() on line 5
#! This warning is for project developers.  Use -Wno-dev to suppress it.
#! CMake Warning (dev) in closer-with-other-arguments.cmake:
#! This warning is for project developers.  Use -Wno-dev to suppress it.
#! CMake Warning (dev) in closer-with-other-arguments.cmake:
#! This warning is for project developers.  Use -Wno-dev to suppress it.
