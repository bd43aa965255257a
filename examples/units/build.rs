//! Makes the lexer from `src/units.l` and the words in `src/units.txt`.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut builder = automata_build::Builder::from_file("src/units.l");
    println!("cargo:rerun-if-changed=src/units.txt");
    for line in std::fs::read_to_string("src/units.txt")?.lines() {
        let (token, word) = line.split_once(' ').ok_or("expected a token and a word")?;
        builder.token(token, word);
    }
    Ok(builder.compile()?)
}
