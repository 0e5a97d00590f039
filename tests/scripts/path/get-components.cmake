# Root, file name, extension, last extension, stem, last stem, relative part and parent.
foreach(path /a/b.tar.gz /a/b/ //a /// a//b .profile .a.b .. ... "")
  set(line "[${path}]")
  foreach(component ROOT_PATH FILENAME EXTENSION "EXTENSION;LAST_ONLY" STEM "STEM;LAST_ONLY"
                    RELATIVE_PART PARENT_PATH)
    cmake_path(GET path ${component} part)
    string(APPEND line " <${part}>")
  endforeach()
  message(STATUS "${line}")
endforeach()
#> -- [/a/b.tar.gz] </> <b.tar.gz> <.tar.gz> <.gz> <b> <b.tar> <a/b.tar.gz> </a>
#> -- [/a/b/] </> <> <> <> <> <> <a/b/> </a/b>
#> -- [//a] </> <a> <> <> <a> <a> <a> </>
#> -- [///] </> <> <> <> <> <> <> <///>
#> -- [a//b] <> <b> <> <> <b> <b> <a//b> <a>
#> -- [.profile] <> <.profile> <> <> <.profile> <.profile> <.profile> <>
#> -- [.a.b] <> <.a.b> <.b> <.b> <.a> <.a> <.a.b> <>
#> -- [..] <> <..> <> <> <..> <..> <..> <>
#> -- [...] <> <...> <..> <.> <..> <..> <...> <>
#> -- [] <> <> <> <> <> <> <> <>
