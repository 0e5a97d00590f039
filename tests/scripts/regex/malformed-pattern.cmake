# There are no lazy quantifiers.
string(REGEX MATCH "a.*?b" out ab)
#! (string):
#? cannot follow another
#status 1
#cmk-only CMake also prints the fault in a pattern on standard output
