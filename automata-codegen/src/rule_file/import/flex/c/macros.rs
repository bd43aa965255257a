//! The preprocessor. Which way an `#if` goes is not known, so code is read once for each way.

use std::collections::{BTreeMap, BTreeSet};

use super::code::Code;
use super::constant::{Facts, Term};
use super::tokens::{Tokens, is_name, split, views};
use crate::problem::SourceId;
use crate::rule_file::cursor::{Cursor, Word};

const MOST_READINGS: usize = 64;

/// The most tokens that macros may add to one reading.
const MOST_ADDED: usize = 20_000;

/// Of calls of macros in the arguments of others.
const DEEPEST: usize = 64;

/// Each level costs a pass over what it holds.
const DEEPEST_BRACKETS: i32 = 128;

#[derive(Clone, PartialEq)]
struct Definition<'t> {
    parameters: Option<Vec<&'t str>>,
    body: Vec<&'t str>,
}

#[derive(Clone)]
struct Macro<'t> {
    line: Word<'t>,
    /// All that it may be. `None` is for not being defined.
    definitions: Vec<Option<Definition<'t>>>,
}

/// The macros that a scanner defines.
#[derive(Clone, Default)]
pub(super) struct Macros<'t> {
    known: BTreeMap<&'t str, Macro<'t>>,
    /// The values of those that are certain numbers.
    pub(super) numbers: BTreeMap<&'t str, i64>,
    /// Those that are always made of numbers. They are not expanded, since they name tokens.
    constants: BTreeSet<&'t str>,
    /// For each open `#if`, whether it is in its `#else`.
    open: Vec<bool>,
}

/// The name of a directive, and the tokens after it.
fn directive(line: &str) -> Option<(&str, Vec<Word<'_>>)> {
    let mut cursor = Cursor::new(line.strip_prefix('#')?, SourceId::new(0));
    let mut tokens = Code::read_line(&mut cursor).tokens.into_iter();
    Some((tokens.next().map_or("", |name| name.text), tokens.collect()))
}

fn depth(tokens: &[String]) -> i32 {
    let step = |open: &mut i32, token: &String| {
        *open = (*open - i32::from(matches!(token.as_str(), ")" | "]" | "}"))).max(0);
        *open += i32::from(matches!(token.as_str(), "(" | "[" | "{"));
        Some(*open)
    };
    tokens.iter().scan(0, step).max().unwrap_or(0)
}

impl<'t> Macros<'t> {
    /// Takes in the directives of `blocks`. Unless `is_certain`, they may or may not have been met.
    pub(super) fn learn(&mut self, blocks: &[&Code<'t>], is_certain: bool) {
        let words = blocks.iter().flat_map(|code| &code.tokens);
        let lines: Vec<_> = words.filter_map(|&line| Some((line, directive(line.text)?))).collect();
        // An `#if` that stays open holds what comes later too, which so can count on it.
        let mut unclosed = Vec::new();
        for (line, (kind, _)) in &lines {
            match *kind {
                "if" | "ifdef" | "ifndef" => unclosed.push(line.start),
                "endif" => _ = unclosed.pop(),
                _ => {}
            }
        }
        for (line, (kind, tokens)) in lines {
            match (kind, &tokens[..]) {
                _ if unclosed.binary_search(&line.start).is_ok() => {}
                ("if" | "ifdef" | "ifndef", _) => self.open.push(false),
                ("else", _) => self.open.last_mut().into_iter().for_each(|last| *last = true),
                ("endif", _) => drop(self.open.pop()),
                ("undef", [name, ..]) => self.set(name.text, None, line, is_certain),
                ("define", [name, rest @ ..]) => {
                    self.set(name.text, Some(Definition::read(*name, rest)), line, is_certain);
                }
                _ => {}
            }
        }
    }

    fn set(
        &mut self,
        name: &'t str,
        new: Option<Definition<'t>>,
        line: Word<'t>,
        is_certain: bool,
    ) {
        let is_constant = new.as_ref().is_some_and(|it| self.is_constant(it));
        let facts = Facts { constants: &self.numbers, first_byte: None, mode: None };
        let value = new.as_ref().filter(|_| is_constant).and_then(|it| facts.value(&it.body));
        let entry = self.known.entry(name).or_insert(Macro { line, definitions: vec![None] });
        let was_constant = self.constants.remove(name) || entry.definitions == [None];
        if is_certain && self.open.is_empty() {
            entry.definitions.clear();
        } else if new.is_some() && self.open.last() == Some(&true) && entry.definitions.len() > 1 {
            // Both branches define it.
            entry.definitions.retain(Option::is_some);
        }
        if is_constant && (was_constant || entry.definitions.is_empty()) {
            self.constants.insert(name);
        }
        if !entry.definitions.contains(&new) && entry.definitions.len() <= MOST_READINGS {
            entry.definitions.push(new);
        }
        entry.line = line;
        match (value, entry.definitions.len()) {
            (Some(Term::Number(number)), 1) => self.numbers.insert(name, number),
            _ => self.numbers.remove(name),
        };
    }

    fn is_constant(&self, Definition { parameters, body }: &Definition<'_>) -> bool {
        let is_fixed = |token: &&str| {
            self.constants.contains(token)
                || (!is_name(token) && !matches!(*token, ";" | "{" | "}"))
        };
        // The value of `2 + 1` changes with what stands round it.
        let is_whole = matches!(body[..], [_] | ["-", _] | ["(", .., ")"]);
        parameters.is_none() && is_whole && body.iter().all(is_fixed)
    }

    /// The line that last defined `name`, if it may be a macro.
    pub(super) fn line_of(&self, name: &str) -> Option<Word<'t>> {
        self.known.get(name).filter(|it| it.definitions != [None]).map(|it| it.line)
    }

