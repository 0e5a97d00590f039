# The pattern of a selector is checked even for an undefined list.
list(TRANSFORM a STRIP REGEX "(")
#! (list):
#? never closed
#status 1
#cmk-only CMake also prints the fault in a pattern on standard output
