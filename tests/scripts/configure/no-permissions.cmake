file(WRITE in "text")
configure_file(in out FILE_PERMISSIONS)
#! (configure_file):
#? has no permissions
#status 1
