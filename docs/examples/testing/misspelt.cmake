set(version 1.2)
message(STATUS "Version ${verison}")
