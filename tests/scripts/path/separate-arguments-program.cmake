file(WRITE "bin/my tool" "")
file(CHMOD "bin/my tool" PERMISSIONS OWNER_READ OWNER_EXECUTE)
set(ENV{PATH} "none:bin")
separate_arguments(two UNIX_COMMAND PROGRAM "'my tool' -a 'b c'")
separate_arguments(all UNIX_COMMAND PROGRAM SEPARATE_ARGS "'my tool' -a 'b c'")
separate_arguments(none UNIX_COMMAND PROGRAM SEPARATE_ARGS "missing -a")
separate_arguments(unclosed UNIX_COMMAND PROGRAM "'missing -a")
message(STATUS "${two} | ${all} | <${none}> | ${unclosed}")
#> -- <dir>/bin/my tool; -a 'b c' | <dir>/bin/my tool;-a;b c | <> | missing -a;
