string(UUID id NAMESPACE 6ba7b810-9dad-11d1-80b4-00c04fd430cx NAME a TYPE MD5)
#! (string):
#? is not a UUID
#status 1
