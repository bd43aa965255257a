#[path = "rustc_kinds.rs"]
mod rustc_kinds;

use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::process::Command;

use fastrand::Rng;
use languages::rust::Token;
use rustc_lexer::unescape::{unescape_byte, unescape_char};
use rustc_lexer::{Base, LiteralKind, TokenKind};

use crate::{assert_same, cases};

type Item = (Option<Token>, Range<usize>);

fn ours(text: &str) -> Vec<Item> {
    Token::lexer(text).spanned().map(|(item, span)| (item.ok(), span)).collect()
}

/// The tokens of `rustc_lexer`, up to the first that the compiler would refuse.
fn theirs(text: &str) -> Vec<Item> {
    let tokens = rustc_lexer::tokenize(text).scan(0, |end, token| {
        let span = *end..*end + token.len;
        *end = span.end;
        is_valid(token.kind, &text[span.clone()]).then(|| (rustc_kinds::ours(token.kind), span))
    });
    tokens.collect()
}

fn is_valid(kind: TokenKind, text: &str) -> bool {
    use LiteralKind::*;
    match kind {
        TokenKind::Unknown => false,
        TokenKind::BlockComment { terminated } => terminated,
        TokenKind::Lifetime { starts_with_number } => !starts_with_number,
        TokenKind::Literal { kind, suffix_start } => match kind {
            Int { empty_int, .. } => !empty_int,
            Float { base, empty_exponent } => base == Base::Decimal && !empty_exponent,
            Char { terminated } => terminated && unescape_char(&text[1..suffix_start - 1]).is_ok(),
            Byte { terminated } => terminated && unescape_byte(&text[2..suffix_start - 1]).is_ok(),
            Str { terminated } | ByteStr { terminated } => terminated,
            RawStr { terminated, .. } | RawByteStr { terminated, .. } => terminated,
        },
        _ => true,
    }
}

fn cargo(arguments: &[&str]) -> String {
    let output = Command::new(env!("CARGO")).args(arguments).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// The `src` folders of these dependencies of the workspace.
fn source_folders(names: &[&str]) -> Vec<PathBuf> {
    let version = cargo(&["-vV"]);
    let host = version.lines().find_map(|line| line.strip_prefix("host: ")).unwrap();
    let metadata = cargo(&["metadata", "--format-version=1", "--filter-platform", host]);
    let metadata: serde_json::Value = serde_json::from_str(&metadata).unwrap();
    let packages = metadata["packages"].as_array().unwrap();
    let folder = |name: &&str| {
        let package = packages.iter().rfind(|package| package["name"] == *name).unwrap();
        Path::new(package["manifest_path"].as_str().unwrap()).with_file_name("src")
    };
    names.iter().map(folder).collect()
}

#[test]
fn equals_rustc_lexer_on_regex_automata_and_syn() {
    let (mut paths, mut tokens) = (source_folders(&["regex-automata", "syn"]), 0);
    while let Some(path) = paths.pop() {
        if path.is_dir() {
            paths.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let text = fs::read_to_string(&path).unwrap();
            let ours = ours(&text);
            assert_same(&path.display().to_string(), &ours, &theirs(&text));
            tokens += ours.len();
        }
    }
    println!("{tokens} tokens");
    assert!(tokens > 500_000, "only {tokens} tokens were compared");
}

#[test]
fn equals_rustc_lexer_on_random_text_up_to_the_first_mistake() {
    let pieces = r##"r b br # " "# ' 'a' \ \' \u{e9} /* */ / * 0 1 0x 0b . e E _ + - f é u8 ;"##;
    let pieces: Vec<_> = pieces.split(' ').chain([" ", "\n", "\u{2028}"]).collect();
    let mut rng = Rng::with_seed(1);
    for _ in 0..50_000 {
        let text: String = (0..10).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        let (ours, theirs) = (ours(&text), theirs(&text));
        assert_eq!(ours.get(..theirs.len()), Some(&*theirs), "{text:?}");
    }
}

#[test]
fn what_is_never_closed_is_an_error() {
    cases::<Token>(&[
        ("a/* /* */ b", "Ident‹a› Unclosed‹/* /* */ b›"),
        (r###"r##"a"# b"###, r###"Unclosed‹r##"a"# b›"###),
        ("\"a", "NoMatch‹\"a›"),
    ]);
}
