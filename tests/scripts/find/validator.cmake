# A validator may turn candidates down, and nothing else that it sets gets out.
file(WRITE a/x.h "")
file(WRITE b/x.h "")
function(not_a verdict candidate)
  message(STATUS "${${verdict}} ${candidate}")
  set(leak yes PARENT_SCOPE)
  if(candidate MATCHES "/a/x.h$")
    set(${verdict} FALSE PARENT_SCOPE)
  endif()
endfunction()
find_file(found x.h PATHS a b VALIDATOR not_a)
message(STATUS "${found} [${leak}]")

#> -- ON <dir>/a/x.h
#> -- ON <dir>/b/x.h
#> -- <dir>/b/x.h []
