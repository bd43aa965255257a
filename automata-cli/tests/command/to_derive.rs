//! The enum that `import --to derive` prints gives the tokens of the rule file.

use std::collections::BTreeSet;
use std::process::Command;

use crate::agreement::plain;
use crate::random::Random;
use crate::support::Folder;

/// Pieces of the tokens of all the files.
const WORDS: &str = " , ,\n,#,#!,!,if,When,Strict,loose,SELECT,ſelect,GRÖẞE,é,ö,x,X,y,a,ab,ba,c,k,z,\
    f(,(,),1,23,0x,2.5,.,..,;,;\n,/,/*,*/,\",\",',\\,{,},*},*,+,-,--,->,<,>,=,$,r#\",\"#,%>,<%,\
    t,m,s,S,e,i,l,g,u,o,n,T,ppuud,a b c\0";

fn original(path: &str) -> Folder {
    let file = std::fs::read(format!("{}/tests/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    Folder::new().with("original.l", file)
}

#[test]
fn the_tokens_are_the_same() {
    let inputs = Random(5).texts(WORDS.as_bytes(), 600);
    for (path, lex) in ways::imported::ALL {
        let folder = original(path);
        let rules = folder.run(&["import", "--strict", "original.l"]);
        assert_eq!(rules.status, 0, "{path}: {}", rules.stderr);
        let lexed = folder.with("rules.l", rules.stdout).lex_each(&inputs);
        for (input, tokens) in inputs.iter().zip(&lexed) {
            assert_eq!(plain(&lex(input)), plain(tokens), "{path} on \"{}\"", input.escape_ascii());
        }
        let seen: BTreeSet<_> = lexed.iter().flatten().map(|token| &token.0).collect();
        assert!(seen.len() > 3, "{path} gives only {seen:?}");
    }
}

#[test]
fn rustfmt_changes_nothing() {
    let with_modes = |name: &str| {
        let modes: Vec<_> = (0..30).map(|index| format!("{name}{index}")).collect();
        let (all, some) = (modes.join(" "), modes[..20].join(","));
        let rules =
            format!("// */\n%s {all}\n%%\n<{some}>a A\n<{some}>b skip\n<{some}><<EOF>> B\n");
        ("many modes", Folder::new().with("original.l", rules))
    };
    let files = ways::imported::ALL.iter().map(|(path, _)| (*path, original(path)));
    for (path, folder) in files.chain(["M", "A_LONGER_NAME"].map(with_modes)) {
        let printed = folder.run(&["import", "--to", "derive", "original.l"]).stdout;
        assert!(printed.contains("pub enum Token {"), "{path}");
        let folder = folder.with("token.rs", printed).with("rustfmt.toml", "");
        let mut rustfmt = Command::new("rustfmt");
        let checked = rustfmt.args(["--check", "--edition", "2024"]).arg(folder.path("token.rs"));
        let output = checked.output().unwrap();
        assert!(output.status.success(), "{path}: {}", String::from_utf8_lossy(&output.stdout));
    }
}
