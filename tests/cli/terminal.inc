# For tests of interactive modes. See tests/helpers/terminal_driver.c for the steps.
export TERM=xterm

# on_terminal ARGUMENT... < STEPS: drives cmk on a pseudo-terminal; the screen ends up in $OUT.
on_terminal() { run 0 "$HELPERS/terminal_driver" "$CMK" "$@"; }
