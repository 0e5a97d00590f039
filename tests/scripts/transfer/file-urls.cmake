# A file: URL may name this machine, and has escapes, a query and a fragment like any other.
file(WRITE "a b" "text")
set(here "${CMAKE_CURRENT_LIST_DIR}")
foreach(url "file://${here}/a%20b?x#y" "FILE://localhost${here}/no/../a%20b" "file:${here}/a%20b"
            "file://${here}/a b")
  file(REMOVE_RECURSE new)
  file(DOWNLOAD "${url}" new/copy STATUS status)
  file(READ new/copy text)
  message(STATUS "${status} ${text}")
endforeach()
#> -- 0;"No error" text
#> -- 0;"No error" text
#> -- 0;"No error" text
#> -- 0;"No error" text
file(DOWNLOAD "file://${here}/new" listing)
file(STRINGS listing names)
message(STATUS "${names}")
#> -- copy
file(DOWNLOAD "file://${here}/a b" SHOW_PROGRESS)
#> -- [download 100% complete]
