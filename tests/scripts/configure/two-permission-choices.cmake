file(WRITE in "text")
configure_file(in out NO_SOURCE_PERMISSIONS USE_SOURCE_PERMISSIONS)
#! (configure_file):
#? contradicts
#status 1
