foreach(x a)
  if(x)
endforeach()

#! CMake Error at crossed-blocks.cmake:3 (endforeach):
#? this if() is still open at the endforeach() on line 3
#! CMake Error:
#status 1
