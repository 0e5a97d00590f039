file(WRITE build/CMakeCache.txt
     "// Help\nA:STRING=1 \r\nB=' x '\n\"C:D\":BOOL=ON\nEMPTY:PATH=\nOTHER:STRING=2\nLAST=a=b")
set(my_EMPTY old)
load_cache(build READ_WITH_PREFIX my_ A B C:D EMPTY LAST MISSING)
foreach(name A B C:D EMPTY OTHER LAST MISSING)
  if(DEFINED my_${name})
    message(STATUS "${name}=<${my_${name}}>")
  endif()
endforeach()
#> -- A=<1>
#> -- B=< x >
#> -- C:D=<ON>
#> -- LAST=<a=b>
