set(empty "")
set(word hello)
set(zero 0)
foreach(operand 1 on Yes TRUE y 2 -0.5 1e3 0x0 0 0.0 off No n IGNORE x-NOTFOUND word zero empty nothing)
  if(${operand})
    list(APPEND true ${operand})
  endif()
  if("${operand}")
    list(APPEND true_quoted ${operand})
  endif()
endforeach()
message(STATUS "${true}")
message(STATUS "${true_quoted}")

#> -- 1;on;Yes;TRUE;y;2;-0.5;1e3;word
#> -- 1;on;Yes;TRUE;y;2;-0.5;1e3
