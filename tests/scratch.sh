# What the test runners share. They start over a thousand times, so they start few programs.

# make_absolute PATH: sets $absolute.
make_absolute() {
    case $1 in
    /*) absolute=$1 ;;
    *) absolute=$PWD/$1 ;;
    esac
}

# Sets $scratch to the real path of a new folder, which is removed on exit.
make_scratch() {
    scratch=$(mktemp -d) && cd -P "$scratch" || exit 2
    scratch=$PWD
    cd "$OLDPWD" || exit 2
    trap 'rm -rf "$scratch" 2>/dev/null || { chmod -R u+rwx "$scratch" && rm -rf "$scratch"; }' EXIT
}
