# A value tested through a variable and the same value quoted follow different truth rules.
cmake_minimum_required(VERSION 4.3)
foreach(v 1 0 00 0.0 -0 2 -1 0x0 0x10 1e3 1x " 1" "1 " "" " " y N oFf ignore NOTFOUND notfound a-NOTFOUND a-notfound word "0;0" inf nan)
  set(by_name false)
  set(by_value false)
  if(v)
    set(by_name true)
  endif()
  if("${v}")
    set(by_value true)
  endif()
  message(STATUS "<${v}> variable=${by_name} quoted=${by_value}")
endforeach()
set(N 5)
set(ON OFF)
if(N)
  message(STATUS [[true:  N]])
else()
  message(STATUS [[false: N]])
endif()
if(N EQUAL 5)
  message(STATUS [[true:  N EQUAL 5]])
else()
  message(STATUS [[false: N EQUAL 5]])
endif()
if(ON)
  message(STATUS [[true:  ON]])
else()
  message(STATUS [[false: ON]])
endif()
set(zero 0)
if(zero)
  message(STATUS [[true:  zero]])
else()
  message(STATUS [[false: zero]])
endif()
if(DEFINED zero)
  message(STATUS [[true:  DEFINED zero]])
else()
  message(STATUS [[false: DEFINED zero]])
endif()

#> -- <1> variable=true quoted=true
#> -- <0> variable=false quoted=false
#> -- <00> variable=true quoted=false
#> -- <0.0> variable=true quoted=false
#> -- <-0> variable=true quoted=false
#> -- <2> variable=true quoted=true
#> -- <-1> variable=true quoted=true
#> -- <0x0> variable=true quoted=false
#> -- <0x10> variable=true quoted=true
#> -- <1e3> variable=true quoted=true
#> -- <1x> variable=true quoted=false
#> -- < 1> variable=true quoted=true
#> -- <1 > variable=true quoted=false
#> -- <> variable=false quoted=false
#> -- < > variable=true quoted=false
#> -- <y> variable=true quoted=true
#> -- <N> variable=false quoted=false
#> -- <oFf> variable=false quoted=false
#> -- <ignore> variable=false quoted=false
#> -- <NOTFOUND> variable=false quoted=false
#> -- <notfound> variable=true quoted=false
#> -- <a-NOTFOUND> variable=false quoted=false
#> -- <a-notfound> variable=true quoted=false
#> -- <word> variable=true quoted=false
#> -- <0;0> variable=true quoted=false
#> -- <inf> variable=true quoted=true
#> -- <nan> variable=true quoted=true
#> -- false: N
#> -- true:  N EQUAL 5
#> -- true:  ON
#> -- false: zero
#> -- true:  DEFINED zero
