//! Imported rules cut the same tokens as the scanner that flex builds.

mod scanners;

use std::process::Command;

use crate::random::Random;
use crate::support::Folder;

/// The tokens that the scanners may return.
const NAMES: [&str; 9] = ["A", "B", "C", "D", "E", "F", "G", "H", "END_OF_INPUT"];

fn has_tools() -> bool {
    let is_there = |tool| Command::new(tool).arg("--version").output().is_ok();
    let found = is_there("flex") && is_there("cc");
    if !found {
        // Straight to the stream, which the test harness does not capture.
        let notice = b"skipped: comparing with flex needs `flex` and `cc`\n";
        std::io::Write::write_all(&mut std::io::stderr(), notice).unwrap();
    }
    found
}

/// Runs a tool, and gives its standard output.
fn run(folder: &Folder, tool: impl AsRef<std::ffi::OsStr>, args: &[&str]) -> String {
    let output = Command::new(tool).args(args).current_dir(folder.path("")).output().unwrap();
    let stderr = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{stderr}\n{}", folder.read("scanner.l"));
    String::from_utf8(output.stdout).unwrap()
}

/// The byte that a token is named after.
fn byte_of(name: &str, text: &[u8]) -> Option<u8> {
    let marks = [("Plus", b'+'), ("Minus", b'-'), ("Star", b'*'), ("OpenParen", b'(')];
    match name.split_at_checked(5) {
        Some(("Lower", letter)) => letter.to_lowercase().bytes().next(),
        Some(("Upper" | "Digit", character)) => character.bytes().next(),
        _ if name == "Char" => Some(text[0]),
        _ => marks.iter().find(|mark| mark.0 == name).map(|mark| mark.1),
    }
}

/// The tokens as the driver prints them, up to the first error.
fn listing(tokens: &ways::Tokens, input: &[u8], gathers: bool) -> String {
    let mut listing = String::new();
    for (name, span) in tokens {
        let Some(name) = name.as_deref() else { return listing + "error\n" };
        // Flex does not tell what it had gathered when the input ended.
        let start = if gathers && name == "END_OF_INPUT" { span.end } else { span.start };
        let name =
            byte_of(name, &input[span.clone()]).map_or(name.to_owned(), |it| format!("#{it}"));
        listing += &format!("{name} {start} {}\n", span.end);
    }
    listing
}

/// Gives the number of tokens compared, which is none if `import` says that they may differ.
fn compare(scanner: &str, inputs: &[Vec<u8>]) -> usize {
    let driver = include_str!("../../scanners/driver.c");
    let folder = Folder::new().with("scanner.l", scanner).with("driver.c", driver);
    let imported = folder.run(&["import", "--strict", "scanner.l"]);
    assert!(imported.status < 2, "{}\n{scanner}", imported.stderr);
    assert_eq!(imported.status == 1, imported.stderr.contains("warning: "), "{}", imported.stderr);
    if imported.status == 1 {
        assert!(imported.stdout.contains("// CHECK: "), "{}", imported.stdout);
        return 0;
    }
    let folder = folder.with("rules.l", &imported.stdout);
    let ours = folder.lex_each(inputs);

    run(&folder, "flex", &["scanner.l"]);
    let names = format!("-DNAMES={}", NAMES.map(|name| format!("NAME({name})")).join(" "));
    run(&folder, "cc", &["-w", &names, "driver.c", "-o", "driver"]);
    let theirs = run(&folder, folder.path("driver"), &[&inputs.len().to_string()]);
    let theirs: Vec<_> = theirs.split_terminator("-\n").collect();
    assert_eq!(theirs.len(), inputs.len());
    for ((ours, theirs), input) in ours.iter().zip(&theirs).zip(inputs) {
        let ours = listing(ours, input, imported.stdout.contains("more()"));
        let (input, rules) = (input.escape_ascii(), &imported.stdout);
        assert_eq!(ours, *theirs, "\non \"{input}\" with\n{scanner}\nimported as\n{rules}");
    }
    theirs.iter().map(|listing| listing.lines().count()).sum()
}

#[test]
fn written_scanners() {
    let language: &[u8] = b"if,When,Strict,strict,loose,xyz,f,(, , ,\t,\n,\n,#,1,2.5,E-3,..,->,\
        a$b,;,+,-,*,/*,*/,\",\\,\xC3\xA9,\xFF,\0,\x7F,?";
    let quirks = "a,b,ab,ba,\n,$,=,c,ppuud,\x08,é,©,C,_,x,X,y,],^,<>".as_bytes();
    let actions: &[u8] =
        b"ab,Ab,x,X,Y,1,23,..,.,/,;,',\",\",\\,\\n,<,>,=,{,},(,@,!, , ,\n,\xE9,a b c d\0";
    let scanners = [
        (include_str!("../../scanners/language.l"), language),
        (include_str!("../../scanners/quirks.l"), quirks),
        (include_str!("../../scanners/actions.l"), actions),
    ];
    for (scanner, words) in scanners.into_iter().filter(|_| has_tools()) {
        assert!(compare(scanner, &Random(1).texts(words, 200)) > 500);
    }
}

#[test]
fn strict_prints_the_rules_all_the_same() {
    let folder = Folder::new().with("scanner.l", "%%\na if (x) return A;\n.|\\n ;\n");
    let [lenient, strict] =
        [&[][..], &["--strict"]].map(|it| folder.run(&[&["import", "scanner.l"], it].concat()));
    assert_eq!((lenient.status, strict.status), (0, 1));
    assert_eq!((&lenient.stdout, &lenient.stderr), (&strict.stdout, &strict.stderr));
    assert!(
        strict.stdout.contains("skip") && strict.stderr.ends_with("1 of 2 rules needs a look\n")
    );
}

/// `FLEX_SCANNERS=2000` tries more of them.
#[test]
fn random_scanners() {
    if has_tools() {
        let count = std::env::var("FLEX_SCANNERS").map_or(60, |count| count.parse().unwrap());
        let compared = (0..count).map(|seed| {
            let mut random = Random(seed);
            let scanner = random.scanner(seed % 2 == 1);
            compare(&scanner, &random.texts(b"a,a,a,b,b,c,A,B,0, ,\n,$,\xE9", 40))
        });
        let compared: Vec<_> = compared.collect();
        assert!(compared.iter().sum::<usize>() as u64 > 100 * count);
        let steering = compared.iter().skip(1).step_by(2).filter(|&&tokens| tokens > 0);
        assert!(steering.count() as u64 > count / 10);
    }
}
