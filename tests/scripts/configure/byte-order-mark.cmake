string(ASCII 239 187 191 mark)
file(WRITE in "${mark}a\n")
configure_file(in out)
file(READ out bytes HEX)
message(STATUS "${bytes}")
#> -- efbbbf610a
string(ASCII 255 254 mark)
file(WRITE in "${mark}a")
configure_file(in out COPYONLY)
configure_file(in out)
#! (configure_file):
#? UTF-16
#status 1
