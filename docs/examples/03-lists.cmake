# Lists are strings with semicolons in them.
cmake_minimum_required(VERSION 3.20)

set(fruit pear apple)
list(APPEND fruit "passion fruit")
list(SORT fruit)
list(JOIN fruit ", " menu)
message("${menu}")

set(row "a;;c")
set(copy ${row})
set(copy "${row}")

list(LENGTH ${fruit} count) # A mistake: list() wants the name.
