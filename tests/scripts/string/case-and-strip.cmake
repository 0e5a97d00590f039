# Only ASCII counts as letters and as white space.
string(TOUPPER "café 1a" upper)
string(TOLOWER "CAFÉ 1A" lower)
string(STRIP " \t a b\r\n" stripped)
string(STRIP "  " blank)
string(GENEX_STRIP "a;$<1:$<0:b>>;c" plain)
message(STATUS "${upper} ${lower} <${stripped}> <${blank}> ${plain}")
#> -- CAFé 1A cafÉ 1a <a b> <> a;c
