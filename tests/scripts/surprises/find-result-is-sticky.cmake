# A find command skips its search when the result variable already holds an answer.
cmake_minimum_required(VERSION 4.3)
file(WRITE bin/alpha "")
file(WRITE bin/beta "")
file(CHMOD bin/alpha bin/beta PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
function(locate name)
  find_program(tool ${name} PATHS "${CMAKE_CURRENT_BINARY_DIR}/bin" NO_DEFAULT_PATH ${ARGN})
  get_filename_component(shown "${tool}" NAME)
  message(STATUS "asked for ${name} <${ARGN}>, got ${shown}")
endfunction()
locate(gamma)
locate(alpha)
locate(beta)
locate(beta NO_CACHE)
unset(tool CACHE)
locate(beta NO_CACHE)
locate(alpha NO_CACHE)
set(tool preset)
locate(alpha)

#> -- asked for gamma <>, got tool-NOTFOUND
#> -- asked for alpha <>, got alpha
#> -- asked for beta <>, got alpha
#> -- asked for beta <NO_CACHE>, got alpha
#> -- asked for beta <NO_CACHE>, got beta
#> -- asked for alpha <NO_CACHE>, got alpha
#> -- asked for alpha <>, got preset
