if(0)
elseif()
endif()

#! CMake Warning (dev) at empty-elseif.cmake:2 (elseif):
#? did you mean else()?
#! This warning is for project developers.  Use -Wno-dev to suppress it.
