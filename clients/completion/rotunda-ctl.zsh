#compdef rotunda-ctl
# Completes rotunda-ctl's commands, and the running server's addresses and choices.

_rotunda-ctl() {
  local -a found
  found=(${(f)"$($words[1] complete -- "${(@)words[2,CURRENT]}" 2>/dev/null)"})
  compadd -S '' -- ${(M)found:#*/}
  compadd -- ${found:#*/}
}

# It is either loaded from a folder in fpath, or sourced.
if [[ $funcstack[1] == _rotunda-ctl ]]; then _rotunda-ctl; else compdef _rotunda-ctl rotunda-ctl; fi
