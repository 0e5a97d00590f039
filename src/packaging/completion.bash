# Completion of cmk for bash. The words come from the program's own help, so they are always its
# current ones.

# Each of these filters reads a help text and prints one word a line.
_cmk_modes() { sed -n 's/^  cmk \([-a-zE][-a-zE]*\).*/\1/p'; }
_cmk_options() { sed -n 's/^  \(-[-a-zA-Z0-9]*=\{0,1\}\).*/\1/p'; }
_cmk_tools() { sed -n 's/^  \([a-z][a-z0-9_]*\).*/\1/p'; }
_cmk_rules() { sed 's/ .*//'; }
_cmk_topics() { sed -En '/^(Commands|Sub-commands|Only under.*):$/,/^$/s/^  ([^ ]+).*/\1/p'; }

# The values of option $1, if its summary lists them as "a, b or c".
_cmk_values() {
    sed -n "s/ ([^)]*)//; s/^  $1=[^ ]*  *\(\([^ ]*, \)*[^ ]* or [^ ]*\)\$/\1/p" |
        sed 's/,//g; s/ or / /'
}

_cmk() {
    local cmk=${1/#\~/$HOME} word=$2 modes mode='' option='' words='' before=''
    modes=$("$cmk" --help 2>/dev/null | _cmk_modes)
    if ((COMP_CWORD > 1)) && [[ $'\n'$modes$'\n' == *$'\n'"${COMP_WORDS[1]}"$'\n'* ]]; then
        mode=${COMP_WORDS[1]}
    fi

    # Bash makes three words of --name=value.
    if [[ ${COMP_WORDS[COMP_CWORD]} == = ]]; then
        option=${COMP_WORDS[COMP_CWORD - 1]} word=
    elif [[ ${COMP_WORDS[COMP_CWORD - 1]} == = ]]; then
        option=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    if [[ $mode == -E ]]; then
        ((COMP_CWORD == 2)) && words=$("$cmk" -E 2>&1 | _cmk_tools)
    elif [[ $mode == help ]]; then
        words=$("$cmk" help "${COMP_WORDS[@]:2:COMP_CWORD-2}" 2>/dev/null | _cmk_topics)
    elif [[ $mode == check && ($option == --select || $option == --ignore) ]]; then
        words=$("$cmk" check --list-rules 2>/dev/null | _cmk_rules)
        before=${word%"${word##*,}"} word=${word##*,}
    elif [[ $option =~ ^--[-a-z]+$ ]]; then
        words=$("$cmk" ${mode:+"$mode"} --help 2>/dev/null | _cmk_values "$option")
    elif [[ $word == -* ]]; then
        words=$("$cmk" ${mode:+"$mode"} --help 2>/dev/null | _cmk_options)
        ((COMP_CWORD == 1)) && words+=" --help $modes"
    elif ((COMP_CWORD == 1)); then
        words=$modes
    fi
    mapfile -t COMPREPLY < <(compgen -P "$before" -W "$words" -- "$word")

    # The first word may be a script as well as a mode. Elsewhere, files are bash's default.
    if ((COMP_CWORD == 1 && ${#COMPREPLY[@]} > 0)); then
        compopt -o filenames 2>/dev/null
        mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$word")
    fi
    if [[ ${#COMPREPLY[@]} == 1 && ${COMPREPLY[0]} == *= ]]; then
        compopt -o nospace +o filenames 2>/dev/null
    fi
}

complete -o default -F _cmk cmk
