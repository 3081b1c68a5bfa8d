# Bash completion for conduit: source this file from ~/.bashrc.
# Every word comes from the command's own help and lists, so plugins are completed too.

# Runs the command being completed, with the plugins named on its line.
_conduit_ask() {
  "${COMP_WORDS[0]/#\~/$HOME}" "$@" "${plugins[@]}" </dev/null 2>/dev/null
}

_conduit_ids() {
  _conduit_ask list "$1" --format csv | sed -n '2,$s/^\([a-z0-9][a-z0-9.-]*\),.*/\1/p'
}

# Prints the help's lines for the commands, as far as their descriptions.
_conduit_commands() {
  _conduit_ask --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]\)/\1/p' | sed 's/  .*//'
}

# Prints the help's lines for the options that the words so far admit, as far as their descriptions.
_conduit_options() {
  _conduit_ask "${operands[@]}" --help | sed -n 's/^  --/--/p' | sed 's/  .*//'
}

# Prints the words that a placeholder of the help stands for. Printing none leaves file names to Bash.
_conduit_expand() {
  case $1 in
    SHAPE | '[SHAPE]') _conduit_ids shapes ;;
    COMMAND) echo size flow gradient depth roughness capacity section ;;
    '[KIND]') echo shapes laws methods materials catalogues ;;
    *'|'*) echo "${1//|/ }" ;;
  esac
}

_conduit_values() {
  case $1 in
    --shape | --law | --method | --material | --catalogue) _conduit_ids "${1#--}s" ;;
    *) _conduit_expand "$(_conduit_options | sed -n "s/^$1 //p")" ;;
  esac
}

_conduit_words() {
  local word=$1 option='' operands=() plugins=() usage i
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
  elif ((${#operands[@]} == 0)); then
    _conduit_commands | cut -d' ' -f1
  else
    read -ra usage < <(_conduit_commands | grep -e "^${operands[0]} ")
    _conduit_expand "${usage[${#operands[@]}]-}"
  fi
}

_conduit() {
  # Bash makes a word of the sign in --law=manning.
  local word=${COMP_WORDS[COMP_CWORD]#=}
  # shellcheck disable=SC2207 # The words hold no spaces, and macOS's Bash has no mapfile.
  COMPREPLY=($(compgen -W "$(_conduit_words "$word")" -- "$word"))
}

complete -o default -F _conduit conduit
