# A length that is too long is cut short, and numbers are read only as far as they go.
string(SUBSTRING abcdef 1 2 middle)
string(SUBSTRING abcdef 4 -1 rest)
string(SUBSTRING abcdef 4 99 clipped)
string(SUBSTRING abcdef 6 1 at_end)
string(SUBSTRING abcdef x 2nd loose)
string(LENGTH "é;a" length)
message(STATUS "${middle} ${rest} ${clipped} <${at_end}> ${loose} ${length}")
#> -- bc ef ef <> ab 4
