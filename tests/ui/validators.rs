automata::validator! {
    fn unclosed(&str) = "[a-z";
    fn wrong_input(String) = "a";
    #[lexer(skip " ")]
    fn lexer_option(&str) = "a";
    fn not_text(&str) = r"(?-u)\xFF";
    fn huge(&[u8]) = "((a{1000}){1000}){1000}";
}

automata::validator! {
    fn no_regex(&str);
}

fn main() {
    unclosed("");
}
