list(LENGTH “a b” n)

#! CMake Error at curly-quotes-are-named.cmake:1 (list):
#? note: line 1 has a curly quote in column 13
#status 1
