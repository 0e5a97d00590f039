# Scripts that run at once take turns, so none of their updates is lost.
echo 0 >count
cat >t.cmake <<'END'
foreach(i RANGE 1 50)
  file(LOCK count.lock ${options})
  file(STRINGS count n)
  math(EXPR n "${n} + 1")
  file(WRITE count ${n})
  file(LOCK count.lock RELEASE)
endforeach()
END
"$CMK" -P t.cmake &
"$CMK" -P t.cmake &
"$CMK" '-Doptions=TIMEOUT;600' -P t.cmake &
wait
is count 150
