string(REPEAT "0123456789;" 30000 body)
file(WRITE longer.txt "${body}${body}")
foreach(name longer.txt new.txt missing/folder/new.txt)
  file(WRITE ${name} "head\;${body}${undefined}\ttail")
  file(SHA1 ${name} digest)
  message(STATUS "${digest}")
endforeach()
#> -- 7dd2213e48526bbe4169116d618c7f7209d68a64
#> -- 7dd2213e48526bbe4169116d618c7f7209d68a64
#> -- 7dd2213e48526bbe4169116d618c7f7209d68a64
