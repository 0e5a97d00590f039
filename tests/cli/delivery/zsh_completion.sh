# In an interactive zsh, Tab offers every mode, option and tool that the help lists.
command -v zsh >/dev/null || skip "there is no zsh"
. "$ROOT/tests/cli/delivery/help_words"
mkdir ../functions
cp "$ROOT/src/packaging/completion.zsh" ../functions/_cmk

offers() {
    run 0 env PATH="$(dirname "$CMK"):$PATH" TERM=dumb zsh -f "$ROOT/tests/cli/delivery/press_tab.zsh" \
        'zsh -f -i' 'fpath=(../functions $fpath); autoload compinit; compinit -C -d ../dump
        LISTMAX=1000; bindkey -e; bindkey "^I" list-choices' "$1"
}
check_completion
