# What is never closed is shown where it opens, under the header that CMake would print.
. "$ROOT/tests/cli/errors/provoke.inc"

provoke 'message("hello)
set(x 1)' 'CMake Error at t.cmake:3:' 'this quote is never closed'
points_at '1 | message("hello)' '        ^'
provoke 'message("hello)
set(x 1)
message("bye")' 'the quoted argument that began on line 1 ends just before this' 'the one on line 3'
points_at '1 | message("hello)' '        ^'
provoke 'message("two
lines")
message("bye)'
points_at '3 | message("bye)' '        ^'

provoke 'set(x [=[abc]])' 'end it with ]=]'
points_at '1 | set(x [=[abc]])' '      ^^^'
provoke '#[[ a comment
set(x 1)' 'end it with ]]'
points_at '1 | #[[ a comment' '^^^'
provoke 'set(x 1
message(hi)' 'this parenthesis is never closed'
points_at '1 | set(x 1' '   ^'
provoke 'message("a ${b")' 'this variable reference is never closed'
points_at '1 | message("a ${b")' '           ^^'

provoke 'if(a)
  foreach(x a)
endif()' 'CMake Error at t.cmake:3 (endif):' 'still open at the endif() on line 3'
points_at '2 |   foreach(x a)' '  ^^^^^^^'

# The indentation tells which of two blocks lacks its end.
provoke 'if(a)
  if(b)
    if(c)
    endif()
endif()' 'CMake Error at t.cmake:1 (if):' 'the one on line 5 belongs to a block further out'
points_at '2 |   if(b)' '  ^^'
provoke 'if(a)
  if(b)
  endif()'
points_at '1 | if(a)' '^^'

provoke 'if(a)
endfi()' 'line 2 has endfi(); did you mean endif()?'
provoke 'foreach(x a)
end()' 'did you mean endforeach()?'
provoke 'for(x a)
endforeach()' 'line 1 has for(); did you mean foreach()?'
provoke 'function(f)
  whlie(1)
  endwhile()
endfunction()' 'line 2 has whlie(); did you mean while()?'
provoke 'set(x 1)
endif()' 'closed too soon'
