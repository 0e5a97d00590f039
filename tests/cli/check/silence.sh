# Choosing rules, and silencing findings with comments.
. "$ROOT/tests/cli/check/marked.inc"

marked <<'END'
message(ERROR "a") # cmk: ignore[message-mode]
message(ERROR "a") #! message-mode
# cmk: ignore[too-new, message-mode] The word is part of the text.
message(ERROR "a")
message(ERROR "a") # cmk: ignore[too-new] #! message-mode
execute_process( # cmk: ignore[shell-operator]
  COMMAND a | b)
execute_process(
  COMMAND a | b
) # cmk: ignore[all]
message(ERROR "# cmk: ignore[message-mode]") #! message-mode
set(a b) # cmk: ignore #! bad-ignore
set(a b) # cmk: ignore[mesage-mode] #! bad-ignore
END
has "$OUT" "did you mean message-mode?"

marked <<'END'
message(ERROR "a")
list(APEND a b) #! unknown-subcommand
# cmk: ignore-file[message-mode]
END

printf '# cmk: ignore-file[syntax]\n--- not CMake\n' | marked

printf 'message(ERROR a)\nif(a OR b AND c)\nendif()\nlist(APEND a)\n' >a.cmake
rules() {
    run 1 "$CMK" check "$@" a.cmake
    sed 's/.*\[\(.*\)\]$/\1/' "$OUT" | tr '\n' ' ' >rules
}
rules && is rules "message-mode unknown-subcommand "
rules --select all && is rules "message-mode and-or-mix unknown-subcommand "
rules --select=and-or-mix --select message-mode && is rules "message-mode and-or-mix "
rules --ignore message-mode && is rules "unknown-subcommand "
rules --select default,and-or-mix --ignore=unknown-subcommand && is rules "message-mode and-or-mix "
run 0 "$CMK" check --ignore message-mode,unknown-subcommand a.cmake
