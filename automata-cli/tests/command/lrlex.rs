//! Imported rules cut the same tokens as the lrlex crate.

use lrlex::{DefaultLexerTypes, LRNonStreamingLexerDef, LexerDef};
use lrpar::{LexError, Lexeme, Lexer};

use crate::random::Random;
use crate::support::Folder;

/// Gives the number of tokens compared, which is none if `import` says that they may differ.
fn compare(file: &str, inputs: &[Vec<u8>]) -> usize {
    let folder = Folder::new().with("lexer.l", file);
    let imported = folder.run(&["import", "--strict", "lexer.l"]);
    assert!(imported.status < 2, "{}\n{file}", imported.stderr);
    if imported.status == 1 {
        return 0;
    }
    let definition = LRNonStreamingLexerDef::<DefaultLexerTypes<u32>>::from_str(file).unwrap();
    let all_ours = folder.with("rules.l", &imported.stdout).lex_each(inputs);
    let mut compared = 0;
    for (mut ours, input) in all_ours.into_iter().zip(inputs) {
        let input = str::from_utf8(input).unwrap();
        let token = |item: Result<lrlex::DefaultLexeme, lrlex::LRLexError>| match item {
            Ok(lexeme) => {
                let name = definition.get_rule_by_id(lexeme.tok_id()).name().map(str::to_owned);
                (name, lexeme.span().start()..lexeme.span().end())
            }
            Err(error) => (None, error.span().start()..error.span().start()),
        };
        let theirs: ways::Tokens = definition.lexer(input).iter().map(token).collect();
        // lrlex stops at its first error, which covers no text.
        if let Some(error) = ours.iter().position(|token| token.0.is_none()) {
            ours.truncate(error + 1);
            ours[error].1.end = ours[error].1.start;
        }
        assert_eq!(ours, theirs, "on {input:?} with\n{file}\nimported as\n{}", imported.stdout);
        compared += theirs.len();
    }
    compared
}

#[test]
fn a_written_file() {
    let words = "if,x,é,=,==,#,#a,1,.5,<,>,',\\,A /,{,},},!,/*,*/,*/,\", , ,\n";
    let inputs = Random(3).texts(words.as_bytes(), 400);
    assert!(compare(include_str!("../scanners/lrlex.l"), &inputs) > 2_000);
}

const ATOMS: &str = r"a a a b b c A é \n \x61 \142 . [ab] [^a] [a-c] \w \d \s \p{Lu} / \$ (?i:k)";

fn regex(random: &mut Random, depth: usize) -> String {
    let shape = if depth == 0 { 0 } else { random.below(8) };
    let part = |random: &mut Random| regex(random, depth - 1);
    match shape {
        0 | 1 => random.pick(&ATOMS.split(' ').collect::<Vec<_>>()).to_owned(),
        2 | 3 => part(random) + &part(random),
        4 => format!("({}|{})", part(random), part(random)),
        5 => format!("({}){}", part(random), random.pick(&["+", "+?", "{2}", "{1,3}"])),
        6 => format!("{}({}){}", part(random), part(random), random.pick(&["*", "?", "*?"])),
        _ => format!("{}|{}", part(random), part(random)),
    }
}

fn file(random: &mut Random) -> String {
    let flag =
        ["", "", "", "case_insensitive", "!dot_matches_new_line", "swap_greed", "!multi_line"];
    let mut file = format!("%grmtools{{{}}}\n%x X\n%s S\n%%\n", random.pick(&flag));
    for index in 0..3 + random.below(5) {
        let states = random.pick(&["", "", "", "<X>", "<S>", "<INITIAL,X>"]);
        let before = random.pick(&["", "", "", "", "", "", "", "", "", "^", "^", r"\b"]);
        let after = random.pick(&["", "", "", "", "", "$", r"\b"]);
        let change =
            random.pick(&["", "", "", "<X>", "<S>", "<+X>", "<+S>", "<+INITIAL>", "<-X>", "<-X>"]);
        let name = if random.below(5) == 0 { ";".to_owned() } else { format!("'T{index}'") };
        file += &format!("{states}{before}{}{after} {change}{name}\n", regex(random, 3));
    }
    file + random.pick(&["", "<INITIAL,S,X>(?s). 'ANY'\n", "<INITIAL,S,X>(?s). 'ANY'\n"])
}

/// `LRLEX_FILES=2000` tries more of them.
#[test]
fn random_files() {
    let count = std::env::var("LRLEX_FILES").map_or(40, |count| count.parse().unwrap());
    let compared = (0..count).map(|seed| {
        let mut random = Random(seed);
        compare(&file(&mut random), &random.texts("a,a,a,b,b,c,A,K,0, ,\n,$,/,é".as_bytes(), 40))
    });
    assert!(compared.sum::<usize>() as u64 > 100 * count);
}
