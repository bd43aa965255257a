//! Regexes as `const fn`s: `cargo run --example validators [WORD…]`.

automata::validator! {
    /// A letter of any script or `_`, then letters, digits and `_`.
    fn is_identifier(&str) = r"[\p{XID_Start}_]\p{XID_Continue}*";

    /// A decimal number, in which sign, fraction and exponent are optional.
    fn is_number(&str) = r"[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?";
}

// A typing error in this constant would stop the build.
const AVOGADRO: &str = "6.02214076e23";
const _: () = assert!(is_number(AVOGADRO) && !is_identifier(AVOGADRO));

const SAMPLES: [&str; 7] = ["größe_2", "2nd", "-42", "+.5E-3", AVOGADRO, "1e", "e1"];

fn main() {
    let words: Vec<_> = std::env::args().skip(1).collect();
    for word in if words.is_empty() { SAMPLES.map(String::from).into() } else { words } {
        let verdict = match &word {
            word if is_identifier(word) => "an identifier",
            word if is_number(word) => "a number",
            _ => "neither",
        };
        println!("{word} is {verdict}");
    }
}