    pub(super) fn bodies(&self) -> impl Iterator<Item = &[&'t str]> {
        self.known.values().flat_map(|it| it.definitions.iter().flatten()).map(|it| &it.body[..])
    }

    /// What the compiler may see of `tokens`, unless there is too much of it.
    pub(super) fn readings(&self, tokens: Tokens<'_>) -> Option<Vec<Vec<String>>> {
        let mut readings = BTreeSet::new();
        let mut choices = Vec::new();
        for _ in 0..MOST_READINGS {
            let mut reader = Reader {
                macros: self,
                choices,
                made: 0,
                chosen: BTreeMap::new(),
                active: Vec::new(),
                added: 0,
            };
            let kept = reader.follow_conditions(tokens);
            readings.insert(reader.expand(kept, 0).filter(|it| depth(it) <= DEEPEST_BRACKETS)?);
            choices = reader.choices;
            while choices.pop_if(|(taken, count)| *taken + 1 == *count).is_some() {}
            match choices.last_mut() {
                Some((taken, _)) => *taken += 1,
                None => return Some(readings.into_iter().collect()),
            }
        }
        None
    }
}

impl<'t> Definition<'t> {
    fn read(name: Word<'t>, rest: &[Word<'t>]) -> Self {
        let texts: Vec<_> = rest.iter().map(|token| token.text).collect();
        let opens =
            |first: &Word<'_>| first.text == "(" && first.start == name.start + name.text.len();
        let end = texts.iter().position(|&token| token == ")");
        let Some(end) = end.filter(|_| rest.first().is_some_and(opens)) else {
            return Self { parameters: None, body: texts };
        };
        let parameters = texts[1..end].split(|&token| token == ",").filter_map(|it| it.first());
        let parameters = parameters.map(|&it| if it == "..." { "__VA_ARGS__" } else { it });
        Self { parameters: Some(parameters.collect()), body: texts[end + 1..].to_vec() }
    }
}

/// One way through the preprocessor.
struct Reader<'m, 't> {
    macros: &'m Macros<'t>,
    /// For each choice on the way: which option is taken, and of how many.
    choices: Vec<(usize, usize)>,
    made: usize,
    /// A macro or a condition is the same throughout.
    chosen: BTreeMap<String, usize>,
    /// The macros that are being expanded, and so are not expanded again.
    active: Vec<String>,
    added: usize,
}

impl<'m, 't> Reader<'m, 't> {
    fn choose(&mut self, subject: &str, count: usize) -> usize {
        *self.chosen.entry(subject.to_owned()).or_insert_with(|| {
            if self.made == self.choices.len() {
                self.choices.push((0, count));
            }
            self.made += 1;
            self.choices[self.made - 1].0
        })
    }

