function(f)
  cmake_policy(PUSH)
endfunction()
f()

#! CMake Error at push-left-open.cmake:4 (f):
#? has no cmake_policy(POP)
#status 1
