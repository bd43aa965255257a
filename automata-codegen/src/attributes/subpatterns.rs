//! Subpatterns: `(?&name)` stands for a definition, written out as text so that the flags in
//! force apply to it.

use std::convert::Infallible;
use std::ops::Range;
use std::rc::Rc;

use automata_core::{CollectVec, Distinct, Limit, LimitError, Limits};
use proc_macro2::Ident;
use regex_syntax::ast::{self, Ast, ClassSetItem};

use super::{Report, Text};
use crate::problem::{Place, Problem, SourceId};
use crate::regex::Fault;

/// A byte of text can stand for a whole Unicode class, so text is held to a part of the limit.
const SIZE_PER_BYTE: usize = 4;

/// The definitions of one lexer.
#[derive(Default)]
pub struct Subpatterns {
    /// In the order in which they were written.
    names: Distinct<String>,
    /// By the number of a name.
    definitions: Vec<Definition>,
    /// The numbers of the definitions being written out, the outermost first.
    open: Vec<usize>,
    is_textual: bool,
    /// Whether a textual reference takes `(?u)` or `(?-u)` from where it stands.
    inherits_unicode: bool,
}

struct Definition {
    text: Text,
    /// Once it has been tried: the result, or `None` if an error was reported.
    expanded: Option<Option<Rc<Expanded>>>,
}

/// A regex without references.
#[derive(Default)]
pub(super) struct Expanded {
    pub(super) text: String,
    /// Where each stretch of `text` begins, and the source and offset that it came from.
    origins: Vec<(usize, SourceId, usize)>,
}

struct Reference {
    /// Of the whole `(?&name)`.
    range: Range<usize>,
    in_class: bool,
}

impl Subpatterns {
    /// Subpatterns as logos has them: a reference is replaced by a group wherever it stands, even
    /// in a class, and `(?u)` or `(?-u)` around it has no effect on it.
    pub fn textual() -> Self {
        Self { is_textual: true, ..Self::default() }
    }

    /// From now on, `(?u)` or `(?-u)` around a textual reference applies to it, as up to logos 0.15.
    pub fn inherit_unicode(&mut self) {
        self.inherits_unicode = true;
        self.definitions.iter_mut().for_each(|definition| definition.expanded = None);
    }

    /// Adds a definition. It may refer to later ones.
    pub fn define(&mut self, name: &Ident, text: Text, report: &mut Report) {
        if self.names.insert(name.to_string().trim_start_matches("r#").to_owned()) {
            self.definitions.push(Definition { text, expanded: None });
        } else {
            report.error(
                name,
                format!("the subpattern `{name}` is defined twice"),
                "rename or remove one of them",
            );
        }
    }

    /// Reports what is wrong with any definition, used or not.
    pub fn check(&mut self, limits: &Limits, report: &mut Report) {
        for number in 0..self.definitions.len() {
            self.definition(number, limits, report);
        }
    }

    /// `text` with its references written out, unless one of them is faulty.
    pub fn written_out(&mut self, text: &Text, limits: &Limits) -> Option<String> {
        Some(self.expand(text, limits, &mut Report::default())?.text)
    }

    /// `text` with its references written out. If that fails, `report` says why.
    pub(super) fn expand(
        &mut self,
        text: &Text,
        limits: &Limits,
        report: &mut Report,
    ) -> Option<Expanded> {
        let at = |range| Place { range, ..text.place.clone() };
        let references = if self.is_textual {
            textual_references(&text.regex)
        } else {
            references(&text.regex, limits)
                .map_err(|fault| {
                    let place = at(fault.error.range.clone());
                    report.add(fault.into_problem(place, report.syntax))
                })
                .ok()?
        };

        let mut expanded = Expanded::default();
        let (mut done, mut is_whole) = (0, true);
        for reference in references {
            expanded.copy(text, done..reference.range.start);
            done = reference.range.end;
            let place = at(Some(reference.range.clone()));
            match self.insert(&mut expanded, text, &reference, &place, limits, report) {
                Ok(found) => is_whole &= found,
                Err(error) => {
                    report.add(Fault::from(error).into_problem(text.place.clone(), report.syntax));
                    return None;
                }
            }
        }
        expanded.copy(text, done..text.regex.len());
        is_whole.then_some(expanded)
    }

