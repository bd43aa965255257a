//! `generate` and `check`.

use crate::support::Folder;

const RULES: &str = "%%\n[a-z]+ Word\n\" \" skip\n";

#[test]
fn the_file_is_what_would_be_printed() {
    let folder = Folder::new().with("rules.l", RULES);
    let printed = folder.pipe(&["generate"], RULES).stdout;
    assert!(printed.contains("pub enum Token {"));
    let run = folder.run(&["generate", "rules.l", "-o", "lexer.rs", "--construction", "followpos"]);
    assert_eq!((run.status, run.stdout + &run.stderr), (0, String::new()));
    assert_eq!(folder.read("lexer.rs"), printed);
    assert_ne!(folder.run(&["generate", "rules.l", "--backend", "table"]).stdout, printed);
}

#[test]
fn a_failure_leaves_files_as_they_were() {
    let folder =
        Folder::new().with("bad.l", "%%\n( A").with("rules.l", RULES).with("old.rs", "old");
    for (rules, output, cause) in [
        ("bad.l", "old.rs", "bad.l:2:1"),
        ("missing.l", "old.rs", "cannot read missing.l"),
        ("rules.l", "./rules.l", "it is the rule file"),
        ("rules.l", "missing/new.rs", "cannot write missing/new.rs"),
    ] {
        let run = folder.run(&["generate", rules, "-o", output]);
        assert!(run.status == 2 && run.stderr.contains(cause), "{run:?}");
    }
    assert_eq!([folder.read("old.rs"), folder.read("rules.l")], ["old", RULES]);
    assert_eq!(folder.path("").read_dir().unwrap().count(), 3);
}

#[test]
fn check_tells_whether_a_file_is_current() {
    let status =
        |folder: &Folder| folder.run(&["generate", "rules.l", "-o", "it.rs", "--check"]).status;
    let folder = Folder::new().with("rules.l", RULES);
    assert_eq!((status(&folder), folder.path("it.rs").exists()), (1, false));
    let current = folder.run(&["generate", "rules.l"]).stdout;
    let folder = folder.with("it.rs", current.replace('\n', "\r\n"));
    assert_eq!(status(&folder), 0);
    assert_eq!(status(&folder.with("rules.l", RULES.replace('z', "y"))), 1);
}

#[test]
fn warnings_do_not_change_the_status() {
    let run = Folder::new().pipe(&["check"], format!("{RULES}if If"));
    assert!(run.status == 0 && run.stdout.contains("states: 3\nclasses: 3\n"), "{run:?}");
    assert!(run.stderr.contains("<stdin>:4:1") && !run.stderr.contains('\x1b'), "{run:?}");
}

#[test]
fn the_flag_overrides_the_limit_of_the_file() {
    let folder = Folder::new().with("rules.l", "%option states=20\n%%\n[ab]*a[ab]{6} A");
    let run = folder.run(&["check", "rules.l"]);
    assert!(run.status == 2 && run.stderr.contains("the limit `states` is 20"), "{run:?}");
    assert_eq!(folder.run(&["check", "rules.l", "--limit", "states=200"]).status, 0);
}
