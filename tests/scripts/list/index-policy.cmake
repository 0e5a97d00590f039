# Without CMP0121 an index is the number that it starts with, after a warning if the policy is unset.
set(a x y z)
list(GET a 2nd out)
#! CMake Warning (dev)
#! CMP0121
message(STATUS "${out}")
#> -- z
cmake_policy(SET CMP0121 OLD)
list(GET a none out)
message(STATUS "${out}")
#> -- x