    /// Appends what `reference` stands for, or reports why not and returns `false`.
    fn insert(
        &mut self,
        expanded: &mut Expanded,
        text: &Text,
        reference: &Reference,
        place: &Place,
        limits: &Limits,
        report: &mut Report,
    ) -> Result<bool, LimitError> {
        let name =
            &text.regex[reference.range.start + "(?&".len()..reference.range.end - ")".len()];
        let Some(number) = self.usable(name, place, report) else { return Ok(false) };
        limits.check(Limit::Nesting, self.open.len() + 1)?;
        let Some(inner) = self.definition(number, limits, report) else { return Ok(false) };
        limits
            .check(Limit::PatternSize, SIZE_PER_BYTE * (expanded.text.len() + inner.text.len()))?;

        if self.is_textual {
            let open = match self.definitions[number].text.is_unicode {
                _ if self.inherits_unicode => "(?:",
                true => "(?u:",
                false => "(?-u:",
            };
            expanded.wrap(open, &inner, 0..inner.text.len(), ")");
        } else if !reference.in_class {
            let flags = match (self.definitions[number].text.is_unicode, text.is_unicode) {
                (true, false) => "u",
                (false, true) => "-u",
                _ => "",
            };
            // A line break, which `(?x)` makes harmless, ends any comment that it may end in.
            let close = if inner.text.contains('#') { "(?x)\n)" } else { ")" };
            expanded.wrap(&format!("(?{flags}:"), &inner, 0..inner.text.len(), close);
        } else if let Some(class) = class_of(&inner.text) {
            expanded.wrap("[", &inner, class, "]");
        } else {
            let problem =
                Problem::error(place.clone(), format!("the subpattern `{name}` is not a class"));
            report.add(
                problem.help("only a class such as `[a-z]` can stand inside another; else use `|`"),
            );
            return Ok(false);
        }
        Ok(true)
    }

    /// The number of the definition of `name`, if there is one and it is not being written out.
    fn usable(&self, name: &str, place: &Place, report: &mut Report) -> Option<usize> {
        let (names, error) = (self.names.values(), |text| Problem::error(place.clone(), text));
        let Some(number) = self.names.find(&name.to_owned()) else {
            let help = format!("define it with `subpattern {name} = \"…\"`");
            let problem = error(format!("unknown subpattern `{name}`")).help(help);
            report.add(problem.suggest(name, names));
            return None;
        };
        let Some(first) = self.open.iter().position(|&open| open == number) else {
            return Some(number);
        };
        let mut message = format!("the subpattern `{name}` contains itself: ");
        self.open[first..].iter().for_each(|&open| message += &format!("`{}` → ", names[open]));
        let problem = error(format!("{message}`{name}`"));
        report.add(problem.help("a regex cannot recurse; for nesting, use modes"));
        None
    }

    fn definition(
        &mut self,
        number: usize,
        limits: &Limits,
        report: &mut Report,
    ) -> Option<Rc<Expanded>> {
        let definition = &self.definitions[number];
        if let Some(known) = &definition.expanded {
            return known.clone();
        }
        let text = definition.text.clone();
        self.open.push(number);
        let expanded = self.expand(&text, limits, report).map(Rc::new);
        self.open.pop();
        self.definitions[number].expanded.insert(expanded).clone()
    }
}

impl Expanded {
    fn copy(&mut self, from: &Text, range: Range<usize>) {
        self.origins.push((self.text.len(), from.place.source, range.start));
        self.text.push_str(&from.regex[range]);
    }

