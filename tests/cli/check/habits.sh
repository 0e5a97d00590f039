# What people bring from Perl, logging libraries, shells and languages with half-open ranges.
. "$ROOT/tests/cli/check/marked.inc"

marked <<'END'
string(REGEX MATCH "\\d+" out "${in}") #! perl-regex
string(REGEX MATCH "\d+" out "${in}") #! perl-regex #! syntax
string(REGEX REPLACE "[0-9]{2}" "" out "${in}") #! perl-regex
string(REGEX MATCHALL [[(?:a|b)]] out "${in}") #! perl-regex
list(FILTER names INCLUDE REGEX "^${prefix}\\w") #! perl-regex
list(TRANSFORM names REPLACE "<.*?>" "") #! perl-regex
file(STRINGS a lines REGEX "[[:alpha:]]") #! perl-regex
if(a MATCHES "[^\\s]") #! perl-regex
elseif(a MATCHES "(a") #! bad-regex
elseif(a MATCHES "c++") #! bad-regex
elseif(a MATCHES "(${b}")
elseif(a MATCHES "[ \t]\\\\d\\{2}[{2}]\\(?")
endif()
string(REGEX REPLACE "a" "\\d{2}" out "\\d")
string(REGEX QUOTE out "(?:")
string(REPLACE "\\d" "" out "${in}")
END

marked <<'END'
message(ERROR "a") #! message-mode
message(INFO "a") #! message-mode
message(FATAL_EROR "a") #! message-mode
message(FATAL_ERROR: "a") #! message-mode
message(status "a") #! message-mode
message(ERROR)
message("ERROR" " a")
message(Error ": " ${why})
message(Building ${name})

execute_process(COMMAND ls | wc -l) #! shell-operator
execute_process(COMMAND ls > list.txt 2>&1) #! shell-operator
execute_process(COMMAND ls 2>/dev/null) #! shell-operator
execute_process(COMMAND make && make install) #! shell-operator
execute_process(COMMAND sort < in.txt) #! shell-operator
execute_process(COMMAND sh -c "ls | wc -l")
execute_process(COMMAND cmd /c dir | sort)
execute_process(COMMAND ssh host ls | wc)
execute_process(COMMAND column -s "|")
execute_process(COMMAND pkg-config --exists zlib >= 1.2)
add_custom_command(OUTPUT a COMMAND ls > a)
END

marked <<'END'
list(LENGTH names count)
foreach(i RANGE ${count}) #! range-past-end
  list(GET names ${i} name)
endforeach()
foreach(i RANGE 1 "${count}") #! range-past-end
  if(wanted)
    list(GET names "${i}" name)
  endif()
endforeach()
foreach(i RANGE ${count})
  if(i EQUAL count)
    break()
  endif()
  list(GET names ${i} name)
endforeach()
foreach(i RANGE 1 ${count})
  math(EXPR i "${i} - 1")
  list(GET names ${i} name)
endforeach()
foreach(i RANGE ${count})
  list(GET others ${i} name)
endforeach()
math(EXPR count "${count} - 1")
foreach(i RANGE ${count})
  list(GET names ${i} name)
endforeach()

list(LENGTH names count)
list(APPEND names last)
foreach(i RANGE ${count})
  list(GET names ${i} name)
endforeach()

string(JSON count LENGTH "${json}" items)
foreach(i RANGE ${count}) #! range-past-end
  string(JSON item GET "${json}" items ${i})
endforeach()
END
