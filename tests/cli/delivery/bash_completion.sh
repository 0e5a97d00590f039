# In an interactive bash, Tab offers every mode, option and tool that the help lists.
command -v bash >/dev/null || skip "there is no bash"
command -v zsh >/dev/null || skip "there is no zsh to give bash a terminal"
. "$ROOT/tests/cli/delivery/help_words"
cp "$ROOT/src/packaging/completion.bash" ..

offers() {
    run 0 env PATH="$(dirname "$CMK"):$PATH" TERM=dumb HISTFILE= INPUTRC=/dev/null \
        zsh -f "$ROOT/tests/cli/delivery/press_tab.zsh" 'bash --norc -i' \
        '. ../completion.bash; bind TAB:possible-completions
        bind "set completion-query-items 1000"; bind "set page-completions off"' "$1"
}
check_completion
