//! Problems as compiler errors and warnings.

use std::ops::Range;

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use crate::problem::{Place, Problem, Severity, SourceId};
use crate::spec::Syntax;

/// The characters of a pattern that are shown on each side of a fault.
const CONTEXT: usize = 40;

/// The problems of one macro call, and the places that they can point at.
#[derive(Default)]
pub struct Report {
    pub(super) syntax: Syntax,
    sources: Vec<Source>,
    /// In the order in which they were found.
    pub problems: Vec<Problem>,
}

struct Source {
    /// Stable Rust cannot join spans, but an error that begins at one and ends at another covers both.
    first: Span,
    last: Span,
    /// The value of a literal, which a range is a part of.
    text: String,
}

impl Report {
    /// An empty report, whose advice is worded for `syntax`.
    pub fn new(syntax: Syntax) -> Self {
        Self { syntax, ..Self::default() }
    }

    /// The place of `tokens`.
    pub fn place(&mut self, tokens: &dyn ToTokens) -> Place {
        self.place_of_text(tokens, String::new())
    }

    /// The place of a literal whose value is `text`.
    pub fn place_of_text(&mut self, tokens: &dyn ToTokens, text: String) -> Place {
        let mut spans = tokens.to_token_stream().into_iter().map(|token| token.span());
        let first = spans.next().unwrap_or_else(Span::call_site);
        self.sources.push(Source { first, last: spans.last().unwrap_or(first), text });
        Place { source: SourceId::new(self.sources.len() - 1), range: None }
    }

    /// Adds a problem, unless it is known already.
    pub fn add(&mut self, problem: Problem) {
        if !self.problems.contains(&problem) {
            self.problems.push(problem);
        }
    }

    /// Adds an error at `tokens`, with what to do about it.
    pub fn error(
        &mut self,
        tokens: &dyn ToTokens,
        message: impl Into<String>,
        help: impl Into<String>,
    ) {
        let problem = Problem::error(self.place(tokens), message).help(help);
        self.add(problem);
    }

    /// Adds the error that `name` is no known `kind` of thing.
    pub fn unknown(
        &mut self,
        tokens: &dyn ToTokens,
        kind: &str,
        name: &str,
        known: &[impl AsRef<str>],
    ) {
        let problem = Problem::error(self.place(tokens), format!("unknown {kind} `{name}`"));
        self.add(problem.suggest(name, known));
    }

    /// Whether any problem is an error.
    pub fn has_errors(&self) -> bool {
        self.problems.iter().any(Problem::is_error)
    }

    /// Items that make the compiler show every problem.
    pub fn into_items(self) -> TokenStream {
        let mut items = TokenStream::new();
        for problem in &self.problems {
            let (source, text) = (&self.sources[problem.place.source.index()], self.text(problem));
            if !problem.is_error() {
                if problem.severity == Severity::Notice {
                    items.extend(quote!(#[warn(warnings, deprecated)]));
                }
                items.extend(warning(source, &text));
                continue;
            }
            items.extend(error(source, &text));
            for (place, text) in &problem.related {
                items.extend(error(&self.sources[place.source.index()], text));
            }
        }
        items
    }

    fn text(&self, Problem { message, place, notes, help, .. }: &Problem) -> String {
        let mut lines = vec![message.clone()];
        lines.extend(
            place
                .range
                .clone()
                .and_then(|range| excerpt(&self.sources[place.source.index()].text, range)),
        );
        lines.extend(notes.iter().map(|note| format!("note: {note}")));
        lines.extend(help.iter().map(|help| format!("help: {help}")));
        lines.join("\n")
    }
}

/// Shows a part of a literal, which stable Rust has no span for.
fn excerpt(text: &str, range: Range<usize>) -> Option<String> {
    let (before, fault, after) =
        (text.get(..range.start)?, text.get(range.clone())?, text.get(range.end..)?);
    let shown = |text: &str, skip: usize| -> String {
        text.chars()
            .skip(skip)
            .take(CONTEXT)
            .map(|c| if c.is_control() { ' ' } else { c })
            .collect()
    };
    let hidden = before.chars().count().saturating_sub(CONTEXT);
    let before = format!("{}{}", if hidden > 0 { "…" } else { "" }, shown(before, hidden));
    let after = if fault.chars().count() > CONTEXT { "…".to_owned() } else { shown(after, 0) };
    let fault = shown(fault, 0);
    let (indent, marks) =
        (" ".repeat(before.chars().count()), "^".repeat(fault.chars().count().max(1)));
    Some(format!("    {before}{fault}{after}\n    {indent}{marks}"))
}

fn error(source: &Source, text: &str) -> TokenStream {
    let path = quote_spanned!(source.first=> ::core::compile_error!);
    let message = quote_spanned!(source.last=> { #text });
    quote!(#path #message)
}

/// On stable Rust, a macro can warn only by using something deprecated.
fn warning(source: &Source, text: &str) -> TokenStream {
    let usage = quote_spanned!(source.first=> WARNING);
    quote! {
        const _: () = {
            #[deprecated(note = #text)]
            const WARNING: () = ();
            #usage
        };
    }
}
