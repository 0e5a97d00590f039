string(UUID id NAME a TYPE MD5)
#! (string):
#? NAMESPACE is missing
#status 1
