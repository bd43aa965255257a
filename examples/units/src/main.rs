//! Adds up lengths: `cargo run -p units -- 1.5 km + 20 m`.

automata::include_lexer!("units");

fn metres(sum: &str) -> Result<f64, String> {
    let mut lexer = Token::lexer(sum);
    let mut total = 0.0;
    loop {
        let amount = match lexer.next() {
            Some(Ok(Token::Number)) => lexer.slice().parse::<f64>().map_err(|it| it.to_string())?,
            _ => return Err(format!("{}: expected a number", lexer.location())),
        };
        total += match lexer.next() {
            Some(Ok(Token::Kilometre)) => amount * 1e3,
            Some(Ok(Token::Metre)) => amount,
            Some(Ok(Token::Micrometre)) => amount / 1e6,
            _ => return Err(format!("{}: `{}` is no unit", lexer.location(), lexer.slice())),
        };
        match lexer.next() {
            None => return Ok(total),
            Some(Ok(Token::Plus)) => {}
            _ => return Err(format!("{}: expected `+`", lexer.location())),
        }
    }
}

fn main() -> Result<(), String> {
    let words: Vec<String> = std::env::args().skip(1).collect();
    println!("{} m", metres(&words.join(" "))?);
    Ok(())
}

#[test]
fn lengths_add_up() {
    assert_eq!(metres("1.5 km + 20m + 500000 µm"), Ok(1520.5));
    assert_eq!(metres("3 miles"), Err("1:3: `miles` is no unit".to_owned()));
}
