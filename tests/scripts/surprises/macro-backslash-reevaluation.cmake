# Macro arguments are evaluated again, so escapes and references in them are processed twice; ends in an error.
cmake_minimum_required(VERSION 4.3)
function(via_function value)
  message(STATUS "function <${value}>")
endfunction()
macro(via_macro value)
  message(STATUS "macro    <${value}>")
endmacro()
macro(via_two_macros value)
  via_macro("${value}")
endmacro()
set(colour teal)
foreach(text [[a\\b]] [[x\ty]] [[${colour}]] [[\${colour}]] [[say "hi"]] [[@colour@]] [[p\.q]])
  via_function("${text}")
  via_macro("${text}")
endforeach()
via_two_macros([[a\\\\b]])
via_function([[D:\work\lib]])
via_macro([[D:\work\lib]])
message(STATUS "not reached")

#> -- function <a\\b>
#> -- macro    <a\b>
#> -- function <x\ty>
#> -- macro    <x	y>
#> -- function <${colour}>
#> -- macro    <teal>
#> -- function <\${colour}>
#> -- macro    <${colour}>
#> -- function <say "hi">
#> -- macro    <say "hi">
#> -- function <@colour@>
#> -- macro    <@colour@>
#> -- function <p\.q>
#> -- macro    <p.q>
#> -- macro    <a\b>
#> -- function <D:\work\lib>
#! CMake Error at macro-backslash-reevaluation.cmake:7 (message):
#! Call Stack (most recent call first):
#!   macro-backslash-reevaluation.cmake:19 (via_macro)
#status 1
