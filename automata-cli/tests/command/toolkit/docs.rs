//! The manual's examples and pictures are what the command prints today.

use crate::docs::{check_page, in_repository};
use crate::support::automata;

#[test]
fn examples_are_current() {
    let pages = [
        "toolkit",
        "regex-to-rust",
        "show-and-trace",
        "compare-and-convert",
        "find-and-replace",
        "notation",
        "pictures",
    ];
    for page in pages {
        check_page(&format!("docs/{page}.md"));
    }
}

#[test]
fn pictures_are_current() {
    for stage in ["nfa", "dfa", "minimal"] {
        let path = format!("docs/images/name-{stage}.svg");
        let args = ["show", "[a-z]([a-z]|[0-9])*", "--stage", stage, "--format", "svg"];
        assert!(
            automata(&args).printed(0) == in_repository(&path),
            "write {path} again with {args:?}"
        );
    }
}
