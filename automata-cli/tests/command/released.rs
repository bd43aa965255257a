//! The files that were stored with a release keep their meaning.

use std::fs;
use std::path::{Path, PathBuf};

use ways::Way;

use crate::agreement::assert_agree;
use crate::support::automata;

fn released(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/released").join(path)
}

/// `way` was generated from the file `rules` beside it.
fn assert_same_tokens(rules: &str, way: Way, words: &[u8], kinds: usize) {
    let rules = fs::read_to_string(released(way.0).with_file_name(rules)).unwrap();
    assert_agree(&rules, &[way], words, kinds);
}

#[test]
fn rules_of_text_mean_what_was_generated_from_them() {
    let words = " , ,\n,\n,ſELECT ,international ,transformation ,characterisation ,vexillology ,\
                 juxtaposed ,quizzically ,bär,$f,(,1,1.,..,/,*,*/,*),\",\",#,!,[=[,]=],-,<,<";
    for (way, kinds) in ways::RELEASED_TEXT.into_iter().zip([20, 25]) {
        assert_same_tokens("rules.l", way, words.as_bytes(), kinds);
    }
}

#[test]
fn so_do_rules_of_bytes() {
    for way in ways::RELEASED_BYTES {
        assert_same_tokens("bytes.l", way, b"\x89PNG,\x89,<,=,12,\xFF,\0", 5);
    }
}

#[test]
fn regexes_automata_and_grammars_keep_their_language() {
    let languages = [
        ("letters", &["(a|b)*abb?"][..]),
        ("classes", &[r#"[^"\\ ](\\.|[<ε ])*"#]),
        ("names", &["(coin.coin*.push)*", "--syntax", "symbols"]),
    ];
    for (folder, regex) in languages {
        let files = Vec::from_iter(fs::read_dir(released("0.1-second").join(folder)).unwrap());
        assert!(files.len() >= 3, "{folder} lacks files");
        for file in files.into_iter().map(|file| file.unwrap().path()) {
            let run = automata(&[&["equiv", "-f", file.to_str().unwrap()], regex].concat());
            let said = run.stdout + &run.stderr;
            assert_eq!(said, "equivalent\n", "{}", file.display());
        }
    }
}
