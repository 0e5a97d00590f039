# Text reads drop the CR of CRLF, and configure_file rewrites line ends and adds a final newline.
cmake_minimum_required(VERSION 4.3)
function(hex_of label path)
  file(READ ${path} hex HEX)
  message(STATUS "${label}: ${hex}")
endfunction()
file(WRITE dos.txt "a\r\nb\rc\r\r\nd")
hex_of(on-disk dos.txt)
foreach(options "" "LIMIT;1" "LIMIT;2" "LIMIT;4" "OFFSET;1" "OFFSET;99")
  file(READ dos.txt text ${options})
  string(HEX "${text}" hex)
  message(STATUS "READ <${options}>: ${hex}")
endforeach()
file(STRINGS dos.txt lines)
message(STATUS "STRINGS: ${lines}")
configure_file(dos.txt plain.out)
configure_file(dos.txt crlf.out NEWLINE_STYLE CRLF)
configure_file(dos.txt copy.out COPYONLY)
file(CONFIGURE OUTPUT direct.out CONTENT "x\ny" NEWLINE_STYLE DOS)
file(CONFIGURE OUTPUT default.out CONTENT "x\ny")
foreach(name plain crlf copy direct default)
  hex_of(${name} ${name}.out)
endforeach()

#> -- on-disk: 610d0a620d630d0d0a64
#> -- READ <>: 610a620d630d0a64
#> -- READ <LIMIT;1>: 610a
#> -- READ <LIMIT;2>: 610a
#> -- READ <LIMIT;4>: 610a620d0a
#> -- READ <OFFSET;1>: 0a620d630d0a64
#> -- READ <OFFSET;99>: 
#> -- STRINGS: a;bc;d
#> -- plain: 610a620d630d0a640a
#> -- crlf: 610d0a620d630d0d0a640d0a
#> -- copy: 610d0a620d630d0d0a64
#> -- direct: 780d0a790d0a
#> -- default: 780a79
