//! `#[lexer(…)]` on the enum.

use automata_core::Alphabet;
use proc_macro2::{Ident, TokenStream};
use quote::format_ident;

use super::rule_options::case_of;
use crate::attributes::{Argument, ErrorOption, GenericOptions, Report, Settings, Value};
use crate::regex::Case;
use crate::rust_syntax::Attribute;
use crate::spec::DEEPEST_STACK;

const EXAMPLES: &[(&str, &str)] = &[
    ("skip", r#"skip r"[ \t]+"` or `skip("//.*", priority = 3)"#),
    ("more", r#"more("'", push = Quoted)"#),
    ("eof", "eof(mode = Quoted)"),
    ("ignore", "ignore(case)` or `ignore(ascii_case)"),
    ("error", "error = MyError` or `error(MyError, callback)"),
    ("extras", "extras = MyState"),
    ("lifetime", "lifetime = 'a` or `lifetime = none"),
    ("type", "type S = &str"),
    ("bytes", "bytes"),
    ("modes", "modes(Quoted, Comment)"),
    ("depth", "depth = 32"),
    ("stream", "stream"),
    ("kinds", "kinds"),
];

pub(super) struct LexerOptions {
    /// The arguments of each `skip`.
    pub(super) skips: Vec<Vec<Argument>>,
    /// The arguments of each `more`.
    pub(super) mores: Vec<Vec<Argument>>,
    /// The arguments of each `eof`, which drops what `more` has gathered.
    pub(super) ends: Vec<Vec<Argument>>,
    /// For the rules that have no `ignore` of their own.
    pub(super) case: Case,
    pub(super) error: Option<TokenStream>,
    pub(super) error_callback: Option<TokenStream>,
    pub(super) generics: GenericOptions,
    pub(super) extras: Option<TokenStream>,
    pub(super) alphabet: Alphabet,
    pub(super) modes: Vec<Ident>,
    pub(super) depth: Option<usize>,
    pub(super) stream: bool,
    pub(super) kinds: bool,
}

impl LexerOptions {
    pub(super) fn read(attributes: &[Attribute], report: &mut Report) -> (Self, Settings) {
        let mut options = Self {
            skips: Vec::new(),
            mores: Vec::new(),
            ends: Vec::new(),
            case: Case::Exact,
            error: None,
            error_callback: None,
            generics: GenericOptions::default(),
            extras: None,
            alphabet: Alphabet::Chars,
            modes: vec![format_ident!("Initial")],
            depth: None,
            stream: false,
            kinds: false,
        };
        let settings = Settings::read(attributes, EXAMPLES, report, &mut |name, value, report| {
            options.set(name, value, report)
        });
        (options, settings)
    }

    fn set(&mut self, name: &str, value: Value, report: &mut Report) -> Option<()> {
        match (name, value) {
            ("skip", Value::Following(pattern)) => self.skips.push(vec![pattern]),
            ("skip", Value::List(arguments)) if !arguments.is_empty() => self.skips.push(arguments),
            ("more", Value::Following(pattern)) => self.mores.push(vec![pattern]),
            ("more", Value::List(arguments)) if !arguments.is_empty() => self.mores.push(arguments),
            ("eof", Value::List(arguments)) if !arguments.is_empty() => self.ends.push(arguments),
            ("ignore", value) => self.case = case_of(&value)?,
            ("error", value) => {
                let ErrorOption { ty, callback } = ErrorOption::read(&value)?;
                (self.error, self.error_callback) = (Some(ty), callback);
            }
            ("lifetime" | "type", value) => self.generics.read(name, value, report)?,
            ("extras", value) => self.extras = Some(value.assigned_type()?),
            ("bytes", Value::None) => self.alphabet = Alphabet::Bytes,
            ("stream", Value::None) => self.stream = true,
            ("kinds", Value::None) => self.kinds = true,
            ("modes", value) => {
                value.names()?.into_iter().for_each(|mode| self.add_mode(mode, report))
            }
            ("depth", ref value @ Value::Assigned(ref tokens)) => match value.number()? {
                depth @ ..=DEEPEST_STACK => self.depth = Some(depth),
                _ => report.error(
                    tokens,
                    format!("`depth` can be at most {DEEPEST_STACK}"),
                    "without `depth`, the stack grows as needed",
                ),
            },
            _ => return None,
        }
        Some(())
    }

    fn add_mode(&mut self, mode: Ident, report: &mut Report) {
        if self.modes.contains(&mode) {
            report.error(
                &mode,
                format!("there is already a mode `{mode}`"),
                "list each mode once, and leave out `Initial`",
            );
        } else {
            self.modes.push(mode);
        }
    }
}
