//! What differs between the front ends when a lexer is at fault.

use automata_core::Limit;

use crate::problem::Severity;

/// How a front end words its remedies. The checks know nothing else of it.
#[derive(Clone, Copy, Debug)]
pub struct Advice {
    /// What stands before and after a limit's name where it is set.
    set_limit: [&'static str; 2],
    /// What to do about a rule that never wins.
    pub hidden_rule: &'static str,
    /// How to make a keyword win before some trailing context.
    pub keyword_before_context: &'static str,
    /// How to give a mode rules.
    pub mode_without_rules: &'static str,
    /// What to write in place of a backreference.
    pub backreference: &'static str,
    /// What to write in place of look-ahead.
    pub look_ahead: &'static str,
    /// What to write in place of look-behind.
    pub look_behind: &'static str,
    /// How to match the end of the input, if there is a way.
    pub end_of_input: Option<&'static str>,
    /// How grave it is if a rule matches the empty text without leave.
    pub empty_match: Severity,
}

impl Advice {
    /// Tells how to raise `limit`.
    pub fn how_to_raise(&self, limit: Limit) -> String {
        let [before, after] = self.set_limit;
        format!("simplify it, or raise the limit with `{before}{}{after}`", limit.name())
    }
}

/// What a lexer was written in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Syntax {
    /// Rust attributes.
    #[default]
    Attributes,
    /// The attributes of logos.
    Logos,
    /// A rule file.
    RuleFile,
}

impl Syntax {
    /// The remedies, as they are written in this syntax.
    pub fn advice(self) -> Advice {
        let attributes = Advice {
            set_limit: ["#[lexer(limit(", " = …))]"],
            hidden_rule: "give it a higher `priority`, remove it, or add `allow(shadowed)`",
            keyword_before_context: "give the keyword a second rule, with the same `followed_by`",
            mode_without_rules: "name it in the `mode = …` of a rule, or remove it",
            backreference: r#"only a closer can repeat a group, as in `#[regex("(?<n>#+)", until = r"\k<n>")]`"#,
            look_ahead: "to look ahead, give the rule `followed_by` or `not_followed_by`",
            look_behind: "to look behind, give the rule `preceded_by` or `not_preceded_by`",
            end_of_input: Some("for a token at the end of the input, put `#[eof]` on a variant"),
            empty_match: Severity::Error,
        };
        match self {
            Self::Attributes => attributes,
            Self::Logos => Advice {
                set_limit: ["#[logos(limit(", " = …))]"],
                backreference: "to repeat a group, give the rule a callback that reads `remainder()`",
                look_ahead: "to look ahead, give the rule a callback that reads `remainder()`",
                look_behind: "to look behind, give the rule a callback that reads `source()`",
                end_of_input: None,
                ..attributes
            },
            Self::RuleFile => Advice {
                set_limit: ["%option ", "=…"],
                hidden_rule: "move it further up, since the first rule wins, or remove it",
                keyword_before_context: "give the keyword a second rule, with the same trailing context",
                end_of_input: Some(
                    "for a token at the end of the input, write a rule for `<<EOF>>`",
                ),
                mode_without_rules: "begin a rule with its name in `<…>`, or remove it",
                backreference: r##"only a closer can repeat a group, as in `(?<n>"#"+) Raw until(\k<n>)`"##,
                look_ahead: "to look ahead, write `r/s`, or add `not_followed_by(…)` to the action",
                look_behind: "to look behind, add `preceded_by(…)` or `not_preceded_by(…)` to the action",
                // As in lex.
                empty_match: Severity::Warning,
            },
        }
    }

    /// Tells how to raise `limit`.
    pub fn how_to_raise(self, limit: Limit) -> String {
        self.advice().how_to_raise(limit)
    }
}
