# EXT and NAME_WE cut at the first dot, and get_filename_component and cmake_path disagree on edge cases.
cmake_minimum_required(VERSION 4.3)
foreach(path "d/pkg-1.2.tar.gz" ".profile" "d/.a.b" "d/name." "d/sub/" "d//x" "/" ".." "d\\w.txt" "")
  set(old "")
  foreach(part DIRECTORY NAME NAME_WE EXT NAME_WLE LAST_EXT)
    get_filename_component(r "${path}" ${part})
    string(APPEND old " ${part}=<${r}>")
  endforeach()
  set(new "")
  foreach(part PARENT_PATH FILENAME STEM EXTENSION)
    cmake_path(GET path ${part} r)
    string(APPEND new " ${part}=<${r}>")
  endforeach()
  message(STATUS "<${path}>${old}")
  message(STATUS "  cmake_path${new}")
endforeach()

#> -- <d/pkg-1.2.tar.gz> DIRECTORY=<d> NAME=<pkg-1.2.tar.gz> NAME_WE=<pkg-1> EXT=<.2.tar.gz> NAME_WLE=<pkg-1.2.tar> LAST_EXT=<.gz>
#> --   cmake_path PARENT_PATH=<d> FILENAME=<pkg-1.2.tar.gz> STEM=<pkg-1> EXTENSION=<.2.tar.gz>
#> -- <.profile> DIRECTORY=<> NAME=<.profile> NAME_WE=<> EXT=<.profile> NAME_WLE=<> LAST_EXT=<.profile>
#> --   cmake_path PARENT_PATH=<> FILENAME=<.profile> STEM=<.profile> EXTENSION=<>
#> -- <d/.a.b> DIRECTORY=<d> NAME=<.a.b> NAME_WE=<> EXT=<.a.b> NAME_WLE=<.a> LAST_EXT=<.b>
#> --   cmake_path PARENT_PATH=<d> FILENAME=<.a.b> STEM=<.a> EXTENSION=<.b>
#> -- <d/name.> DIRECTORY=<d> NAME=<name.> NAME_WE=<name> EXT=<.> NAME_WLE=<name> LAST_EXT=<.>
#> --   cmake_path PARENT_PATH=<d> FILENAME=<name.> STEM=<name> EXTENSION=<.>
#> -- <d/sub/> DIRECTORY=<d> NAME=<> NAME_WE=<> EXT=<> NAME_WLE=<> LAST_EXT=<>
#> --   cmake_path PARENT_PATH=<d/sub> FILENAME=<> STEM=<> EXTENSION=<>
#> -- <d//x> DIRECTORY=<d> NAME=<x> NAME_WE=<x> EXT=<> NAME_WLE=<x> LAST_EXT=<>
#> --   cmake_path PARENT_PATH=<d> FILENAME=<x> STEM=<x> EXTENSION=<>
#> -- </> DIRECTORY=</> NAME=<> NAME_WE=<> EXT=<> NAME_WLE=<> LAST_EXT=<>
#> --   cmake_path PARENT_PATH=</> FILENAME=<> STEM=<> EXTENSION=<>
#> -- <..> DIRECTORY=<> NAME=<..> NAME_WE=<> EXT=<..> NAME_WLE=<.> LAST_EXT=<.>
#> --   cmake_path PARENT_PATH=<> FILENAME=<..> STEM=<..> EXTENSION=<>
#> -- <d\w.txt> DIRECTORY=<d> NAME=<d\w.txt> NAME_WE=<d\w> EXT=<.txt> NAME_WLE=<d\w> LAST_EXT=<.txt>
#> --   cmake_path PARENT_PATH=<> FILENAME=<d\w.txt> STEM=<d\w> EXTENSION=<.txt>
#> -- <> DIRECTORY=<> NAME=<> NAME_WE=<> EXT=<> NAME_WLE=<> LAST_EXT=<>
#> --   cmake_path PARENT_PATH=<> FILENAME=<> STEM=<> EXTENSION=<>
