foreach(path /a/./b/../c a/b/.. a/.. ../a/.. ../ /../a ./ a//b/ ../../a/. "")
  cmake_path(NORMAL_PATH path OUTPUT_VARIABLE normal)
  cmake_path(SET set NORMALIZE "${path}")
  cmake_path(NATIVE_PATH path NORMALIZE native)
  message(STATUS "<${path}> <${normal}> <${set}> <${native}>")
endforeach()
#> -- </a/./b/../c> </a/c> </a/c> </a/c>
#> -- <a/b/..> <a/> <a/> <a/>
#> -- <a/..> <.> <.> <.>
#> -- <../a/..> <..> <..> <..>
#> -- <../> <..> <..> <..>
#> -- </../a> </a> </a> </a>
#> -- <./> <.> <.> <.>
#> -- <a//b/> <a/b/> <a/b/> <a/b/>
#> -- <../../a/.> <../../a/> <../../a/> <../../a/>
#> -- <> <> <> <>
