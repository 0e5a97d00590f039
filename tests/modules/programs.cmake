# Writes a program that prints a line, and sets the variable to its path.
function(fake_program variable line)
  set(path "${CMAKE_CURRENT_BINARY_DIR}/${variable}")
  file(WRITE "${path}" "#!/bin/sh\necho '${line}'\n")
  file(CHMOD "${path}" PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
  set(${variable} "${path}" CACHE FILEPATH "")
endfunction()
