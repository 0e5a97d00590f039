set(name value)
file(WRITE in "@name@ \${name}\n")
configure_file(in new/folder/out @ONLY)
configure_file(in new)
file(CONFIGURE OUTPUT other/out CONTENT "@name@ \${name}\n" @ONLY)
foreach(path new/folder/out new/in other/out)
  file(STRINGS ${path} text)
  message(STATUS "${text}")
endforeach()
#> -- value ${name}
#> -- value value
#> -- value ${name}
