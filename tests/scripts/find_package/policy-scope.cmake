# A package's policy settings stay in its file unless NO_POLICY_SCOPE is given.
file(WRITE ThingConfig.cmake "cmake_policy(SET CMP0140 NEW)")
find_package(Thing PATHS .)
cmake_policy(GET CMP0140 kept)
find_package(Thing PATHS . NO_POLICY_SCOPE)
cmake_policy(GET CMP0140 shared)
message(STATUS "[${kept}] [${shared}]")

#> -- [] [NEW]
