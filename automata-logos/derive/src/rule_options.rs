//! What follows the pattern in `#[token(…)]`, `#[regex(…)]` and `skip(…)`.

use automata_codegen::attributes::{self, Argument, Report, Settings, Value};
use automata_codegen::rust_syntax::tokens::{ends_in, refilled};
use automata_codegen::rust_syntax::{Attribute, Form};
use proc_macro2::{Delimiter, Punct, Spacing, TokenStream, TokenTree};
use quote::ToTokens;

use crate::callback::Callback;

const EXAMPLES: &[(&str, &str)] = &[
    ("priority", "priority = 3"),
    ("callback", "callback = |lex| lex.slice().len()"),
    ("ignore", "ignore(case)` or `ignore(ascii_case)"),
    ("allow_greedy", "allow_greedy = true"),
];

#[derive(Default)]
pub(crate) struct RuleOptions {
    pub(crate) callback: Option<Callback>,
    pub(crate) priority: Option<usize>,
    pub(crate) ignore_case: bool,
    pub(crate) ignore_ascii_case: bool,
}

impl RuleOptions {
    pub(crate) fn read(arguments: &[Argument], report: &mut Report) -> Self {
        let mut options = Self::default();
        let mut seen = Vec::new();
        let mut named = arguments;
        if let [first, rest @ ..] = arguments
            && first.is_callback(EXAMPLES)
        {
            options.callback = Callback::new(first.to_token_stream());
            seen.push("callback");
            named = rest;
        }
        for argument in named {
            Settings::read_option(argument, EXAMPLES, &mut seen, report, &mut |name, value, _| {
                options.set(name, value)
            });
        }
        options
    }

    fn set(&mut self, name: &str, value: Value) -> Option<()> {
        match (name, value) {
            ("priority", value) => self.priority = Some(value.number()?),
            ("callback", Value::Assigned(callback)) => {
                self.callback = Some(Callback::new(callback)?)
            }
            ("allow_greedy", value) => _ = value.truth()?,
            ("ignore", value) => {
                for flag in value.names()? {
                    match flag.to_string().as_str() {
                        "case" => self.ignore_case = true,
                        "ascii_case" => self.ignore_ascii_case = true,
                        _ => return None,
                    }
                }
            }
            _ => return None,
        }
        Some(())
    }
}

/// The arguments of `attribute`. Logos takes no comma after a list such as `ignore(case)`, so
/// none is needed there.
pub(crate) fn arguments_of(
    attribute: &Attribute,
    example: &str,
    report: &mut Report,
) -> Option<Vec<Argument>> {
    match &attribute.form {
        Form::List(list) => Some(attributes::arguments(with_commas(list.clone()))),
        _ => attributes::arguments_of(attribute, example, report),
    }
}

fn with_commas(tokens: TokenStream) -> TokenStream {
    let mut written: Vec<TokenTree> = Vec::new();
    for token in tokens {
        match token {
            TokenTree::Group(list)
                if list.delimiter() == Delimiter::Parenthesis && ends_in_name_of_list(&written) =>
            {
                let separated = refilled(&list, with_commas(list.stream()));
                written.extend([separated, Punct::new(',', Spacing::Alone).into()]);
            }
            token => written.push(token),
        }
    }
    written.into_iter().collect()
}

/// Whether the last argument so far is just the name of an option that takes a list.
fn ends_in_name_of_list(tokens: &[TokenTree]) -> bool {
    let [before @ .., TokenTree::Ident(name)] = tokens else { return false };
    (before.is_empty() || ends_in(before, &[',']))
        && ["skip", "error", "ignore"].iter().any(|list| name == list)
}
