# Each candidate's version file says whether it fits.
foreach(version 1.5 2.0)
  file(WRITE thing-${version}/ThingConfig.cmake "")
  file(WRITE thing-${version}/ThingConfigVersion.cmake "set(PACKAGE_VERSION ${version})\n" [[
    set(leak yes)
    if(PACKAGE_VERSION VERSION_EQUAL PACKAGE_FIND_VERSION)
      set(PACKAGE_VERSION_EXACT TRUE)
    elseif(PACKAGE_VERSION MATCHES "^${PACKAGE_FIND_VERSION_MAJOR}")
      set(PACKAGE_VERSION_COMPATIBLE TRUE)
    endif()
  ]])
endforeach()
set(CMAKE_PREFIX_PATH .)
find_package(Thing 1)
message(STATUS "${Thing_VERSION} ${Thing_VERSION_MINOR} ${Thing_CONSIDERED_VERSIONS} [${leak}]")
find_package(Thing 2 EXACT)
message(STATUS "${Thing_VERSION} ${Thing_CONSIDERED_VERSIONS}")
find_package(Thing 1 EXACT)
#! CMake Warning at
#? none of these fits the request for exactly version 1
message(STATUS "${Thing_FOUND} ${Thing_DIR} [${Thing_CONFIG}]")

#> -- 1.5 5 2.0;1.5 []
#> -- 2.0 1.5;2.0
#> -- 0 Thing_DIR-NOTFOUND []
