function(show)
  math(EXPR last "${ARGC} - 1")
  foreach(i RANGE ${last})
    string(APPEND line "<${ARGV${i}}>")
  endforeach()
  message(STATUS "${line}")
endfunction()
set(v "1;2")
show(plain "two words" [[${v}]] [=[a]]b]=] ${v} "${v}" a\ b a\;b "a\;b")
show(-Da="b c" $(MAKE) a[[b]] x=[ (nested (twice)))
show(a;;b ; "" [[]] "[x;y]" [x;y])
show(a #[[inside]] b # to the end of the line
     c)
show([[
first newline dropped]] "con\
tinued" "tab\there")

#> -- <plain><two words><${v}><a]]b><1><2><1;2><a b><a;b><a\;b>
#> -- <-Da="b c"><$(MAKE)><a[[b]]><x=[><(><nested><(><twice><)><)>
#> -- <a><b><><><[x;y]><[x;y]>
#> -- <a><b><c>
#> -- <first newline dropped><continued><tab	here>
