//! `show`, `trace`, `equiv`, `combine`, `convert`, `find` and `replace`.

mod compare;
#[cfg(unix)]
mod docs;
mod notation;
mod pictures;
mod search;
mod show;
mod trace;

use crate::support::{Folder, Run};

pub(crate) const DOOR: &str = "<States>\nlocked\nopen\n</States>\n<StartState>\nlocked\n</StartState>\n\
                    <FinalStates>\nlocked\n</FinalStates>\n\
                    <Transitions>\nlocked coin open\nopen push locked\n</Transitions>\n";

const DOOR_GRAMMAR: &str = "[Start]\nDoor\n[Terminals]\ncoin\npush\n[NonTerminals]\nDoor\n\
                            [Productions]\nDoor --> coin push Door\nDoor --> <epsilon>\n";

pub(crate) const RULES: &str = r#"%x COMMENT
%%
" "+                  skip
"if"                  If
[0-9]+("."[0-9]+)?    Number
[a-z]+/"("            Call allow(shadowed)
[a-z]+                Name
".."                  Range
"("                   Open
<INITIAL,COMMENT>"{"  skip push(COMMENT)
<*>"}"                skip pop
<COMMENT>.            skip
"#;

fn samples() -> Folder {
    Folder::new().with("door.fsa", DOOR).with("door.grammar", DOOR_GRAMMAR).with("rules.l", RULES)
}

impl Run {
    /// What was printed by a run that ended with `status`, and had nothing to complain of.
    #[track_caller]
    fn printed(self, status: i32) -> String {
        assert_eq!((self.status, self.stderr.as_str()), (status, ""), "{}", self.stdout);
        self.stdout
    }

    #[track_caller]
    fn assert_refused(&self, causes: &[&str]) {
        assert_eq!((self.status, self.stdout.as_str()), (2, ""), "{}", self.stderr);
        assert!(causes.iter().all(|cause| self.stderr.contains(cause)), "{}", self.stderr);
    }
}
