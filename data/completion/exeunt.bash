# Bash completion for exeunt(1).

# Offers those of the lines on standard input that begin with the current word. They may come from
# a play, so they are only ever compared and quoted.
_exeunt_offer() {
    local line
    while IFS= read -r line; do
        [[ $line == "$current"* ]] && COMPREPLY+=("$(printf %q "$line")")
    done
}

_exeunt_words() {
    _exeunt_offer < <(printf '%s\n' "$@")
}

_exeunt_performances() {
    local word play=
    for word in "${COMP_WORDS[@]:1}"; do
        word=${word/#\~\//$HOME/}
        word=${word//\\/}
        [[ -z $play && $word != *.lexicon && ($word == --demo || -f $word) ]] && play=$word
    done
    [[ $play == --demo || $play == /* ]] || play=./$play
    _exeunt_offer < <(
        "${COMP_WORDS[0]}" show --list-performances "$play" 2>/dev/null </dev/null | cut -f 1
        echo as-written
    )
}

_exeunt_options() {
    local all=(--lang --lexicon --sides --play --ascii --demo --help --version)
    local staging=(--perf --as-written --at --markup-only)
    case $command in
    show) _exeunt_words "${all[@]}" "${staging[@]}" --tutorial --size --list-performances ;;
    export) _exeunt_words "${all[@]}" "${staging[@]}" --format --character --output ;;
    report) _exeunt_words "${all[@]}" "${staging[@]}" --format --character --change --output ;;
    diff) _exeunt_words "${all[@]}" --markup-only ;;
    check) _exeunt_words "${all[@]}" --format --disable --list-rules ;;
    import) _exeunt_words "${all[@]}" --output ;;
    new) _exeunt_words --help ;;
    *) _exeunt_words "${all[@]}" "${staging[@]}" --tutorial --disable ;;
    esac
}

# With no reply, bash completes file names.
_exeunt() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
    local command=${COMP_WORDS[1]}
    COMPREPLY=()
    if [[ $current == = ]]; then
        current=
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    case $command:$previous in
    *:--perf) _exeunt_performances ;;
    *:--at) _exeunt_words start end ;;
    *:--sides) _exeunt_words actor audience ;;
    *:--lang) _exeunt_words de en es fr grc it ja la nl no ru sv ;;
    *:--disable) _exeunt_offer < <("${COMP_WORDS[0]}" check --list-rules | cut -d ' ' -f 1) ;;
    check:--format) _exeunt_words text json ;;
    report:--format) _exeunt_words text csv html ;;
    report:report) _exeunt_words scenes calls doubling cues sides ;;
    *:--format) _exeunt_words json csv html tei ;;
    *:--lexicon | *:--output | *:-o) ;;
    *)
        if [[ $current == -* ]]; then
            _exeunt_options
        elif [[ $command == diff && $COMP_CWORD -gt 2 && $current != */* ]] &&
            [[ $previous != -* || $previous == --demo ]]; then
            _exeunt_performances
        elif [[ $COMP_CWORD == 1 && -n $current ]] && ! compgen -f -- "$current" >/dev/null; then
            _exeunt_words show export report diff check import new
        fi
        ;;
    esac
}

complete -o default -F _exeunt exeunt
