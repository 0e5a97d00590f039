# A function that appends to a long value of its caller changes it only through PARENT_SCOPE.
string(REPEAT "item;" 20 start)
function(show label)
  string(REPLACE "${start}" "..." shown "${text}")
  message(STATUS "${label}: ${shown}")
endfunction()
function(keep_local)
  string(APPEND text local)
  show(inside)
endfunction()
function(hand_back)
  list(APPEND text back)
  keep_local()
  set(text "${text}" PARENT_SCOPE)
  string(APPEND text late)
endfunction()
function(extend_parent)
  set(text "${text}+lost" PARENT_SCOPE)
  set(text "${text}+kept" PARENT_SCOPE)
  show(unchanged)
endfunction()
function(leak_copy)
  string(APPEND text copied)
  set(copy "${text}" PARENT_SCOPE)
endfunction()

string(CONCAT text "${start}" end)
foreach(function keep_local hand_back extend_parent leak_copy)
  cmake_language(CALL ${function})
  show(${function})
endforeach()
set(text "${copy}")
show(copy)
#> -- inside: ...endlocal
#> -- keep_local: ...end
#> -- inside: ...end;backlocal
#> -- hand_back: ...end;back
#> -- unchanged: ...end;back
#> -- extend_parent: ...end;back+kept
#> -- leak_copy: ...end;back+kept
#> -- copy: ...end;back+keptcopied
