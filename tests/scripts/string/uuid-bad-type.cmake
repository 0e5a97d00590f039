string(UUID id TYPE SHA256)
#! (string):
#? UUID type
#status 1
