cat >FindOuter.cmake <<'END'
find_file(inner missing)
find_package(Nested CONFIG QUIET)
END
cat >main.cmake <<'END'
set(CMAKE_MODULE_PATH ${CMAKE_CURRENT_LIST_DIR})
find_file(top missing)
find_package(Outer)
message(STATUS "mode: ${CMAKE_FIND_DEBUG_MODE}")
END

# logs OPTION PLACES: the option makes exactly these commands give an account.
logs() {
    run 0 "$CMK" "$1" -P main.cmake
    is "$OUT" "-- mode: "
    sed -n 's/^CMake Debug Log at \([^ ]*\).*/\1/p' "$ERR" | xargs >places
    is places "$2"
}

logs --debug-find "main.cmake:2 FindOuter.cmake:1 FindOuter.cmake:2 main.cmake:3"
logs --debug-find-var=top,inner "main.cmake:2 FindOuter.cmake:1"
logs --debug-find-pkg=Outer "FindOuter.cmake:1 main.cmake:3"
logs --debug-find-pkg=Other,Nested "FindOuter.cmake:2"
