# foreach() and while().
cmake_minimum_required(VERSION 3.21)

set(cells "a;;c")
foreach(cell IN LISTS cells)
  message("[${cell}]")
endforeach()

set(total 0)
foreach(n RANGE 1 4)
  math(EXPR total "${total} + ${n}")
endforeach()
message("1 + 2 + 3 + 4 = ${total}")

set(queue one two)
while(queue)
  list(POP_FRONT queue item)
endwhile()
