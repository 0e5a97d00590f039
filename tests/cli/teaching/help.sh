# cmk help describes commands and sub-commands, from the tables.
run 0 "$CMK" help LIST get
is "$OUT" 'list(GET <list> <index>... <out-var>)
  Reads the elements at the given positions; 0 is the first and -1 the last.'

run 0 "$CMK" help string regex replace
has "$OUT" 'string(REGEX REPLACE '
run 0 "$CMK" help string json get # A keyword leads to its command.
has "$OUT" 'Since CMake 3.19.'
has "$OUT" 'GET_RAW (4.3)'
run 0 "$CMK" help cmake_path append # A sub-command is as young as its command.
has "$OUT" 'Since CMake 3.20.'
run 0 "$CMK" help while
has "$OUT" 'IN_LIST (3.3)'
run 0 "$CMK" help cmk_mock
has "$OUT" 'only under cmk test'
run 0 "$CMK" help add_library
has "$OUT" 'scripts cannot call it'
run 0 "$CMK" help test
has "$OUT" 'Usage: cmk test'

run 0 "$CMK" help
has "$OUT" '  break             Leaves the innermost loop.'
has "$OUT" 'target_link_libraries'
run 0 "$CMK" help list
has "$OUT" '  REVERSE            Reverses the order of the elements.'

run 1 "$CMK" help list GTE
is "$ERR" 'cmk: "GTE" is not a sub-command of list; did you mean GET?'
is "$OUT" ''
run 1 "$CMK" help pop_back
has "$ERR" 'did you mean list POP_BACK?'
run 1 "$CMK" help message STAUTS
has "$ERR" 'did you mean STATUS?'
run 1 "$CMK" help cmk_asert
has "$ERR" 'did you mean cmk_assert?'
run 1 "$CMK" help ''
is "$ERR" 'cmk: there is no built-in command named ""'

run 0 env CLICOLOR_FORCE=1 "$CMK" help break
has "$OUT" "$(printf '\033[1mbreak()\033[0m')"
