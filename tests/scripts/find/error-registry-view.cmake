find_file(found a REGISTRY_VIEW 16)
#! (find_file):
#? registry view
#status 1
