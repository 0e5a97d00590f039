foreach(path / /a/b.c a/ .a c:/a)
  set(true "")
  foreach(question HAS_ROOT_NAME HAS_ROOT_DIRECTORY HAS_ROOT_PATH HAS_FILENAME HAS_EXTENSION
                   HAS_STEM HAS_RELATIVE_PART HAS_PARENT_PATH IS_ABSOLUTE IS_RELATIVE)
    cmake_path(${question} path answer)
    string(APPEND true " ${answer}")
  endforeach()
  message(STATUS "${path}${true}")
endforeach()
#> -- / OFF ON ON OFF OFF OFF OFF ON ON OFF
#> -- /a/b.c OFF ON ON ON ON ON ON ON ON OFF
#> -- a/ OFF OFF OFF OFF OFF OFF ON ON OFF ON
#> -- .a OFF OFF OFF ON OFF ON ON OFF OFF ON
#> -- c:/a OFF OFF OFF ON OFF ON ON ON OFF ON
