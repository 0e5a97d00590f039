set(ENV{HOME} /home/me)
file(TO_CMAKE_PATH "a\\b/:/c//d::e:~/f" list)
message(STATUS "${list}")
#> -- a/b;/c/d;:e;/home/me/f
file(TO_NATIVE_PATH "//a b//c\\ d/:e" list)
message(STATUS "${list}")
#> -- //a\ b/c\ d/;e
