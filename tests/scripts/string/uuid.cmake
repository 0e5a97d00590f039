set(dns 6ba7b810-9dad-11d1-80b4-00c04fd430c8)
string(UUID md5 NAMESPACE ${dns} NAME www.example.com TYPE MD5)
string(UUID sha1 NAMESPACE ${dns} NAME www.example.com TYPE SHA1 UPPER)
message(STATUS "${md5} ${sha1}")
#> -- 5df41881-3aed-3515-88a7-2f4a814cf09e 2ED6657D-E927-568B-95E1-2665A8AEA6A2

# A name may look like a keyword, and the type may be left out.
string(UUID odd NAMESPACE ${dns} NAME UPPER)
message(STATUS "${odd}")
#> -- b599c8d7-548f-3c41-8e17-1a4ef95eb0f3
