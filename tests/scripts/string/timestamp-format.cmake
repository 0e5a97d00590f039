set(ENV{SOURCE_DATE_EPOCH} 1123456789)
string(TIMESTAMP local)
string(TIMESTAMP utc UTC)
message(STATUS "${local} ${utc}")
#> -- 2005-08-07T23:19:49 2005-08-07T23:19:49Z
string(TIMESTAMP all "%a %A %b %B %d %H %I %j %m %M %s %S %f %U %V %w %y %Y %z %Z %% %q %" UTC)
message(STATUS "${all}")
#> -- Sun Sunday Aug August 07 23 11 219 08 19 1123456789 49 000000 32 31 0 05 2005 +0000 GMT % %q %

# The first days of a year may belong to the last ISO week of the one before, and the reverse.
foreach(epoch 1104537600 1230508800 951782400 -86400 4102444800)
  set(ENV{SOURCE_DATE_EPOCH} ${epoch})
  string(TIMESTAMP day "%Y-%m-%d %a %j %U %V" UTC)
  message(STATUS "${day}")
endforeach()
#> -- 2005-01-01 Sat 001 00 53
#> -- 2008-12-29 Mon 364 52 01
#> -- 2000-02-29 Tue 060 09 09
#> -- 1969-12-31 Wed 365 52 01
#> -- 2100-01-01 Fri 001 00 53
