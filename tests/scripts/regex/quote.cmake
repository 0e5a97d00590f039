# Only the characters with a meaning are escaped.
string(REGEX QUOTE pattern "^(a+)*[b-c]?" "{1}|.\\$")
message(STATUS "pattern=<${pattern}>")
#> -- pattern=<\^\(a\+\)\*\[b-c\]\?{1}\|\.\\\$>