    /// Leaves in the directives that it does not understand, and an `#if` that is never closed.
    fn follow_conditions(&mut self, tokens: Tokens<'_>) -> Vec<String> {
        let mut kept = Vec::new();
        // For each open `#if`: whether this branch is taken, and whether no later one can be.
        let mut open: Vec<(bool, bool)> = Vec::new();
        for &token in tokens {
            let is_taken = open.last().is_none_or(|branch| branch.0);
            let (kind, condition) = directive(token).unwrap_or_default();
            let is_settled = match kind {
                "if" | "ifdef" | "ifndef" => !is_taken,
                "elif" | "else" if !open.is_empty() => open.pop().is_some_and(|branch| branch.1),
                "endif" if open.pop().is_some() => continue,
                "pragma" | "line" => continue,
                _ => {
                    kept.extend(is_taken.then(|| token.to_owned()));
                    continue;
                }
            };
            let holds = !is_settled
                && match condition[..] {
                    [] | [Word { text: "1", .. }] => true,
                    [Word { text: "0", .. }] => false,
                    _ => self.choose(token, 2) == 0,
                };
            open.push((holds, holds || is_settled));
        }
        kept.extend(open.first().map(|_| "#if".to_owned()));
        kept
    }

    fn expand(&mut self, tokens: Vec<String>, depth: usize) -> Option<Vec<String>> {
        // Last first. `None` ends the body of the innermost active macro.
        let mut waiting: Vec<_> = tokens.into_iter().rev().map(Some).collect();
        let mut expanded = Vec::new();
        while let Some(token) = self.next(&mut waiting) {
            let is_called = waiting.iter().flatten().next_back().is_some_and(|next| next == "(");
            let definition = self.definition(&token);
            let Some(definition) = definition.filter(|it| it.parameters.is_none() || is_called)
            else {
                expanded.push(token);
                continue;
            };
            let call =
                if definition.parameters.is_some() { self.call(&mut waiting)? } else { vec![] };
            let body = self.substitute(definition, &views(&call), depth)?;
            self.active.push(token);
            waiting.push(None);
            waiting.extend(body.into_iter().rev().map(Some));
        }
        Some(expanded)
    }

    fn next(&mut self, waiting: &mut Vec<Option<String>>) -> Option<String> {
        loop {
            match waiting.pop()? {
                Some(token) => return Some(token),
                None => drop(self.active.pop()),
            }
        }
    }

    fn definition(&mut self, name: &str) -> Option<&'m Definition<'t>> {
        let definitions = &self.macros.known.get(name)?.definitions;
        if self.macros.constants.contains(name) || self.active.iter().any(|it| it == name) {
            return None;
        }
        definitions[self.choose(name, definitions.len())].as_ref()
    }

    /// Takes the parentheses of a call, and gives what is between them.
    fn call(&mut self, waiting: &mut Vec<Option<String>>) -> Option<Vec<String>> {
        let (mut inside, mut depth) = (Vec::new(), 1);
        self.next(waiting);
        loop {
            let token = self.next(waiting)?;
            depth += i32::from(token == "(") - i32::from(token == ")");
            if depth == 0 {
                return Some(inside);
            }
            inside.push(token);
        }
    }

    fn substitute(
        &mut self,
        Definition { parameters, body }: &Definition<'_>,
        call: Tokens<'_>,
        depth: usize,
    ) -> Option<Vec<String>> {
        let (parameters, arguments) = (parameters.as_deref().unwrap_or_default(), split(call, ","));
        let mut result: Vec<String> = Vec::new();
        for (index, &token) in body.iter().enumerate().filter(|it| !matches!(*it.1, "#" | "##")) {
            let (before, after) = (body[..index].last().copied(), body.get(index + 1).copied());
            let mut tokens = match parameters.iter().position(|&name| name == token) {
                None => vec![token.to_owned()],
                Some(_) if before == Some("#") => vec!["\"…\"".to_owned()],
                Some(position) => {
                    // The last parameter takes all that are left.
                    let count = if position + 1 == parameters.len() { usize::MAX } else { 1 };
                    let own: Vec<_> =
                        arguments.iter().skip(position).take(count).copied().collect();
                    let argument = own.join(&",").into_iter().map(str::to_owned).collect();
                    if before == Some("##") || after == Some("##") {
                        argument
                    } else {
                        (depth < DEEPEST).then(|| self.expand(argument, depth + 1))??
                    }
                }
            };
            if let (Some("##"), Some(last), [_, ..]) = (before, result.last_mut(), &tokens[..])
                && is_name(last)
            {
                *last += &tokens.remove(0);
                self.added += last.len();
            }
            self.added += tokens.len() + 1;
            (self.added <= MOST_ADDED).then(|| result.append(&mut tokens))?;
        }
        Some(result)
    }
}
