use languages::postgres::Token;

use crate::{cases, whole};

#[test]
fn a_dollar_string_ends_at_its_own_tag() {
    whole(Token::DollarString, &["$$$$", r"$$it's \$$", "$f$ $q$ $$ $F$ $ff$ $f$", "$é_1$$$é_1$"]);
    cases::<Token>(&[
        ("$a$b$a$a$", "DollarString‹$a$b$a$› Name‹a$›"),
        ("a$$b$$ $1$$c$$", "Name‹a$$b$$› Parameter‹$1› DollarString‹$$c$$›"),
        ("$a$ b $A$;", "Unclosed‹$a$ b $A$;›"),
    ]);
}

#[test]
fn quotes() {
    whole(Token::String, &["'it''s'", r"'\'", r"e'\''", r"U&'\0061'", "'a' -- b\n 'c'"]);
    whole(Token::BitString, &["B'01'", "x'1F'"]);
    whole(Token::QuotedName, &[r#""a ""b""""#, r#"u&"\0061""#]);
    cases::<Token>(&[("'a' 'b'\nc", "String‹'a'› String‹'b'› Name‹c›"), ("'a", "NoMatch‹'a›")]);
    cases::<Token>(&[("n'a'", "Name‹n› String‹'a'›")]);
}

#[test]
fn numbers() {
    whole(Token::Number, &["12", "1.5", "7.", ".25", "3e8", "1.e2", "6.5E-3"]);
    whole(Token::TrailingJunk, &["1a", "0_", "1e", "1.é", ".5e3x", "$1a"]);
    cases::<Token>(&[("1..2::a", "Number‹1› Punctuation‹..› Number‹2› Punctuation‹::› Name‹a›")]);
}

#[test]
fn comments_nest() {
    cases::<Token>(&[
        ("/* /* */ -- */a--b\nc", "Comment‹/* /* */ -- */› Name‹a› Comment‹--b› Name‹c›"),
        ("/* /* */", "Unclosed‹/* /* */›"),
    ]);
}

/// The operator that a run of signs begins with, by the two restrictions of the manual.
fn first_operator(signs: &str) -> &str {
    let comment = ["--", "/*"].iter().filter_map(|opener| signs.find(opener)).min();
    let name = &signs[..comment.unwrap_or(signs.len())];
    if name.len() <= 1 || name.contains('@') {
        return name;
    }
    &name[..name.trim_end_matches(['+', '-']).len().max(1)]
}

#[test]
fn every_short_run_of_signs_is_cut_as_the_manual_says() {
    let mut runs = vec![String::new()];
    for _ in 0..6 {
        let longer = |run: &String| ['-', '+', '*', '/', '<', '@'].map(|it| format!("{run}{it}"));
        runs = runs.iter().flat_map(longer).collect();
        for run in &runs {
            let mut lexer = Token::lexer(run);
            let is_operator = lexer.next() == Some(Ok(Token::Operator));
            assert_eq!(if is_operator { lexer.slice() } else { "" }, first_operator(run), "{run}");
        }
    }
}
