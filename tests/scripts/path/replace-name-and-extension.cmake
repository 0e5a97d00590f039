foreach(path d/a.b.c d/ .rc ..)
  cmake_path(REMOVE_FILENAME path OUTPUT_VARIABLE a)
  cmake_path(REPLACE_FILENAME path new OUTPUT_VARIABLE b)
  cmake_path(REMOVE_EXTENSION path OUTPUT_VARIABLE c)
  cmake_path(REMOVE_EXTENSION path LAST_ONLY OUTPUT_VARIABLE d)
  cmake_path(REPLACE_EXTENSION path x OUTPUT_VARIABLE e)
  cmake_path(REPLACE_EXTENSION path LAST_ONLY .x)
  message(STATUS "<${a}> <${b}> <${c}> <${d}> <${e}> <${path}>")
endforeach()
#> -- <d/> <d/new> <d/a> <d/a.b> <d/a.x> <d/a.b.x>
#> -- <d/> <d/> <d/> <d/> <d/.x> <d/.x>
#> -- <> <new> <.rc> <.rc> <.rc.x> <.rc.x>
#> -- <> <new> <..> <..> <...x> <...x>
