# An output that is already right keeps its time stamp, so that a build does not run again.
echo '@value@' >in
cat >script.cmake <<'END'
configure_file(in configured)
configure_file(in copied COPYONLY)
file(CONFIGURE OUTPUT written CONTENT "@value@")
END
run 0 "$CMK" -Dvalue=1 -P script.cmake
touch -t 200001010000 configured copied written
touch -t 200101010000 later
rewritten() { find configured copied written -newer later | xargs >list; }

run 0 "$CMK" -Dvalue=1 -P script.cmake
rewritten
is list ""

run 0 "$CMK" -Dvalue=2 -P script.cmake
rewritten
is list "configured written"
