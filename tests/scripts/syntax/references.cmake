set(name inner)
set(inner_x found)
set("a b" spaced)
set(ENV{CMK_TEST} from-environment)
set(cached 1 CACHE STRING "")
set(cached 2)
message(STATUS "${${name}_x} ${a\ b} $ENV{CMK_TEST} $CACHE{cached} ${cached} <${}> <${undefined}>")
message(STATUS "$ $name $<X> \${name} @name@ }")
set(which CMAKE_CURRENT_LIST_LINE)
message(STATUS ${CMAKE_CURRENT_LIST_LINE}
               ${${which}})

#> -- found spaced from-environment 1 2 <> <>
#> -- $ $name $<X> ${name} @name@ }
#> -- 1011