    fn wrap(&mut self, open: &str, inner: &Self, range: Range<usize>, close: &str) {
        self.text.push_str(open);
        for &(begins, source, offset) in inner.origins.iter().filter(|origin| origin.0 < range.end)
        {
            let cut = range.start.saturating_sub(begins);
            self.origins.push((self.text.len() + begins + cut - range.start, source, offset + cut));
        }
        self.text.push_str(&inner.text[range]);
        self.text.push_str(close);
    }

    /// Where a range of the text was written.
    pub(super) fn place_of(&self, range: Range<usize>) -> Place {
        let (begins, source, offset) =
            self.origins[self.origins.partition_point(|origin| origin.0 <= range.start) - 1];
        let start = offset + range.start - begins;
        Place { source, range: Some(start..start + range.len()) }
    }
}

/// The name in the reference that `text` begins with.
fn referred_name(text: &str) -> Option<&str> {
    let rest = text.strip_prefix("(?&")?;
    let name = &rest[..rest.find(|c: char| !c.is_alphanumeric() && c != '_')?];
    (!name.is_empty() && rest[name.len()..].starts_with(')')).then_some(name)
}

/// Finds all that looks like a reference.
fn textual_references(regex: &str) -> Vec<Reference> {
    let reference = |(start, _)| {
        let length = referred_name(&regex[start..])?.len() + "(?&)".len();
        Some(Reference { range: start..start + length, in_class: false })
    };
    regex.match_indices("(?&").filter_map(reference).collect_vec()
}

/// Finds the references, and checks the syntax around them. Each is masked as `\p{name}`, which
/// is as long and may stand in a class too, so that the parser tells where it stands.
fn references(regex: &str, limits: &Limits) -> Result<Vec<Reference>, Fault> {
    let mut masked = String::with_capacity(regex.len());
    while let Some(first) = regex[masked.len()..].chars().next() {
        let rest = &regex[masked.len()..];
        match referred_name(rest) {
            Some(name) => masked.extend([r"\p{", name, "}"]),
            None => masked.extend(rest.chars().take(if first == '\\' { 2 } else { 1 })),
        }
    }
    let mut parser =
        ast::parse::ParserBuilder::new().nest_limit(limits.get(Limit::Nesting) as u32).build();
    let tree = parser.parse(&masked).map_err(|error| Fault::of_parser(&error.into(), limits))?;
    let Ok(found) = ast::visit(&tree, Finder { regex, found: Vec::new() });
    Ok(found)
}

struct Finder<'r> {
    regex: &'r str,
    found: Vec<Reference>,
}

impl Finder<'_> {
    fn note(&mut self, class: &ast::ClassUnicode, in_class: bool) {
        let start = class.span.start.offset;
        if let Some(length) =
            self.regex[start..].strip_prefix("(?&").and_then(|rest| rest.find(')'))
        {
            self.found.push(Reference { range: start..start + length + "(?&)".len(), in_class });
        }
    }
}

impl ast::Visitor for Finder<'_> {
    type Output = Vec<Reference>;
    type Err = Infallible;

    fn finish(self) -> Result<Self::Output, Infallible> {
        Ok(self.found)
    }

    fn visit_pre(&mut self, node: &Ast) -> Result<(), Infallible> {
        if let Ast::ClassUnicode(class) = node {
            self.note(class, false);
        }
        Ok(())
    }

    fn visit_class_set_item_pre(&mut self, item: &ClassSetItem) -> Result<(), Infallible> {
        if let ClassSetItem::Unicode(class) = item {
            self.note(class, true);
        }
        Ok(())
    }
}

/// The part of `regex` that is a class or one character, if all else is plain groups.
fn class_of(regex: &str) -> Option<Range<usize>> {
    let tree = ast::parse::Parser::new().parse(regex).ok()?;
    let mut node = &tree;
    loop {
        match node {
            Ast::Group(group) if group.flags().is_none_or(|flags| flags.items.is_empty()) => {
                node = &group.ast
            }
            Ast::ClassBracketed(_) | Ast::ClassPerl(_) | Ast::ClassUnicode(_) | Ast::Literal(_) => {
                return Some(node.span().start.offset..node.span().end.offset);
            }
            _ => return None,
        }
    }
}
