# Names, sub-commands, keywords and counts, read from the command tables.
. "$ROOT/tests/cli/check/marked.inc"

marked <<'END'
if(FALSE)
  list(LENGTH names) #! argument-count
  list(LENGTH names a b) #! argument-count
  string(STRIP a${x} b c) #! argument-count
  string() #! argument-count
  string(REGEX) #! argument-count
  set(x 1 CACHE STRING) #! argument-count
  add_library() #! argument-count
  list(APEND names a) #! unknown-subcommand
  string(REGEX REPLCE a b out in) #! unknown-subcommand
  file(write a b) #! unknown-subcommand
  mesage(hello) #! unknown-command
  elif(x) #! unknown-command
  target_link_librares(a b) #! unknown-command
  cmk_asert(1) #! unknown-command
  cmk_assert_equal(1) #! argument-count
endif()
list(LENGTH ${arguments})
string(STRIP ${maybe_empty} a b)
list(${operation} names)
list(@OPERATION@ names)
file(READ_MACHO a ARCHITECTURES b)
qt5_wrap_ui(a b)
ct_assert_equal(a b)
message2(a)
END
has "$OUT" 'marked.cmake:2:3: error: list(LENGTH) takes 2 arguments, but gets 1; the form is list(LENGTH <list> <out-var>) [argument-count]'
has "$OUT" 'marked.cmake:9:8: error: "APEND" is not a sub-command of list(); did you mean APPEND? [unknown-subcommand]'

# A file's own command is not the built-in of that name, which goes on as _name.
marked <<'END'
function(list)
  _list(APEND a b) #! unknown-subcommand
endfunction()
macro(mesage)
endmacro()
list(ANYTHING)
MESAGE(hello)
END

marked <<'END'
execute_process(COMMAND git status OUTPUT_VARAIBLE out) #! unknown-keyword
execute_process(COMMAND git status WORKING_DIR src) #! unknown-keyword
execute_process(COMMAND git status output_variable out) #! unknown-keyword
execute_process(COMMAND git OUTPUT_QUIET SILENT) #! unknown-keyword
set(x 1 PARENT_SCOP) #! unknown-keyword
set(x 1 CAHCE STRING "help") #! unknown-keyword
foreach(x IN LIST names) #! unknown-keyword
endforeach()
list(SORT names ORDER DOWN) #! unknown-keyword
configure_file(a b COPY_ONLY) #! unknown-keyword
include(a.cmake REQUIRED) #! unknown-keyword
find_program(x NAMES a NO_DEFAULT_PATHS) #! unknown-keyword
find_package(X REQURIED) #! unknown-keyword
set_property(TARGT a PROPERTY B c) #! unknown-keyword
set_property(TARGET a PROPERTIES B c) #! unknown-keyword
get_property(out GLOBL PROPERTY B) #! unknown-keyword
set_target_properties(a PROPERTY B c) #! unknown-keyword
add_library(a INTERACE IMPORTED) #! unknown-keyword
target_link_libraries(a PRIVTE b) #! unknown-keyword
target_link_options(a PUBLC b) #! unknown-keyword
add_custom_command(OUTPUT a COMMAND b BYPRODUCT c) #! unknown-keyword
install(TARGET a DESTINATION lib) #! unknown-keyword

set(x PARENT_SCOP 1)
set(CACHED FORCED)
execute_process(COMMAND git rev-parse HEAD OUTPUT_VARIABLE OUTPUT_VARIABLES)
execute_process(COMMAND echo "OUTPUT_VARAIBLE" x)
cmake_path(GET path PARENT_PATH parent_path)
cmake_path(GET path FILENAME FILE_NAME)
cmake_host_system_information(RESULT out QUERY DISTRIB_ID DISTRIB_VERSION)
set_property(CACHE TARGETS PROPERTY STRINGS APPENDS)
set_target_properties(a PROPERTIES PROPERTY1 b)
target_compile_definitions(a PRIVATE B INTERFACE_V2)
install(FILES a.h TYPE INCLUDE)
END
has "$OUT" '"OUTPUT_VARAIBLE" is not a keyword of execute_process(); did you mean OUTPUT_VARIABLE?'

# The tables cannot know what a later CMake will have.
marked <<'END'
if(CMAKE_VERSION VERSION_GREATER_EQUAL 9.1)
  list(SHUFFLE names)
else()
  list(SHUFFLE names) #! unknown-subcommand
endif()
END
