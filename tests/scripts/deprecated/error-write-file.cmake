file(WRITE plain "")
write_file(plain/file text)
#! (write_file):
#? cannot write "plain/file"
#status 1
