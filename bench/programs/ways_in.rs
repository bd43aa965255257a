// Lexes standard input in the way that its argument names, and prints the number of tokens.

use std::io::{Read, read_to_string, stdin};

#[derive(automata::Lexer, Debug)]
#[lexer(kinds, stream, skip r"\s+")]
enum Token {
    #[regex(r"\w+")]
    Word,
    #[regex("[=;.]")]
    Sign,
}

fn main() -> Result<(), String> {
    let text = || read_to_string(stdin()).unwrap();
    let mut count = 0;
    match std::env::args().nth(1).unwrap().as_str() {
        "lexer" => count = Token::lexer(&text()).map(Result::unwrap).count(),
        "tokenize" => count = Token::tokenize(&text()).iter().map(|it| it.0.unwrap()).count(),
        "reader" => {
            let mut reader = Token::reader(stdin());
            reader.set_limit(1 << 20);
            for token in reader {
                count += token.map(|_| 1).map_err(|error| error.to_string())?;
            }
        }
        "feed" => {
            let (mut feed, mut piece) = (automata::Feed::<Token>::new(), [0; 8192]);
            while let length @ 1.. = stdin().read(&mut piece).unwrap() {
                feed.push(&piece[..length]);
                count += std::iter::from_fn(|| feed.next_token()).map(Result::unwrap).count();
            }
            feed.finish();
            count += std::iter::from_fn(|| feed.next_token()).map(Result::unwrap).count();
        }
        other => return Err(format!("there is no way `{other}`")),
    }
    println!("{count}");
    Ok(())
}
