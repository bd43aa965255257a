//! `PYTHON` names the interpreter, and `PYTHON_FILES` how many files of its library to compare.

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};
use std::{env, fs};

use automata::layout::LayoutError;
use languages::python::Token;
use serde_json::Value;

use crate::{assert_same, cases};

fn kind(token: Token) -> String {
    match token {
        Token::Operator | Token::Open | Token::Close => "OP".into(),
        _ => format!("{token:?}").to_uppercase(),
    }
}

/// Compares a lexer and a reader with `tokenize`. Gives how many files were equal, and left out.
fn compare(arguments: &[String]) -> (usize, usize) {
    let mut python = Command::new(env::var("PYTHON").unwrap_or("python3".into()));
    python.args(["-c", include_str!("python_tokens.py")]).args(arguments);
    let mut python = python.stdout(Stdio::piped()).spawn().expect("Python should be installed");
    let (mut equal, mut left_out) = (0, 0);
    for line in BufReader::new(python.stdout.take().unwrap()).lines() {
        let mut report: Value = serde_json::from_str(&line.unwrap()).unwrap();
        let file = report["file"].as_str().unwrap().to_owned();
        if let Some(reason) = report["left out"].as_str() {
            println!("left out {file}: {reason}");
            left_out += 1;
            continue;
        }
        let theirs: Vec<_> = serde_json::from_value(report["tokens"].take()).unwrap();
        let text = fs::read_to_string(&file).unwrap();
        let lexed = Token::lexer(&text).layout().spanned();
        let lexed = lexed.map(|(item, at)| (item.map(kind).ok(), at.start as u64, at.end as u64));
        assert_same(&file, &lexed.collect::<Vec<_>>(), &theirs);
        let read = Token::reader(text.as_bytes()).layout().spanned();
        let read = read.map(|(item, span)| (item.map(kind).ok(), span.start, span.end));
        assert_same(&file, &read.collect::<Vec<_>>(), &theirs);
        equal += 1;
    }
    assert!(python.wait().unwrap().success());
    (equal, left_out)
}

#[test]
fn equals_tokenize_on_the_standard_library() {
    let (equal, left_out) = compare(&[env::var("PYTHON_FILES").unwrap_or("40".into())]);
    println!("{equal} files are equal, and {left_out} left out");
    assert!(equal > 9 * left_out);
}

#[test]
fn equals_tokenize_on_rare_spellings() {
    let texts = [
        "",
        "if a:\n\tif b:\n\t\tc",
        "\u{FEFF}if a:\r\n  b = '''\r\n'''\r\n\r\n # c\r\n  d = 'e\\\r\nf'\r\n",
        "if a:\n  b\n\x0C\n  \x0Cc = [\n1,\n      # d\n] + \\\n   2\n",
        "0x_f, 0O7, 0b1_0, 1_0.0_1e-1_0j, .5, 5., 5.e1, 00, 1if a else 2, 1..real, ...\n",
        r#"Rb'\'', u"", f'{a!r:>{b}}', """a\"""", '''a''b''', ''"" """""""#,
        "größe **= a // b >> c; d @= ~e != f\ndef g() -> h: (i := j)\n",
    ];
    let write = |(number, text)| {
        let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("rare_{number}.py"));
        fs::write(&file, text).unwrap();
        file.display().to_string()
    };
    let files: Vec<_> = texts.iter().enumerate().map(write).collect();
    assert_eq!(compare(&files), (texts.len(), 0));
}

#[test]
fn mistakes_are_errors() {
    cases::<Token>(&[
        ("a '''b''\nc", "Name‹a› Unclosed‹'''b''\nc›"),
        ("'a\n$", "NoMatch‹'a› Newline‹\n› NoMatch‹$› EndMarker‹›"),
    ]);
    let error = |text| Token::lexer(text).layout().find_map(Result::err);
    assert_eq!(error("if a:\n    b\n  c\n"), Some(LayoutError::NoSuchLevel));
    assert_eq!(error("if a:\n\tb\n        c\n"), Some(LayoutError::AmbiguousTabs));
}
