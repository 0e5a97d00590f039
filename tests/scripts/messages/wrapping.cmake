string(REPEAT "Some words. More   words " 8 text)
message(WARNING "${text}\n kept   as it is\n\nlast")

#! CMake Warning at wrapping.cmake:2 (message):
#!   Some words.  More words Some words.  More words Some words.  More words
#!   Some words.  More words Some words.  More words Some words.  More words
#!   Some words.  More words Some words.  More words
#!    kept   as it is
#!   last
