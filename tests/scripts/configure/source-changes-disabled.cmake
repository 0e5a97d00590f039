set(CMAKE_DISABLE_SOURCE_CHANGES ON)
set(CMAKE_DISABLE_IN_SOURCE_BUILD ON)
file(CONFIGURE OUTPUT out CONTENT text)
#! (file):
#? may not be written
#status 1
