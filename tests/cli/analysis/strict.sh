# --strict stops at mistakes, and lets idioms pass.
stops() {
    printf '%s\n' "$1" >t.cmake
    run 1 "$CMK" --strict -P t.cmake
    has "$ERR" "$2"
}
passes() {
    printf '%s\n' "$1" >t.cmake
    run 0 "$CMK" --strict -P t.cmake
}

# Variables that were never set.
stops 'set(version 1)
message("${verison}")' 'did you mean "version"?'
run 0 "$CMK" -P t.cmake
stops 'message("${CMAKE_CURRENT_LIST_DRI}")' 'did you mean "CMAKE_CURRENT_LIST_DIR"?'
stops 'message("${CMAKE_VERISON}")' 'did you mean "CMAKE_VERSION"?'
stops 'function(f)
  set(result 1)
endfunction()
f()
message(STATUS ${result})' PARENT_SCOPE
stops 'if("${mode}" STREQUAL "fast")
endif()' '"mode" is read'
stops 'if(0)
  set(dir /x)
endif()
message("${dir}/y")' '"dir" is read'
passes 'set(list ${list} a)
set(text "${text}a")
foreach(i IN LISTS none)
  list(APPEND found ${i})
endforeach()
list(APPEND nothing ${found})
if(verbose)
  set(flags -v)
endif()
unset(cleared)
set(key k)
cmake_parse_arguments(arg "" NAME "")
string(CONFIGURE "\${template}" out)
message("${found}${nothing}${verbose}${cleared}${map_${key}}${arg_NAME}$ENV{UNSET}" ${flags})
message("${CMAKE_MATCH_3}${CMAKE_EXECUTABLE_SUFFIX}${arg_UNPARSED_ARGUMENTS}")
if("${a}" STREQUAL "" AND "x${b}" STREQUAL "x" AND "${c}" AND DEFINED d AND "${d}" EQUAL 1)
endif()'

# Arguments that vanish or split.
stops 'set(x "")
string(REPLACE a ${x} out "abc" "def")' '${x} is empty, so it vanishes'
stops 'set(x "a;b")
if(${x} STREQUAL "a")
endif()' 'splits into 2 arguments'
stops 'set(x "")
if(NOT ${x})
endif()' vanishes
stops 'set(x "a;b")
string(REPLACE ";" " " out ${x})' 'put it in quotes: "${x}"'
stops 'set(x "")
execute_process(COMMAND true WORKING_DIRECTORY ${x} OUTPUT_QUIET)' vanishes
stops 'set(x "")
foreach(i RANGE 1 ${x})
endforeach()' vanishes
stops 'function(f items)
endfunction()
set(x a b)
f(${x})' splits
stops 'macro(m x)
  string(REPLACE a ${x} out abc def)
endmacro()
m("")' 'the macro m replaced ${x} with ""'
passes 'set(x a b)
set(none "")
set(condition 1 LESS 2)
set(call LENGTH x n)
function(pair first second)
endfunction()
function(run program)
  pair(${program} ${ARGN})
endfunction()
pair(${x})
run(${x} c)
list(${call})
list(APPEND y ${x} ${none})
set(y ${none})
message(STATUS ${x} ${none})
if(${condition})
endif()
if(none AND EXISTS ${none})
endif()
option(CHOICE "help" ${none})
set(command sh -c true)
set(options COMMAND true OUTPUT_QUIET)
execute_process(COMMAND ${none} ${command})
execute_process(${options})
foreach(i ${none})
endforeach(${none})'

# Operands that are looked up twice.
stops 'set(name build)
set(build 1)
if(${name} STREQUAL "build")
endif()' 'gives "build", which names a variable'
stops 'set(a b)
set(b OFF)
if(${a})
endif()' 'looks again and uses "OFF"'
passes 'set(name build)
set(build 1)
set(build_FOUND 1)
set(plain word)
if(name STREQUAL "${name}" AND ${plain} STREQUAL word AND 1 IN_LIST ${name} AND ${name}_FOUND
   AND build MATCHES ${name} AND EXISTS ${name})
endif()
macro(m x)
  if(${x} EQUAL 1)
  endif()
endmacro()
function(f option list)
  if(${option} AND ${list} STREQUAL "")
    message("${${list}}")
  endif()
endfunction()
m(build)
f(build build)
foreach(flag build)
  if(${flag})
  endif()
endforeach()'

# Arguments that were not given.
stops 'function(f)
  message("${ARGV1}")
endfunction()
f(a)' 'ARGV1 is read, but f() was given 1 argument'
stops 'macro(m)
  message("${ARGV0}")
endmacro()
m()' 'if(${ARGC} GREATER 0)'
stops 'function(inner)
  if(ARGV0)
  endif()
endfunction()
function(outer)
  inner()
endfunction()
outer(leaks)' 'left over from an outer call'
passes 'function(f)
  if(ARGV1 OR (ARGC GREATER 1 AND "${ARGV1}" STREQUAL "x"))
  endif()
  set(ARGV1 default)
  message("${ARGV0}${ARGV1}")
endfunction()
f(a)'

# Programs that fail unseen.
stops 'execute_process(COMMAND false OUTPUT_VARIABLE out)' 'exited with status 1'
has "$ERR" 'note: this is an error because of --strict'
stops 'execute_process(COMMAND no-such-program)' 'could not be started'
has "$ERR" 'note: this is an error because of --strict'
stops 'execute_process(COMMAND false COMMAND_ERROR_IS_FATAL LAST)' 'exited with status 1'
lacks "$ERR" 'because of --strict'
passes 'execute_process(COMMAND true)
execute_process(COMMAND false RESULT_VARIABLE result)
execute_process(COMMAND false COMMAND_ERROR_IS_FATAL NONE)
execute_process(COMMAND false OUTPUT_VARIABLE out ERROR_QUIET)
if(DEFINED CMAKE_EXECUTE_PROCESS_COMMAND_ERROR_IS_FATAL)
  message(FATAL_ERROR "the setting shows")
endif()'

# Standard modules are left alone.
mkdir -p root/Modules
echo 'message("${unset}")
execute_process(COMMAND false)' >root/Modules/Sloppy.cmake
echo 'include(Sloppy)' >t.cmake
run 0 env CMK_CMAKE_ROOT="$PWD/root" "$CMK" --strict -P t.cmake

echo 'function(test_slip)
  cmk_assert_equal("${reslt}" "")
endfunction()' >test_slip.cmake
run 0 "$CMK" test
run 1 "$CMK" test --strict
has "$OUT" 'test_slip.cmake:2: the variable "reslt" is read'
