file(WRITE bin/tool "")
find_program(tool tool PATHS bin NO_DEFAULT_PATH)
#! (find_program):
#? cannot be executed
message(STATUS "${tool}")

#> -- <dir>/bin/tool
