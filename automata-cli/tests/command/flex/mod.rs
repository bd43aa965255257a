//! Imported rules cut the same tokens as the scanner that flex builds.

mod random;

use std::process::Command;

use self::random::Random;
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

/// Runs a tool, and gives its standard output and its standard error.
fn run(folder: &Folder, tool: impl AsRef<std::ffi::OsStr>, args: &[&str]) -> [String; 2] {
    let output = Command::new(tool).args(args).current_dir(folder.path("")).output().unwrap();
    let streams =
        [output.stdout, output.stderr].map(|it| String::from_utf8_lossy(&it).into_owned());
    assert!(output.status.success(), "{}\n{}", streams[1], folder.read("scanner.l"));
    streams
}

/// Our tokens in each file, as the driver prints them.
fn our_tokens(folder: &Folder, files: &[&str]) -> Vec<String> {
    let lexed = folder.run(&[&["lex", "--json", "rules.l"], files].concat());
    assert!(lexed.status < 2, "{}", lexed.stderr);
    let mut listings = vec![String::new(); files.len()];
    for line in lexed.stdout.lines() {
        let token: serde_json::Value = serde_json::from_str(line).unwrap();
        let listing = &mut listings[token["file"].as_str().unwrap().parse::<usize>().unwrap()];
        let marks = [("Plus", "'+'"), ("Minus", "'-'"), ("Star", "'*'"), ("OpenParen", "'('")];
        match token["token"].as_str() {
            _ if listing.ends_with("error\n") => {}
            None => *listing += "error\n",
            Some(name) => {
                let name = marks.iter().find(|mark| mark.0 == name).map_or(name, |mark| mark.1);
                *listing += &format!("{name} {} {}\n", token["start"], token["end"]);
            }
        }
    }
    listings
}

/// Gives the number of tokens compared, which is none if the trailing context is dangerous.
fn compare(scanner: &str, inputs: &[Vec<u8>]) -> usize {
    let driver = include_str!("../../scanners/driver.c");
    let mut folder = Folder::new().with("scanner.l", scanner).with("driver.c", driver);
    let imported = folder.run(&["import", "scanner.l"]);
    assert_eq!(imported.status, 0, "{}\n{scanner}", imported.stderr);
    if imported.stderr.contains("dangerous trailing context") {
        return 0;
    }
    let names: Vec<String> = (0..inputs.len()).map(|index| index.to_string()).collect();
    let files: Vec<&str> = names.iter().map(String::as_str).collect();
    folder = folder.with("rules.l", &imported.stdout);
    folder =
        files.iter().zip(inputs).fold(folder, |folder, (name, input)| folder.with(name, input));

    run(&folder, "flex", &["scanner.l"]);
    let names = format!("-DNAMES={}", NAMES.map(|name| format!("NAME({name})")).join(" "));
    run(&folder, "cc", &["-w", &names, "driver.c", "-o", "driver"]);
    let [theirs, _] = run(&folder, folder.path("driver"), &files);
    let theirs: Vec<_> = theirs.split_terminator("-\n").collect();
    assert_eq!(theirs.len(), inputs.len());
    for ((ours, theirs), input) in our_tokens(&folder, &files).iter().zip(&theirs).zip(inputs) {
        let (input, rules) = (input.escape_ascii(), &imported.stdout);
        assert_eq!(ours, theirs, "\non \"{input}\" with\n{scanner}\nimported as\n{rules}");
    }
    theirs.iter().map(|listing| listing.lines().count()).sum()
}

/// Texts made of `words`, which are separated by `,`.
fn texts(words: &[u8], random: &mut Random) -> Vec<Vec<u8>> {
    let words: Vec<&[u8]> = words.split(|&byte| byte == b',').collect();
    (0..40).map(|length| (0..length).flat_map(|_| random.pick(&words)).copied().collect()).collect()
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
        let mut random = Random(1);
        let inputs: Vec<_> = (0..5).flat_map(|_| texts(words, &mut random)).collect();
        assert!(compare(scanner, &inputs) > 500);
    }
}

/// `FLEX_SCANNERS=2000` tries more of them.
#[test]
fn random_scanners() {
    if has_tools() {
        let count = std::env::var("FLEX_SCANNERS").map_or(30, |count| count.parse().unwrap());
        let compared = (0..count).map(|seed| {
            let mut random = Random(seed);
            compare(&random.scanner(), &texts(b"a,a,a,b,b,c,A,B,0, ,\n,$,\xE9", &mut random))
        });
        assert!(compared.sum::<usize>() as u64 > 100 * count);
    }
}
