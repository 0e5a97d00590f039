# too-new, and the ways of guarding against it.
. "$ROOT/tests/cli/check/marked.inc"

marked <<'END'
cmake_minimum_required(VERSION 3.10...3.28)
string(PREPEND a b)
list(PREPEND a b) #! too-new
cmake_path(GET a FILENAME b) #! too-new
cmake_language(EXIT 0) #! too-new
find_program(a b REQUIRED) #! too-new
list(SORT a COMPARE NATURAL) #! too-new #! too-new
message(VERBOSE a) #! too-new
add_link_options(-s) #! too-new
project(a HOMEPAGE_URL b) #! too-new
set(CACHE{a} VALUE b) #! too-new
if(a PATH_EQUAL b) #! too-new
elseif(DEFINED CACHE{a}) #! too-new
elseif(IS_READABLE)
endif()
function(f)
  return(PROPAGATE a) #! too-new
endfunction()
message(STATUS VERBOSE)
find_program(a b DOC REQUIRED)
END
has "$OUT" 'marked.cmake:3:1: error: list(PREPEND) needs CMake 3.15, but this may run under 3.10;'
has "$OUT" 'cmake_language(EXIT) needs CMake 3.29'

marked <<'END'
cmake_minimum_required(VERSION 3.10)
if(CMAKE_VERSION VERSION_GREATER_EQUAL 3.15 AND other)
  list(PREPEND a b)
  cmake_path(GET a FILENAME b) #! too-new
else()
  list(PREPEND a b) #! too-new
endif()
if(${CMAKE_VERSION} VERSION_LESS "3.15")
  list(PREPEND a b) #! too-new
else()
  list(PREPEND a b)
endif()
if(NOT CMAKE_VERSION VERSION_LESS 3.15 OR other)
  list(PREPEND a b) #! too-new
elseif(3.14 VERSION_LESS CMAKE_VERSION)
  list(PREPEND a b)
endif()
if(POLICY CMP0091)
  list(PREPEND a b)
  block() #! too-new
  endblock()
endif()
if(COMMAND cmake_path)
  cmake_path(GET a FILENAME b)
endif()
if(CMAKE_MINOR_VERSION GREATER 14)
  list(PREPEND a b)
endif()
if(CMAKE_VERSION VERSION_GREATER 3.20)
  set(is_modern ON)
endif()
if(is_modern)
  list(PREPEND a b)
endif()
function(f)
  if(CMAKE_VERSION VERSION_LESS 3.15)
    return()
  endif()
  list(PREPEND a b)
endfunction()
list(PREPEND a b) #! too-new
if(CMAKE_VERSION VERSION_LESS 3.15)
  message(FATAL_ERROR "too old")
endif()
list(PREPEND a b)
END

# A minimum that is declared only for a project on its own still counts.
marked <<'END'
if(NOT PROJECT_NAME)
  cmake_minimum_required(VERSION 3.15)
endif()
list(PREPEND a b)
cmake_path(GET a FILENAME b) #! too-new
END

# Without a minimum there is nothing to go by, and the option overrides the file both ways.
echo 'list(PREPEND a b)' | marked
echo 'list(PREPEND a b) #! too-new' | marked --min-version 3.14
printf 'cmake_minimum_required(VERSION 3.20)\nlist(PREPEND a b) #! too-new\n' | marked --min-version=3.5
printf 'cmake_minimum_required(VERSION 3.5)\nlist(PREPEND a b)\n' | marked --min-version=3.15.2
