# Completes rotunda-ctl's commands, and the running server's addresses and choices.

function __rotunda_ctl
    set -l words (commandline -opc)
    set -l word (commandline -ct)
    $words[1] complete -- $words[2..] "$word" 2>/dev/null
end

complete -c rotunda-ctl -f -a '(__rotunda_ctl)'
