endwhile()

#! CMake Error at stray-closer.cmake:1 (endwhile):
#? has no open while()
#! CMake Error:
#status 1
