# Scripts run in the order of their numbers until one gives a result.
set(CMAKE_SYSROOT nowhere)
set(CMAKE_GET_OS_RELEASE_FALLBACK_SCRIPTS 900-late.cmake 500-mine.cmake 001-early.cmake
    002-missing.cmake unnumbered.cmake)
file(WRITE 001-early.cmake "message(STATUS early)")
file(WRITE 900-late.cmake "message(STATUS late)")
file(WRITE unnumbered.cmake "message(STATUS unnumbered)")
file(WRITE 500-mine.cmake [[
set(CMAKE_GET_OS_RELEASE_FALLBACK_RESULT_ID mine)
set(CMAKE_GET_OS_RELEASE_FALLBACK_RESULT CMAKE_GET_OS_RELEASE_FALLBACK_RESULT_ID OTHER)
]])
cmake_host_system_information(RESULT os QUERY DISTRIB_ID DISTRIB_USED_FALLBACK_SCRIPT)
message(STATUS "${os} <${CMAKE_GET_OS_RELEASE_FALLBACK_RESULT_ID}>")
#> -- early
#> -- mine;500-mine.cmake <>
