# On a terminal: completion, blocks at the prompt, and Ctrl-C, which stops the script where it is.
. "$ROOT/tests/cli/terminal.inc"
cat >main.cmake <<'END'
function(spin_around)
  message("spin" "ning")
  while(NOT finished)
  endwhile()
endfunction()
spin_around()
END

on_terminal debug main.cmake <<'END'
row (cmk) |
type bre\tmai\t
row (cmk) break main.cmake:|
type ^Uinfo lo\t
row (cmk) info locals |
type ^Uhelp cmake_pa\tt\t
row (cmk) help cmake_path |
type ^Up CMK_V\t
row (cmk) p CMK_VERSION|
type ^Umess\t
row (cmk) message(|
type ^Ub spi\t\r
see Breakpoint 1 at spin_around()
enter run
see Breakpoint 1, spin_around() at main.cmake:2
enter c
see spinning
send ^C
see Interrupted, spin_around() at main.cmake:3
enter if(1)\rmessage(again " too")\rwhile(1)\rendwhile()\rendif()
see again too
send ^C
see interrupted
enter n
see =>   3 |
enter
see =>   3 |
enter set(finished 1)
enter c
see The script has ended with exit status 0.
row (cmk) |
type ^D
ends 0
END
has "$XDG_STATE_HOME/cmk/debug_history" "b spin_around"
