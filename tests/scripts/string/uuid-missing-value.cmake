string(UUID id NAME)
#! (string):
#? NAME needs a value
#status 1
