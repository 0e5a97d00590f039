# Any name can be set, but a literal reference allows only some characters; ends in an error.
cmake_minimum_required(VERSION 4.3)
set("size(mm)" 12)
set("two words" spaced)
set(a.b/c-d+e punctuated)
set(name "size(mm)")
message(STATUS "indirect=<${${name}}> escaped=<${size\(mm\)}> space=<${two\ words}>")
message(STATUS "allowed punctuation=<${a.b/c-d+e}> no name=<${}>")
message(STATUS "not references: $name $(name) $ {name} @name@")
set("ENV{CASE(x)}" from-env)
message(STATUS "environment=<$ENV{CASE\(x\)}>")
message(STATUS "<$ENV{CASE(x)}>")
message(STATUS "not reached")

#> -- indirect=<12> escaped=<12> space=<spaced>
#> -- allowed punctuation=<punctuated> no name=<>
#> -- not references: $name $(name) $ {name} @name@
#> -- environment=<from-env>
#! CMake Error at variable-name-characters.cmake:12 (message):
#status 1
