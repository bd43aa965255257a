//! The derive, the build script, the standalone file and `lex` give the same tokens.

use std::collections::BTreeSet;

use ways::{Tokens, Way};

use crate::random::Random;
use crate::support::Folder;

/// Some names get underscores in Rust.
pub(crate) fn plain(tokens: &Tokens) -> Vec<(Option<&str>, usize, usize)> {
    let names = tokens.iter().map(|token| token.0.as_ref().map(|it| it.trim_end_matches('_')));
    names.zip(tokens).map(|(name, (_, span))| (name, span.start, span.end)).collect()
}

/// `kinds` is the number of tokens that the rules have, each of which must turn up.
pub(crate) fn assert_agree(rules: &str, ways: &[Way], words: &[u8], kinds: usize) {
    let inputs = Random(7).texts(words, 600);
    let lexed = Folder::new().with("rules.l", rules).lex_each(&inputs);
    for (input, tokens) in inputs.iter().zip(&lexed) {
        for (name, lex) in ways {
            assert_eq!(plain(&lex(input)), plain(tokens), "{name} on \"{}\"", input.escape_ascii());
        }
    }
    let seen: BTreeSet<_> = lexed.iter().flatten().map(|token| &token.0).collect();
    assert_eq!(seen.len(), kinds + 1, "with errors: {seen:?}");
}

#[test]
fn on_text() {
    let words = " , ,\n,#,#!,!,if,GRÖẞE,é,x,(,1,23,.,..,;,;\n,/,/*,*/,\",\",{,},😀";
    assert_agree(include_str!("../ways/src/text.l"), ways::TEXT, words.as_bytes(), 17);
}

#[test]
fn on_bytes() {
    let words = b"\x89PNG,\x89,P,\xFF,\xC3\xA9,\0,k,kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk,z,\n";
    assert_agree(include_str!("../ways/src/bytes.l"), ways::BYTES, words, 5);
}

#[test]
fn on_awkward_names() {
    let words = "t,m,s,S,e,e,i,l,g,u,o,n,T,ö,*/,\"'\n\\,/*<&{}\r";
    assert_agree(include_str!("../ways/src/names.l"), ways::NAMES, words.as_bytes(), 16);
}

#[test]
fn on_tokens_that_no_one_regex_describes() {
    let words = " , ,\n,/*,*/,*/,r\",r#\",\",\"#,#,<<a\n,<<é\n,\na,\n é,a,--,%>,<%,!,!,=,==,<,>,>;,',',(,1 ,2";
    assert_agree(include_str!("../ways/src/long.l"), ways::LONG, words.as_bytes(), 12);
}

#[test]
fn in_modes_that_share_a_quick_way() {
    let words = b"a>,b>,c>,d>,e>,f>,!,if,in,x,#,1,.,\n, ,;,;";
    assert_agree(include_str!("../ways/src/modes.l"), ways::MODES, words, 6);
}
