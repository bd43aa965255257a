//! The builder, as a build script uses it. The command's tests run the lexers that it writes.

use std::fs;
use std::process::Command;

use automata_build::{Backend, Builder, Construction, Limit};
use tempfile::TempDir;

/// A builder for `rules.l` that writes `lexer.rs`, and the folder of both.
fn builder(rules: &str) -> (Builder, TempDir) {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("rules.l"), rules).unwrap();
    let mut builder = Builder::from_file(folder.path().join("rules.l"));
    builder.output(folder.path().join("lexer.rs"));
    (builder, folder)
}

fn written(rules: &str, configure: fn(&mut Builder) -> &mut Builder) -> String {
    let (mut builder, folder) = builder(rules);
    configure(&mut builder).compile().unwrap();
    fs::read_to_string(folder.path().join("lexer.rs")).unwrap()
}

fn refusal(rules: &str, configure: fn(&mut Builder) -> &mut Builder) -> String {
    let (mut builder, folder) = builder(rules);
    let error = configure(&mut builder).compile().unwrap_err();
    assert!(!folder.path().join("lexer.rs").exists());
    format!("{error:?}")
}

#[test]
fn settings_reach_the_output() {
    let rules = "%%\n[a-z]+ Word";
    let plain = written(rules, |builder| builder);
    assert!(plain.contains("pub enum Token {"));
    assert!(written(rules, |builder| builder.name("Piece")).contains("pub enum Piece {"));
    assert_ne!(written(rules, |builder| builder.backend(Backend::Table)), plain);
    assert_eq!(written(rules, |builder| builder.construction(Construction::Followpos)), plain);
}

#[test]
fn rules_made_in_code_come_first() {
    let made = written("D [0-9]\n%%\n[a-z]+ Word", |builder| {
        builder.token("Odd", "a\"\n*/").regex("If", r"(?i)if\b").skip(" +").rules("{D}+ Number")
    });
    let rules =
        "%%\n\"a\\\"\\n*/\" Odd\n(?r:(?i)if\\b) If\n\" \"+ skip\n[0-9]+ Number\n[a-z]+ Word";
    assert_eq!(made, written(rules, |builder| builder));
}

#[test]
fn errors_read_well_through_unwrap() {
    let report = refusal("%%\n[a-z Word\n{D} Number", |builder| builder);
    let parts =
        ["\nerror: this class is never closed\n", "rules.l:2:1\n", "2 | [a-z Word\n", "l:3:1"];
    assert!(parts.iter().all(|part| report.contains(part)), "{report}");
}

#[test]
fn mistakes_in_code_are_shown() {
    let assert_has = |configure, part| {
        let report = refusal("%%\n[ab]*a[ab]{6} A", configure);
        assert!(report.contains(part), "{report}");
    };
    assert_has(|it| it.regex("B", "a)|(b"), "<build script>:1:2");
    assert_has(|it| it.token("B pop", "b"), "`B pop` is not a name");
    assert_has(|it| it.token("", "b"), "`` is not a name");
    assert_has(|it| it.name("type"), "\"type\" cannot be the name of an enum");
    assert_has(|it| it.limit(Limit::States, 20), "the limit `states` is 20");
    let missing = automata_build::compile("missing.l").unwrap_err().to_string();
    assert!(missing.contains("cannot read missing.l"), "{missing}");
}

#[test]
fn two_rule_files_cannot_share_an_output() {
    let ((first, folder), (mut second, _kept)) = (builder("%%\na A"), builder("%%\nb B"));
    first.compile().unwrap();
    let error = second.output(folder.path().join("lexer.rs")).compile().unwrap_err();
    assert!(error.to_string().contains("two lexers would be written"), "{error}");
}

/// Runs itself again as a build script, to see what that prints.
#[test]
fn cargo_is_told_of_the_file_and_of_warnings() {
    if std::env::var_os("AS_BUILD_SCRIPT").is_some() {
        return automata_build::compile("rules.l").unwrap();
    }
    let (_, folder) = builder("%%\n[a-z]+ Word\nif If");
    let mut script = Command::new(std::env::current_exe().unwrap());
    script.args(["cargo_is_told", "--nocapture"]).current_dir(&folder);
    let output = script.env("AS_BUILD_SCRIPT", "1").env("OUT_DIR", folder.path()).output().unwrap();
    let printed = String::from_utf8(output.stdout).unwrap();
    for line in [
        "cargo:rerun-if-changed=rules.l\n",
        "cargo:warning=`If` can never win: it is hidden by `Word`\n",
        "cargo:warning= --> rules.l:3:1\n",
    ] {
        assert!(printed.contains(line), "{printed}");
    }
    assert!(folder.path().join("rules.rs").exists());
}
