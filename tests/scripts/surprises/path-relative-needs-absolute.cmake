# file(RELATIVE_PATH) wants absolute paths and differs from cmake_path on equal paths and slashes; ends in an error.
cmake_minimum_required(VERSION 4.3)
function(relative base target)
  file(RELATIVE_PATH old "${base}" "${target}")
  cmake_path(RELATIVE_PATH target BASE_DIRECTORY "${base}" OUTPUT_VARIABLE new)
  message(STATUS "${base} to ${target}: file=<${old}> cmake_path=<${new}>")
endfunction()
relative(/p/q /p/q)
relative(/p/q /p)
relative(/p/q/ /p/r/)
relative(/p/q /z/f)
relative(/p/q /p/q/../r/./f)
foreach(path "a/b/.." "a/./b//" "../../a" "/.." "a/..")
  cmake_path(NORMAL_PATH path OUTPUT_VARIABLE normal)
  get_filename_component(absolute "${path}" ABSOLUTE BASE_DIR /p/q)
  message(STATUS "${path}: normal=<${normal}> absolute=<${absolute}>")
endforeach()
file(TO_CMAKE_PATH "C:\\sdk\\bin\\" converted)
message(STATUS "TO_CMAKE_PATH: <${converted}>")
file(RELATIVE_PATH r "C:/sdk" "C:/sdk/bin")
message(STATUS "not reached")

#> -- /p/q to /p/q: file=<> cmake_path=<.>
#> -- /p/q to /p: file=<../> cmake_path=<..>
#> -- /p/q/ to /p/r/: file=<../r> cmake_path=<../r/>
#> -- /p/q to /z/f: file=<../../z/f> cmake_path=<../../z/f>
#> -- /p/q to /p/q/../r/./f: file=<../r/f> cmake_path=<../r/./f>
#> -- a/b/..: normal=<a/> absolute=</p/q/a>
#> -- a/./b//: normal=<a/b/> absolute=</p/q/a/b>
#> -- ../../a: normal=<../../a> absolute=</a>
#> -- /..: normal=</> absolute=</>
#> -- a/..: normal=<.> absolute=</p/q>
#> -- TO_CMAKE_PATH: <C;/sdk/bin>
#! CMake Error at path-relative-needs-absolute.cmake:20 (file):
#status 1
