#compdef cmk
# Completion of cmk for zsh. The words and their descriptions come from the program's own help, so
# they are always its current ones.

local cmk=${(Q)words[1]/#\~/$HOME} mode line section summary MATCH MBEGIN MEND ret=1
local -a modes flags settings tools values expl match mbegin mend
local -A summaries

for line in ${(f)"$($cmk --help 2>/dev/null)"}; do
  [[ $line =~ '^  cmk ([-a-zE]+)' ]] || continue
  modes+=("$match[1]:${line##*  }")
  [[ $CURRENT -gt 2 && $words[2] == $match[1] ]] && mode=$match[1]
done

if [[ $mode == -E ]]; then
  (( CURRENT == 3 )) || { _files; return }
  # A tool's summary is on the line below it.
  for line in ${(f)"$($cmk -E 2>&1)"}; do
    if [[ $line =~ '^  ([a-z][a-z0-9_]*)' ]]; then
      tools+=($match[1])
    elif [[ $line == '      '* ]]; then
      tools[-1]+=":${line#      }"
    fi
  done
  _describe -t tools tool tools
  return
fi

if [[ $mode == help ]]; then
  for line in ${(f)"$($cmk help ${words[3,CURRENT-1]} 2>/dev/null)"}; do
    [[ $line == ' '* ]] || section=$line
    [[ $section == (Commands|Sub-commands|Only under*): && $line =~ '^  ([^ ]+)' ]] || continue
    values+=($match[1])
  done
  _wanted commands expl command compadd -a values
  return
fi

if [[ $mode == check && $PREFIX == --(select|ignore)=* ]]; then
  for line in ${(f)"$($cmk check --list-rules 2>/dev/null)"}; do
    values+=("${line%% *}:${line##*  }")
  done
  compset -P '*[=,]'
  _describe -t rules rule values -qS ,
  return
fi

for line in ${(f)"$($cmk $mode --help 2>/dev/null)"}; do
  [[ $line =~ '^  (-[-a-zA-Z0-9]*)(=?)' ]] || continue
  summaries[$match[1]]=${line##*  }
  if [[ -n $match[2] ]]; then
    settings+=("$match[1]:${line##*  }")
  else
    flags+=("$match[1]:${line##*  }")
  fi
done

if [[ $PREFIX == --*=* ]]; then
  # A summary may list the values as "a, b or c".
  summary=${summaries[${PREFIX%%=*}]/ \(*\)}
  compset -P 1 '*='
  if [[ $summary =~ '^([^ ]+, )*[^ ]+ or [^ ]+$' ]]; then
    values=(${=${summary//,}/ or / })
    _wanted values expl value compadd -a values
  else
    _files
  fi
  return
fi

if (( CURRENT == 2 )); then
  modes+=('--help:show the modes and options')
  _describe -t modes mode modes && ret=0
fi
if [[ $PREFIX == -* ]]; then
  _describe -t options option flags -- settings -S = && ret=0
else
  _files && ret=0
fi
return ret
