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

/// The tokens as the driver prints them, up to the first error.
fn listing(tokens: &ways::Tokens) -> String {
    let marks = [("Plus", "'+'"), ("Minus", "'-'"), ("Star", "'*'"), ("OpenParen", "'('")];
    let mut listing = String::new();
    for (name, span) in tokens {
        let Some(name) = name.as_deref() else { return listing + "error\n" };
        let name = marks.iter().find(|mark| mark.0 == name).map_or(name, |mark| mark.1);
        listing += &format!("{name} {} {}\n", span.start, span.end);
    }
    listing
}

/// Gives the number of tokens compared, which is none if the trailing context is dangerous.
fn compare(scanner: &str, inputs: &[Vec<u8>]) -> usize {
    let driver = include_str!("../../scanners/driver.c");
    let folder = Folder::new().with("scanner.l", scanner).with("driver.c", driver);
    let imported = folder.run(&["import", "scanner.l"]);
    assert_eq!(imported.status, 0, "{}\n{scanner}", imported.stderr);
    if imported.stderr.contains("dangerous trailing context") {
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
        let (input, rules) = (input.escape_ascii(), &imported.stdout);
        assert_eq!(
            listing(ours),
            *theirs,
            "\non \"{input}\" with\n{scanner}\nimported as\n{rules}"
        );
    }
    theirs.iter().map(|listing| listing.lines().count()).sum()
}

#[test]
fn written_scanners() {
    let language: &[u8] = b"if,When,Strict,strict,loose,xyz,f,(, , ,\t,\n,\n,#,1,2.5,E-3,..,->,\
        a$b,;,+,-,*,/*,*/,\",\\,\xC3\xA9,\xFF,\0,\x7F,?";
    let quirks = "a,b,ab,ba,\n,$,=,c,ppuud,\x08,é,©,C,_,x,X,y,],^,<>".as_bytes();
    let scanners = [
        (include_str!("../../scanners/language.l"), language),
        (include_str!("../../scanners/quirks.l"), quirks),
    ];
    for (scanner, words) in scanners.into_iter().filter(|_| has_tools()) {
        assert!(compare(scanner, &Random(1).texts(words, 200)) > 500);
    }
}

/// `FLEX_SCANNERS=2000` tries more of them.
#[test]
fn random_scanners() {
    if has_tools() {
        let count = std::env::var("FLEX_SCANNERS").map_or(30, |count| count.parse().unwrap());
        let compared = (0..count).map(|seed| {
            let mut random = Random(seed);
            compare(&random.scanner(), &random.texts(b"a,a,a,b,b,c,A,B,0, ,\n,$,\xE9", 40))
        });
        assert!(compared.sum::<usize>() as u64 > 100 * count);
    }
}
