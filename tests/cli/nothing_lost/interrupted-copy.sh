# A signal in the middle of a copy leaves the old file whole and no temporary file.
mkdir to
echo old >to/f
mkfifo slow

# The feeder holds the pipe open, so the copy is under way and cannot end when the signal comes.
cat >feed.sh <<'END'
exec >slow
echo partial
until [ "$(ls -A to)" != f ]; do "$CMK" -E sleep 0.01; done
kill -"$1" "$(cat copier)"
while kill -0 "$(cat copier)" 2>/dev/null; do "$CMK" -E sleep 0.01; done
END
export CMK

# Run by execute_process(), cmk starts with no signal ignored, and how it ended can be told.
echo 'execute_process(COMMAND sh -c [[echo $$ >copier; exec "$CMK" -P copy.cmake]]
                      RESULT_VARIABLE result)
      message("${result}")' >t.cmake
echo 'file(COPY_FILE slow to/f)' >copy.cmake
for case in 'INT:User interrupt' 'TERM:Subprocess terminated'; do
    sh feed.sh "${case%:*}" &
    run 0 "$CMK" -P t.cmake
    wait
    is "$ERR" "${case#*:}"
    is to/f old
    [ "$(ls -A to)" = f ] || fail "a temporary file is left"
done
