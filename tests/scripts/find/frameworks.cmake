# Frameworks are searched only if CMAKE_FIND_FRAMEWORK asks for it.
file(WRITE f/A.framework/Headers/a.h "")
file(WRITE f/libA.a "")
set(CMAKE_FRAMEWORK_PATH f)
foreach(CMAKE_FIND_FRAMEWORK NEVER FIRST LAST)
  block()
    find_library(library A NO_CACHE)
    find_path(framework A/a.h NO_CACHE)
    find_file(header a.h NO_CACHE)
    message(STATUS "${library} ${framework} ${header}")
  endblock()
endforeach()

#> -- <dir>/f/libA.a framework-NOTFOUND header-NOTFOUND
#> -- <dir>/f/A.framework <dir>/f/A.framework <dir>/f/A.framework/Headers/a.h
#> -- <dir>/f/libA.a <dir>/f/A.framework <dir>/f/A.framework/Headers/a.h
