file(WRITE f "a\r\nb\r\r\nc\rd\r")
file(READ f text)
string(HEX "${text}" text)
file(READ f bytes HEX)
message(STATUS "${text} ${bytes}")
#> -- 610a620d0a630d64 610d0a620d0d0a630d640d
