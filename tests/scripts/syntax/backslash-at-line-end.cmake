set(a 1 \
    2)

#! CMake Error at backslash-at-line-end.cmake:1:
#? a backslash continues a line only inside quotes
#! CMake Error:
#status 1
