string(ASCII 65 256 text)
#! (string):
#? "256" is not the code of a byte
#status 1
