# Colour is for terminals or on request, and never touches the header that tools parse.
echo 'nothing()' >a.cmake
escape=$(printf '\033')
run 1 "$CMK" a.cmake
lacks "$ERR" "$escape"
run 1 env CLICOLOR_FORCE=1 "$CMK" a.cmake
has "$ERR" "$escape[1;31m^^^^^^^"
head -n 1 "$ERR" >header
is header "CMake Error at a.cmake:1 (nothing):"
run 1 env CLICOLOR_FORCE=1 NO_COLOR=1 "$CMK" a.cmake
lacks "$ERR" "$escape"
