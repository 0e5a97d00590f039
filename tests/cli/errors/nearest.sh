# An unknown name is answered with the one that was probably meant.
. "$ROOT/tests/cli/errors/provoke.inc"

# Commands.
provoke 'mesage(hi)' 'did you mean message?'
provoke 'function(greet)
endfunction()
GRETE()' 'did you mean greet?'
provoke 'cmake_language(CALL mesage hi)' 'did you mean message?'
points_at '1 | cmake_language(CALL mesage hi)' '^^^^^^^^^^^^^^'
provoke 'macro(early)
  Late()
endmacro()
early()
function(late)
endfunction()' 'its definition on line 5 has not run yet'
provoke 'ProcessorCount(n)' 'call include(ProcessorCount) first'
provoke 'find_package_message(a b c)' 'call include(FindPackageMessage) first'
provoke 'cmk_assert(1)' 'exist only in tests'
provoke 'nothing_like_it()' 'must be defined'
mkdir cmake
echo 'MACRO (Use_Tool x)' >cmake/FindTool.cmake
mkfifo cmake/Blocks.cmake
provoke 'set(CMAKE_MODULE_PATH cmake)
use_tool(1)' 'call find_package(Tool) first'

# Sub-commands.
provoke 'list(APEND x 1)' 'did you mean APPEND?'
provoke 'string(REGEX MACH a b c)' 'did you mean MATCH?'
provoke 'math(x 1)' 'the only choice is EXPR'
provoke 'file(OTHER)' 'the choices are APPEND, ARCHIVE_CREATE,' 'and WRITE'
awk 'length > 100 { exit 1 }' "$ERR" || fail "the choices are not wrapped"

# Keywords, also where they cause some other error.
provoke 'execute_process(TIMOUT 1 COMMAND true)' 'did you mean TIMEOUT?'
provoke 'cmake_minimum_required(VERSON 3.20)' 'did you mean VERSION?'
provoke 'string(FIND a b c reverse)' 'did you mean REVERSE?'
provoke 'set_property(GLOBAL PROPRTY x 1)' 'did you mean PROPERTY instead of "PROPRTY"?'
provoke 'math(EXPR a 1 OUTPUT_FORMT DECIMAL)' 'did you mean OUTPUT_FORMAT?'
lacks "$ERR" 'put it in quotes'
provoke 'set(VALUES a CACHE STRING)' 'CACHE needs a type'
lacks "$ERR" 'did you mean'

# Modules, files and variables.
touch helpers.cmake cmake/data.txt
provoke 'include(ProcesorCount)' 'did you mean ProcessorCount?'
provoke 'find_package(Gti REQUIRED)' 'did you mean Git?'
provoke 'include(helpers)' 'did you mean helpers.cmake?'
provoke 'include(helper.cmake)' 'did you mean "helpers.cmake"?'
provoke 'file(READ cmake/dtaa.txt x)' 'cmake/data.txt"?'
provoke 'include(u.cmake)' 'a relative path starts from the working directory'
provoke 'set(items a)
list(REMOVE_AT itmes 0)' 'did you mean "items"?'
