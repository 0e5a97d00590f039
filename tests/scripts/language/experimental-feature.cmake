macro(ask)
  cmake_language(GET_EXPERIMENTAL_FEATURE_ENABLED CxxImportStd enabled)
  message(STATUS ${enabled})
endmacro()
ask()
set(CMAKE_EXPERIMENTAL_CXX_IMPORT_STD ON)
ask()
set(CMAKE_EXPERIMENTAL_CXX_IMPORT_STD 451f2fe2-a8a2-47c3-bc32-94786d8fc91b)
ask()
cmake_language(GET_EXPERIMENTAL_FEATURE_ENABLED Unknown enabled)
#> -- FALSE
#! CMake Warning (dev) at experimental-feature.cmake:2 (cmake_language):
#? is "ON", which is not the key
#> -- FALSE
#! CMake Warning (dev) at experimental-feature.cmake:2 (cmake_language):
#? the feature CxxImportStd is an experiment
#> -- TRUE
#! CMake Error at experimental-feature.cmake:10 (cmake_language):
#status 1
