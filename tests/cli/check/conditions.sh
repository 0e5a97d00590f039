# Conditions that are malformed, or that test something else than they seem to.
. "$ROOT/tests/cli/check/marked.inc"

marked <<'END'
if(a == b) #! bad-condition
elseif(${a} STREQAUL b) #! bad-condition
elseif(a and b) #! bad-condition
elseif(a b) #! bad-condition
elseif(a STREQUAL) #! bad-condition
elseif(!a) #! bad-condition
elseif(a ${operator} b)
elseif(${negation} a)
elseif(a STREQUAL !b)

elseif(ENV{CI}) #! env-in-condition
elseif(NOT ENV{CI} STREQUAL "") #! env-in-condition
elseif(DEFINED $ENV{CI}) #! env-in-condition
elseif(DEFINED ENV{CI} AND "$ENV{CI}")
elseif(DEFINED $ENV{NAME}_ROOT)

elseif(CMAKE_VERSION LESS 3.10) #! version-as-number
elseif(CMAKE_VERSION LESS ${wanted_version}) #! version-as-number
elseif(x EQUAL 1.2.3) #! version-as-number
elseif("1.9" GREATER "${ZLIB_VERSION}") #! version-as-number
elseif(ratio LESS 1.5)
elseif(GCC_VERSION GREATER_EQUAL 15.0)
elseif(CMAKE_VERSION LESS 4)
elseif("${CMAKE_MAJOR_VERSION}.${CMAKE_MINOR_VERSION}" LESS 2.8)

elseif(a OR b AND c)
endif()
while(ENV{CI}) #! env-in-condition
endwhile()
END

marked --select and-or-mix <<'END'
if(a OR b AND c) #! and-or-mix
elseif(a AND b OR c AND d) #! and-or-mix
elseif(x AND (a OR b AND c)) #! and-or-mix
elseif((a OR b) AND c)
elseif(a OR b OR "AND")
endif()
END
