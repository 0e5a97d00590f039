# The script's own TZ decides local time.
foreach(zone "CET-1CEST,M3.5.0,M10.5.0/3" "NZST-12NZDT,M9.5.0,M4.1.0/3" "<-0330>3:30")
  set(ENV{TZ} "${zone}")
  foreach(epoch 1104537600 1123456789)
    set(ENV{SOURCE_DATE_EPOCH} ${epoch})
    string(TIMESTAMP time "%d %b %H:%M %z %Z")
    message(STATUS "${time}")
  endforeach()
endforeach()
#> -- 01 Jan 01:00 +0100 CET
#> -- 08 Aug 01:19 +0200 CEST
#> -- 01 Jan 13:00 +1300 NZDT
#> -- 08 Aug 11:19 +1200 NZST
#> -- 31 Dec 20:30 -0330 -0330
#> -- 07 Aug 19:49 -0330 -0330
