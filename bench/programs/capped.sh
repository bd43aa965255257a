# What the scripts of `limits` can use. They run in the folder of a user's crate.

ulimit -v 2097152

printf '%s\n' '%%' '(?r:\s+) skip' '(?r:\w+) Word' '[=;.] Sign' > lexer.l

# The file `input` is the crate's enum.
derive() {
    printf '%%%%\n"a" A\n' > rules.l
    { cat input; echo 'fn main() {}'; } > src/main.rs
    "$CARGO" check --quiet --offline
}

# The file `input` is the crate's rule file.
build_script() {
    cp input rules.l
    echo 'automata::include_lexer!("rules"); fn main() {}' > src/main.rs
    "$CARGO" check --quiet --offline
}

# The file `input` is typed into the window, which gets the arguments.
window() {
    rm -f url && mkfifo url
    automata explore --no-open "$@" > url &
    read -r url < url
    { printf '{"source": {"alphabet": "", "text": "'; cat input
      printf '"}, "stage": "minimal", "construction": "thompson", "complete": false, "fold": false}'
    } | curl --silent --show-error --noproxy '*' --data-binary @- "${url}ask/stage" > reply
    # A worker that was ended counts only once the server has waited for it.
    sleep 0.2
    kill $! && wait $!
    cat reply >&2
    grep -q '"svg":"<svg' reply
}
