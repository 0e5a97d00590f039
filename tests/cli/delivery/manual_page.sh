# The manual page is well formed, and has an entry for every mode, option and tool that the help
# lists, and for no other option.
. "$ROOT/tests/cli/delivery/help_words"
page=$ROOT/docs/cmk.1
sed 's/\\-/-/g; s/\\f[BIR]//g; s/"//g' "$page" >plain

# The words that head the entries of a section or subsection.
entries() {
    awk -v wanted="$1" '
        /^\.S[HS] / { inside = substr($0, 5) == wanted || (inside && wanted == "OPTIONS" && /^\.SS/) }
        inside && is_head { sub(/=.*/, "", $2); print $2 }
        { is_head = $0 == ".TP" }' plain
}

# check_options SECTION [MODE]
check_options() {
    entries "$1" | grep '^-' | sort >documented
    shift
    is documented "$(options "$@" | grep -v '^--help$' | sort)"
}

check_options OPTIONS
for mode in $(modes_with_help); do
    grep -qxF ".SS cmk $mode" plain || fail "the page lacks the mode $mode"
    check_options "cmk $mode" "$mode"
done
for word in $(tools) $(modes); do
    grep -qwF -e "$word" plain || fail "the page lacks $word"
done

if command -v groff >/dev/null; then
    run 0 groff -man -ww -z "$page"
    is "$ERR" ""
fi
