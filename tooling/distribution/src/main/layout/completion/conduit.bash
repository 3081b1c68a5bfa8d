# Bash completion for conduit: source this file from ~/.bashrc.
# Every word comes from the command's own help and lists, so plugins are completed too.

# Runs the command being completed, with the plugins named on its line.
_conduit_ask() {
  "${COMP_WORDS[0]/#\~/$HOME}" "$@" "${plugins[@]}" </dev/null 2>/dev/null
}

_conduit_ids() {
  _conduit_ask list "$1" --format csv | sed -n '2,$s/^\([a-z0-9][a-z0-9.-]*\),.*/\1/p'
}

# Prints the commands or, once one is typed, each of its forms, such as "plot curves SHAPE".
_conduit_forms() {
  if ((${#operands[@]})); then
    _conduit_ask "${operands[0]}" --help | sed -n '1,/^$/s/.* conduit \([a-z].*\) \[OPTIONS\]$/\1/p' | sed 's/[][]//g'
  else
    _conduit_ask --help | sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z-]*\).*/\1/p'
  fi
}

# Prints the help's lines for the options that the words so far admit, as far as their descriptions.
_conduit_options() {
  _conduit_ask "${operands[@]}" --help | sed -n 's/^  --/--/p' | sed 's/  .*//'
}

# Prints the words that a word of the help stands for. Printing none leaves file names to Bash.
_conduit_expand() {
  case $1 in
    SHAPE) _conduit_ids shapes ;;
    COMMAND) echo size flow gradient depth roughness capacity section profile jump ;;
    KIND) echo shapes laws methods materials catalogues ;;
    [[:lower:]]*) echo "${1//|/ }" ;;
  esac
}

_conduit_values() {
  case $1 in
    --shape | --law | --method | --material | --catalogue) _conduit_ids "${1#--}s" ;;
    *) _conduit_expand "$(_conduit_options | sed -n "s/^$1 //p")" ;;
  esac
}

# Prints what may come next in each form whose fixed words are those typed so far.
_conduit_operands() {
  local form i
  _conduit_forms | while read -ra form; do
    for i in "${!operands[@]}"; do
      [[ ${form[i]-} == [[:upper:]]* || ${form[i]-} == "${operands[i]}" ]] || continue 2
    done
    _conduit_expand "${form[${#operands[@]}]-}"
  done
}

_conduit_words() {
  local word=$1 option='' operands=() plugins=() i
  for ((i = 1; i < COMP_CWORD; i++)); do
    case ${COMP_WORDS[i]} in
      =) ;;
      --*) option=${COMP_WORDS[i]} ;;
      *)
        [[ $option != --plugins ]] || plugins+=(--plugins "${COMP_WORDS[i]/#\~/$HOME}")
        [[ $option ]] || operands+=("${COMP_WORDS[i]}")
        option=
        ;;
    esac
  done

  if [[ $word == -* ]]; then
    _conduit_options | grep -o -e '--[a-z][a-z0-9-]*'
  elif [[ $option ]]; then
    _conduit_values "$option"
  else
    _conduit_operands | sort -u
  fi
}

_conduit() {
  # Bash makes a word of the sign in --law=manning.
  local word=${COMP_WORDS[COMP_CWORD]#=}
  # shellcheck disable=SC2207 # The words hold no spaces, and macOS's Bash has no mapfile.
  COMPREPLY=($(compgen -W "$(_conduit_words "$word")" -- "$word"))
}

complete -o default -F _conduit conduit
