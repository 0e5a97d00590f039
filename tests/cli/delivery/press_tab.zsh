# Usage: zsh press_tab.zsh SHELL SETUP LINE
# Starts the shell on a terminal, runs the setup, types the line and a Tab, and prints the response.
zmodload zsh/zpty
zpty shell "stty columns 200 rows 500; PS1= exec $1"

# Keys that come before the line editor has the terminal would not reach it as they were typed.
zpty -w shell "${2//$'\n'/;}; PS1=rea'dy> '"
zpty -r shell response '*ready> *' || exit 1
zpty -w -n shell "$3"$'\t\C-uecho fin""ished\n'
zpty -r shell response '*finished*' || exit 1
zpty -d shell
print -r -- $response
