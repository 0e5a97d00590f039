include(CMakePrintHelpers)
set(list a b)
set(entry 1 CACHE STRING "")
cmake_print_variables(list unset)
cmake_print_properties(CACHE_ENTRIES entry PROPERTIES TYPE SOURCES)
cmake_print_properties(TARGETS none PROPERTIES TYPE)
cmake_print_properties(PROPERTIES TYPE)
#! CMake Error
#? takes one of TARGETS

#> -- list="a;b" ; unset=""
#> -- 
#>  Properties for CACHE entry:
#>    entry.TYPE = "STRING"
#>    entry.SOURCES = <NOTFOUND>
#>
#> -- 
#>
#>  No such TARGET "none" !
#>
#>
#status 1
