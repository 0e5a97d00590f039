# Only a variable that was neither set nor unset draws the warning.
printf 'unset(a)\nset(b "")\nset(c "${a}${b}${d}")\n' >a.cmake
run 0 "$CMK" --warn-uninitialized -P a.cmake
has "$ERR" "CMake Warning (dev) at a.cmake:3 (set):"
has "$ERR" 'the variable "d" is read'
lacks "$ERR" 'variable "a"'
