cmake_minimum_required(VERSION 3.25)
macro(loop)
  set(seen "")
  foreach(${ARGN})
    string(APPEND seen "<${x}${x_0}${x_1}${y}>")
  endforeach()
  message(STATUS "${ARGN}: ${seen}")
endmacro()
set(letters a "" c)
set(digits 1 2)
loop(x p q)
loop(x)
loop(x RANGE 2)
loop(x RANGE 3 1)
loop(x RANGE 1 9 4)
loop(x RANGE)
loop(x IN LISTS letters nothing ITEMS z)
loop(x IN ZIP_LISTS letters digits)
loop(x y IN ZIP_LISTS digits letters)

#> -- x;p;q: <p><q>
#> -- x: 
#> -- x;RANGE;2: <0><1><2>
#> -- x;RANGE;3;1: <3><2><1>
#> -- x;RANGE;1;9;4: <1><5><9>
#> -- x;RANGE: <0>
#> -- x;IN;LISTS;letters;nothing;ITEMS;z: <a><><c><z>
#> -- x;IN;ZIP_LISTS;letters;digits: <a1><2><c>
#> -- x;y;IN;ZIP_LISTS;digits;letters: <1a><2><c>
