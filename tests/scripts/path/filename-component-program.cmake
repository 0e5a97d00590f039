file(WRITE "bin/my tool" "")
file(CHMOD "bin/my tool" PERMISSIONS OWNER_READ OWNER_EXECUTE)
set(ENV{PATH} "none:bin")
foreach(line "my tool" "'my tool' -a  b" "my\\ tool -c" "missing -a" "'my tool")
  set(arguments unchanged)
  get_filename_component(program "${line}" PROGRAM PROGRAM_ARGS arguments)
  message(STATUS "<${program}> <${arguments}>")
endforeach()
#> -- <<dir>/bin/my tool> <unchanged>
#> -- <<dir>/bin/my tool> < -a  b>
#> -- <<dir>/bin/my tool> < -c>
#> -- <> <unchanged>
#> -- <> <unchanged>
