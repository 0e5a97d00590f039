# The result of MATCH loses its empty elements and escapes; CMAKE_MATCH_0 keeps them.
string(REGEX MATCH "a.*" found [[a;;b\;c;]])
message(STATUS "<${found}> <${CMAKE_MATCH_0}>")
#> -- <a;b;c> <a;;b\;c;>
