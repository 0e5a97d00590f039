file(WRITE ThingConfig.cmake "if(")
find_package(Thing PATHS .)
#! (find_package):
#? cannot be run
#status 1
