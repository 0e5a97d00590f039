# --explain=<where> narrates only some commands, and what they call.
mkdir lib
cat >lib/greet.cmake <<'END'
function(greet name)
  set(text
      "hello ${name}")
endfunction()
END
cat >t.cmake <<'END'
include(lib/greet.cmake)
set(before 1)
greet(Ada)
GREET(Lin)
include(CMakePrintHelpers)
cmake_print_variables(before)
if(FALSE)
  message(never)
endif()
END

# told LINES OPTION...: the numbers of the lines that these options narrate.
told() {
    lines=$1
    shift
    run 0 "$CMK" "$@" -P t.cmake
    awk '$1 ~ /^[0-9]+$/ && $2 == "|" { printf "%s%s", n++ ? " " : "", $1 }' "$ERR" >told
    is told "$lines"
}

told '3 2 4 2' --explain=greet
told '3 2 4 2' --explain=Greet
told '4 2' --explain=t.cmake:4
told '2 3 2' --explain=./t.cmake:2-3
told '2 2' --explain=greet.cmake:3 # Any line of a command will do.
told '1 2 2' --explain="$PWD/lib/greet.cmake"
told '2 7' --explain=t.cmake:2 --explain=t.cmake:7
told '2 2 2' --explain=set # Not those in the standard module.

run 0 "$CMK" --explain=cmake_print_variables -P t.cmake
has "$ERR" '--> <cmk>/Modules/CMakePrintHelpers.cmake'

told '' --explain=gret
has "$ERR" 'did you mean greet?'
told '' --explain=message
has "$ERR" 'it was never called'
told '' --explain=t.cmake:8
has "$ERR" 'nothing to explain for "t.cmake:8", because no command ran there'
told '' --explain=reet.cmake:2

for where in '' t.cmake: t.cmake:0 t.cmake:x t.cmake:3-2 t.cmake:1- :1 t.cmake:99999999999999999999; do
    run 1 "$CMK" --explain="$where" -P t.cmake
    has "$ERR" '--explain cannot be narrowed to'
    is "$OUT" ''
done
