# shellcheck shell=bash
# Completes rotunda-ctl's commands, and the running server's addresses and choices.

_rotunda_ctl() {
  local words
  # COMP_WORDS would split HOST:PORT at its colon.
  read -ra words <<<"${COMP_LINE:0:COMP_POINT}"
  [[ ${COMP_LINE:COMP_POINT-1:1} != " " ]] || words+=("")
  mapfile -t COMPREPLY < <("${words[0]}" complete -- "${words[@]:1}" 2>/dev/null)
  [[ ${COMPREPLY[0]:-} != */ ]] || compopt -o nospace 2>/dev/null
  return 0
}

complete -F _rotunda_ctl rotunda-ctl
