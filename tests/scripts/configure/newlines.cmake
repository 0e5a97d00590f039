function(show)
  file(READ out bytes HEX)
  message(STATUS "${bytes}")
endfunction()

# configure_file() ends every line, and drops a carriage return unless the style asks for one.
file(WRITE in "a\r\nb")
configure_file(in out)
show()
configure_file(in out NEWLINE_STYLE DOS)
show()
configure_file(in out COPYONLY)
show()
#> -- 610a620a
#> -- 610d0a620d0a
#> -- 610d0a62

# file(CONFIGURE) ends the last line only when given a style.
file(CONFIGURE OUTPUT out CONTENT "a\r\nb")
show()
file(CONFIGURE OUTPUT out CONTENT "a\r\nb" NEWLINE_STYLE UNIX)
show()
#> -- 610a62
#> -- 610a620a
