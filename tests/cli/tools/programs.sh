run 0 "$CMK" -E true x
run 1 "$CMK" -E false
run 0 "$CMK" -E sleep 0.01 0s
for bad in -1 1m soon nan; do
    run 1 "$CMK" -E sleep $bad
    has "$ERR" "not a number of seconds"
done

mkdir d && echo x >d/x
run 3 "$CMK" -E chdir d sh -c 'cat "x"; exit 3'
is "$OUT" x
run 1 "$CMK" -E chdir missing true
has "$ERR" '"missing" is not a directory'
run 1 "$CMK" -E chdir d sh -c 'kill -KILL $$'
has "$ERR" "signal 9"

run 3 "$CMK" -E time sh -c 'exit 3'
has "$OUT" "Elapsed time (seconds): "

export A=a B=b C=c
unset D
run 7 "$CMK" -E env A=1=2 --unset=B C=x --modify C=reset: --modify D=set:d --modify D=reset: -- \
    sh -c 'echo "$A ${B-unset} $C ${D-unset}"; exit 7'
is "$OUT" "1=2 unset c unset"
run 0 "$CMK" -E env --modify D=path_list_append:1 --modify D=path_list_prepend:2 \
    --modify D=cmake_list_append:3 --modify D=cmake_list_prepend:4 --modify D=string_append:: \
    --modify D=string_prepend:5 --modify A=unset: sh -c 'echo "$A$D"'
is "$OUT" "54;2:1;3:"
run 1 "$CMK" -E env PATH=/nowhere true
has "$ERR" '"true" could not be started'
for bad in A=1 --modify '--modify A=set true' '--modify A=add:1 true' '-i true'; do
    run 1 "$CMK" -E env $bad
    has "$ERR" "cmk -E env: "
done
