cmake_path(CONVERT ":/a//b:c/../d::e:" TO_CMAKE_PATH_LIST plain)
cmake_path(CONVERT "/a//b:c/../d" TO_CMAKE_PATH_LIST normalized NORMALIZE)
cmake_path(CONVERT "/a//b;;c/." TO_NATIVE_PATH_LIST native)
message(STATUS "${plain} ${normalized} ${native}")
#> -- /a/b;c/../d;:e /a/b;d /a//b:c/.
