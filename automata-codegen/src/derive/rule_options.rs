//! What follows the pattern in `#[token(…)]`, `#[regex(…)]` and `skip(…)`.

use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;

use crate::attributes::{Argument, Report, Settings, Text, Value};
use crate::spec::{ModeChange, ModeId};

const EXAMPLES: &[(&str, &str)] = &[
    ("priority", "priority = 3"),
    ("ignore", "ignore(case)"),
    ("allow", "allow(shadowed)"),
    ("callback", "callback = |lex| lex.slice().len()"),
    ("mode", "mode = Quoted` or `mode(Initial, Quoted)"),
    ("push", "push = Quoted"),
    ("pop", "pop"),
    ("begin", "begin = Quoted"),
    ("followed_by", r#"followed_by = r"\s*\(""#),
    ("not_followed_by", r#"not_followed_by = "[0-9]""#),
];

#[derive(Default)]
pub(super) struct RuleOptions {
    pub(super) callback: Option<TokenStream>,
    pub(super) priority: Option<usize>,
    pub(super) ignore_case: bool,
    pub(super) allow_shadowed: bool,
    /// `None` for the default. It is empty if every name was unknown.
    pub(super) modes: Option<Vec<ModeId>>,
    pub(super) change: Option<ModeChange>,
    pub(super) followed_by: Option<Text>,
    pub(super) not_followed_by: Option<Text>,
}

impl RuleOptions {
    pub(super) fn read(arguments: &[Argument], modes: &[String], report: &mut Report) -> Self {
        let mut options = Self::default();
        let mut seen = Vec::new();
        for argument in arguments {
            if argument.is_callback(EXAMPLES) {
                options.set_callback(argument.to_token_stream(), report);
                continue;
            }
            Settings::read_option(
                argument,
                EXAMPLES,
                &mut seen,
                report,
                &mut |name, value, report| options.set(argument, name, value, modes, report),
            );
        }
        options
    }

    fn set(
        &mut self,
        argument: &Argument,
        name: &str,
        value: Value,
        modes: &[String],
        report: &mut Report,
    ) -> Option<()> {
        match (name, value) {
            ("priority", value) => self.priority = Some(value.number()?),
            ("ignore", value) if value.is_word("case") => self.ignore_case = true,
            ("allow", value) if value.is_word("shadowed") => self.allow_shadowed = true,
            ("callback", Value::Assigned(callback)) if !callback.is_empty() => {
                self.set_callback(callback, report)
            }
            ("mode", value) => {
                let names = value.names().or_else(|| Some(vec![value.assigned()?]))?;
                self.modes =
                    Some(names.iter().filter_map(|name| mode(name, modes, report)).collect());
            }
            ("push" | "begin", value) => {
                let change = if name == "push" { ModeChange::Push } else { ModeChange::Begin };
                if let Some(mode) = mode(&value.assigned()?, modes, report) {
                    self.set_change(change(mode), argument, report);
                }
            }
            ("pop", Value::None) => self.set_change(ModeChange::Pop, argument, report),
            ("followed_by", value) => {
                self.followed_by = Some(Text::new(&value.assigned()?, report)?)
            }
            ("not_followed_by", value) => {
                self.not_followed_by = Some(Text::new(&value.assigned()?, report)?)
            }
            _ => return None,
        }
        Some(())
    }

    fn set_callback(&mut self, callback: TokenStream, report: &mut Report) {
        match self.callback {
            Some(_) => report.error(
                &callback,
                "this rule has a callback already",
                "call one from the other",
            ),
            None => self.callback = Some(callback),
        }
    }

    fn set_change(&mut self, change: ModeChange, argument: &Argument, report: &mut Report) {
        if self.change.replace(change).is_some() {
            let help = "keep one of `push`, `pop` and `begin`; a callback can do more";
            report.error(argument, "this rule changes the mode already", help);
        }
    }
}

fn mode(name: &Ident, modes: &[String], report: &mut Report) -> Option<ModeId> {
    let found = modes.iter().position(|mode| name == mode).map(ModeId::new);
    if found.is_none() && modes.len() == 1 {
        report.error(
            name,
            format!("unknown mode `{name}`"),
            format!("declare it with `#[lexer(modes({name}))]`"),
        );
    } else if found.is_none() {
        report.unknown(name, "mode", &name.to_string(), modes);
    }
    found
}
