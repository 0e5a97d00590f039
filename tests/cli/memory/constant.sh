# A loop that keeps discarding what it makes needs no more memory for running longer. The cap also
# turns off huge pages, which would blur the figures.
peak_after() { (ulimit -v 200000 && exec "$CMK" -DROUNDS="$1" -P "$ROOT/tests/bench/churn.cmake"); }
peak_after 0 2>/dev/null | grep -q '[0-9]' || skip "cannot measure memory under a cap"

short=$(peak_after 10000)
long=$(peak_after 100000)
[ $((${long#-- } - ${short#-- })) -lt 1000 ] || fail "the peak grew from $short kB to $long kB"
