# Passing a variable by name breaks when that name is also a parameter or local of the callee.
cmake_minimum_required(VERSION 4.3)
function(twice source result)
  set(scratch "${${source}}")
  set(${result} "${scratch}${scratch}" PARENT_SCOPE)
endfunction()
foreach(name data source result scratch ARGC)
  set(${name} ab)
  twice(${name} answer)
  message(STATUS "input named ${name}: <${answer}>")
endforeach()
function(relay out)
  twice(data ${out})
  set(${out} "${${out}}" PARENT_SCOPE)
endfunction()
relay(safe)
relay(out)
message(STATUS "safe=<${safe}> out=<${out}> abab=<${abab}>")

#> -- input named data: <abab>
#> -- input named source: <sourcesource>
#> -- input named result: <answeranswer>
#> -- input named scratch: <abab>
#> -- input named ARGC: <22>
#> -- safe=<abab> out=<> abab=<>
