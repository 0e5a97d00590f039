string(FIND abc x position)
string(SUBSTRING abc ${position} 1 part)
#! (string):
#? string(FIND) gives -1
#status 1
