# What if() makes of its words.
cmake_minimum_required(VERSION 3.20)

set(mode fast)
set(fast OFF)

if(${mode} STREQUAL "fast")
  message("never printed")
elseif(mode STREQUAL "fast")
  message("fast mode")
endif()

if(TRUE OR FALSE AND FALSE)
  message("printed in C, but not here")
endif()
