# An answer must come from the text as it is now, however many documents are in use.
set(json "1")
string(JSON before GET "${json}")
string(APPEND json "2")
string(JSON after GET "${json}")
message(STATUS "${before} ${after}")
#> -- 1 12
set(sum 0)
foreach(round RANGE 2)
  foreach(i RANGE 20)
    set(document_${i} "[${i}]")
    string(JSON value GET "${document_${i}}" 0)
    string(JSON again GET "[${i}]" 0)
    math(EXPR sum "${sum} + ${value} + ${again}")
  endforeach()
endforeach()
message(STATUS "${sum}")
#> -- 1260
