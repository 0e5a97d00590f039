string(REPEAT "ab;" 12 text)
set(list "${text}z")
foreach(i 1 2 3)
  set(old_text "${text}")
  set(text "${text}${i}")
  set(old_list ${list})
  set(list ${list} ${i} "")
endforeach()
message(STATUS "${old_text} ${text}")
message(STATUS "${old_list} ${list}")

#> -- ab;ab;ab;ab;ab;ab;ab;ab;ab;ab;ab;ab;12 ab;ab;ab;ab;ab;ab;ab;ab;ab;ab;ab;ab;123
#> -- ab;ab;ab;ab;ab;ab;ab;ab;ab;ab;ab;ab;z;1;2 ab;ab;ab;ab;ab;ab;ab;ab;ab;ab;ab;ab;z;1;2;3;
