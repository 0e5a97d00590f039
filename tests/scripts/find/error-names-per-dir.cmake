find_path(found NAMES a NAMES_PER_DIR)
#! (find_path):
#? has no NAMES_PER_DIR
#status 1
