foreach(path d/a.b.c /a/b/ /a .rc "a\\b" //host/a c:/a "[HKEY_X]/a")
  set(line "${path}")
  foreach(mode DIRECTORY NAME EXT NAME_WE LAST_EXT NAME_WLE)
    get_filename_component(part "${path}" ${mode})
    string(APPEND line " <${part}>")
  endforeach()
  message(STATUS "${line}")
endforeach()
#> -- d/a.b.c <d> <a.b.c> <.b.c> <a> <.c> <a.b>
#> -- /a/b/ </a> <> <> <> <> <>
#> -- /a </> <a> <> <a> <> <a>
#> -- .rc <> <.rc> <.rc> <> <.rc> <>
#> -- a\b <a> <a\b> <> <a\b> <> <a\b>
#> -- //host/a <//host> <a> <> <a> <> <a>
#> -- c:/a <c:/> <a> <> <a> <> <a>
#> -- [HKEY_X]/a </registry> <a> <> <a> <> <a>
