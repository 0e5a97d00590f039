file(WRITE in "#!/bin/sh\necho \${1:-none}\n")
configure_file(in out)
#! (configure_file):
#? line 2 of "in" has ":" in the name
#status 1
