//! What follows the pattern in `#[token(…)]`, `#[regex(…)]` and `skip(…)`.

use automata_core::CollectVec;
use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;

use crate::attributes::{Argument, Report, Settings, Text, Value};
use crate::regex::Case;
use crate::spec::{CloserKind, Context, ModeChange, ModeId};

pub(super) const EXAMPLES: &[(&str, &str)] = &[
    ("priority", "priority = 3"),
    ("ignore", "ignore(case)` or `ignore(ascii_case)"),
    ("allow", "allow(shadowed)` or `allow(empty)"),
    ("callback", "callback = |lex| lex.slice().len()"),
    ("mode", "mode = Quoted`, `mode(Initial, Quoted)` or `mode(*)"),
    ("push", "push = Quoted"),
    ("pop", "pop"),
    ("begin", "begin = Quoted"),
    ("followed_by", r#"followed_by = r"\s*\(""#),
    ("not_followed_by", r#"not_followed_by = "[0-9]""#),
    ("preceded_by", r#"preceded_by = "[a-z)]""#),
    ("not_preceded_by", r#"not_preceded_by = "[a-z)]""#),
    ("until", r#"until = "-->""#),
    ("up_to", r#"up_to = "<%""#),
    ("nested", r#"nested = r"\*/""#),
];

/// The options of `#[eof(…)]`.
const AT_END: &[&str] = &["mode", "callback"];

#[derive(Default)]
pub(super) struct RuleOptions {
    pub(super) callback: Option<TokenStream>,
    pub(super) priority: Option<usize>,
    pub(super) case: Option<Case>,
    pub(super) allow_shadowed: bool,
    pub(super) allow_empty: bool,
    /// `None` for the default. It is empty if every name was unknown.
    pub(super) modes: Option<Vec<ModeId>>,
    pub(super) change: Option<ModeChange>,
    pub(super) followed_by: Option<Text>,
    pub(super) contexts: Vec<(Context, Text)>,
    pub(super) closer: Option<(CloserKind, Text)>,
}

impl RuleOptions {
    pub(super) fn read(arguments: &[Argument], modes: &[String], report: &mut Report) -> Self {
        Self::read_among(EXAMPLES, arguments, modes, report)
    }

    /// The options of a rule for the end of the input.
    pub(super) fn read_at_end(
        arguments: &[Argument],
        modes: &[String],
        report: &mut Report,
    ) -> Self {
        let mut examples = EXAMPLES.to_vec();
        examples.retain(|(name, _)| AT_END.contains(name));
        Self::read_among(&examples, arguments, modes, report)
    }

    fn read_among(
        examples: &[(&'static str, &'static str)],
        arguments: &[Argument],
        modes: &[String],
        report: &mut Report,
    ) -> Self {
        let mut options = Self::default();
        let mut seen = Vec::new();
        for argument in arguments {
            if argument.is_callback(EXAMPLES) {
                options.set_callback(argument.to_token_stream(), report);
                continue;
            }
            Settings::read_option(
                argument,
                examples,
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
            ("ignore", value) => self.case = Some(case_of(&value)?),
            ("allow", value) => {
                for word in value.names()? {
                    match word.to_string().as_str() {
                        "shadowed" => self.allow_shadowed = true,
                        "empty" => self.allow_empty = true,
                        _ => return None,
                    }
                }
            }
            ("callback", Value::Assigned(callback)) if !callback.is_empty() => {
                self.set_callback(callback, report)
            }
            ("mode", Value::List(list))
                if list.len() == 1 && list[0].to_token_stream().to_string() == "*" =>
            {
                self.modes = Some((0..modes.len()).map(ModeId::new).collect_vec());
            }
            ("mode", value) => {
                let names = value.names().or_else(|| Some(vec![value.assigned()?]))?;
                self.modes =
                    Some(names.iter().filter_map(|name| mode(name, modes, report)).collect_vec());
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
            (_, value) => {
                let text = Text::new(&value.assigned()?, report)?;
                match CloserKind::named(name) {
                    Some(kind) => self.set_closer((kind, text), argument, report),
                    None => self.contexts.push((Context::named(name)?, text)),
                }
            }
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

    fn set_closer(&mut self, closer: (CloserKind, Text), argument: &Argument, report: &mut Report) {
        if self.closer.replace(closer).is_some() {
            let help = "keep one of `until`, `up_to` and `nested`";
            report.error(argument, "this rule has a closer already", help);
        }
    }

    fn set_change(&mut self, change: ModeChange, argument: &Argument, report: &mut Report) {
        if self.change.replace(change).is_some() {
            let help = "keep one of `push`, `pop` and `begin`; a callback can do more";
            report.error(argument, "this rule changes the mode already", help);
        }
    }
}

/// What `ignore(…)` asks for.
pub(super) fn case_of(value: &Value) -> Option<Case> {
    let [word] = &value.names()?[..] else { return None };
    Case::named(&word.to_string())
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
