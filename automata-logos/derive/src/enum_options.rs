//! `#[logos(…)]` on the enum.

use automata_codegen::attributes::{
    Argument, ErrorOption, GenericOptions, Report, Settings, Subpatterns, Value, alphabet_of,
};
use automata_codegen::rust_syntax::Attribute;
use automata_core::Alphabet;
use proc_macro2::TokenStream;
use quote::quote;

use crate::callback::Callback;
use crate::dialect::Declared;
use crate::rule_options::arguments_of;

const EXAMPLES: &[(&str, &str)] = &[
    ("skip", r#"skip r"[ \t]+"` or `skip("//.*", priority = 3)"#),
    ("subpattern", r#"subpattern digits = "[0-9]+""#),
    ("error", "error = MyError` or `error(MyError, callback)"),
    ("extras", "extras = MyState"),
    ("utf8", "utf8 = false"),
    ("source", "source = [u8]` or `source = str"),
    ("lifetime", "lifetime = 'a` or `lifetime = none"),
    ("type", "type T = u32"),
    ("crate", "crate = path::to::logos"),
    ("export_dir", r#"export_dir = "graphs""#),
    ("limit", "limit(states = 1_000_000)"),
];

pub(crate) struct EnumOptions {
    /// The arguments of each `skip`.
    pub(crate) skips: Vec<Vec<Argument>>,
    pub(crate) error: TokenStream,
    pub(crate) error_callback: Option<Callback>,
    pub(crate) extras: TokenStream,
    pub(crate) input: Declared,
    pub(crate) export_dir: Option<String>,
    pub(crate) generics: GenericOptions,
    pub(crate) settings: Settings,
}

impl EnumOptions {
    pub(crate) fn read(attributes: &[Attribute], report: &mut Report) -> Self {
        let mut options = Self {
            skips: Vec::new(),
            error: quote!(()),
            error_callback: None,
            extras: quote!(()),
            input: Declared::Nothing,
            export_dir: None,
            generics: GenericOptions::default(),
            settings: Settings::new(quote!(::logos), Subpatterns::textual()),
        };
        let mut seen = Vec::new();
        for attribute in attributes.iter().filter(|attribute| attribute.is("logos")) {
            for argument in
                arguments_of(attribute, r#"#[logos(skip " ")]"#, report).unwrap_or_default()
            {
                // Macros add a `crate` of their own, and the last one counts.
                seen.retain(|&name| name != "crate");
                Settings::read_option(
                    &argument,
                    EXAMPLES,
                    &mut seen,
                    report,
                    &mut |name, value, report| options.set(name, value, report),
                );
            }
        }
        options
    }

    fn set(&mut self, name: &str, value: Value, report: &mut Report) -> Option<()> {
        match (name, value) {
            ("skip", Value::Following(pattern)) => self.skips.push(vec![pattern]),
            ("skip", Value::List(arguments)) if !arguments.is_empty() => self.skips.push(arguments),
            ("error", value) => {
                let ErrorOption { ty, callback } = ErrorOption::read(&value)?;
                (self.error, self.error_callback) = (ty, callback.and_then(Callback::new));
            }
            ("extras", value) => self.extras = value.assigned_type()?,
            ("utf8", value) => self.input = Declared::Utf8(value.truth()?),
            ("source", value) => {
                self.input = Declared::Source {
                    is_text: alphabet_of(&value.assigned()?)? == Alphabet::Chars,
                }
            }
            ("lifetime" | "type", value) => self.generics.read(name, value, report)?,
            ("export_dir", value) => self.export_dir = Some(value.text()?),
            (_, value) => self.settings.read_shared(name, value, report)?,
        }
        Some(())
    }
}
