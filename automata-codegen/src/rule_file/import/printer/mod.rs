//! Writing a [`Pattern`] in the syntax of the regex crate, or of a rule file.
//!
//! A pattern no longer knows how it was spelt. The printer gets that back from a list of patterns
//! that have names, each of which is what its name parses to. So a name never changes a meaning.

mod sets;

use std::cell::RefCell;
use std::collections::BTreeSet;

use automata_core::{Alphabet, FastMap, Limits, Pattern, Repeat};

use self::sets::{Notation, Sets};
use crate::automaton::has_look;

const ASSERTIONS: &str = r"\A \z (?m:^) (?m:$) (?mR:^) (?mR:$)";

const BOUNDARIES: &str = r"\b \B \b{start} \b{end} \b{start-half} \b{end-half}";

/// How tightly a piece of text holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Choice,
    Concat,
    Repeat,
    Atom,
}

pub(super) struct Printer {
    sets: Sets,
    names: FastMap<Pattern, String>,
    used: RefCell<BTreeSet<String>>,
}

impl Printer {
    /// A printer for the patterns of `source`, whose Unicode classes it will call by name.
    pub(super) fn new(alphabet: &Alphabet, source: &str) -> Self {
        let over_bytes = *alphabet == Alphabet::Bytes;
        let mut spellings: Vec<String> = ASSERTIONS.split(' ').map(str::to_owned).collect();
        spellings.extend(BOUNDARIES.split(' ').map(|it| format!("(?-u:{it})")));
        let classes = sets::classes_in(source);
        if over_bytes {
            spellings.extend(classes.iter().map(|class| format!("(?u:{class})")));
        } else {
            spellings.extend(BOUNDARIES.split(' ').map(str::to_owned));
        }
        let parse =
            |text: String| Some((Pattern::parse(&text, alphabet, &Limits::default()).ok()?, text));
        Self {
            sets: Sets::new(alphabet, if over_bytes { Vec::new() } else { classes }),
            names: spellings.into_iter().filter_map(parse).collect(),
            used: RefCell::default(),
        }
    }

    /// Writes `name` for `pattern` from now on, unless it has a name. Tells if it took the name.
    pub(super) fn define(&mut self, pattern: &Pattern, name: &str) -> bool {
        self.names.entry(pattern.clone()).or_insert_with(|| name.to_owned()) == name
    }

    pub(super) fn has_used(&self, name: &str) -> bool {
        self.used.borrow().contains(name)
    }

    /// Whether the regex crate has a way to write each assertion of `pattern`. All that is printed
    /// must pass this.
    pub(super) fn can_write(&self, pattern: &Pattern) -> bool {
        !has_look(pattern)
            || self.names.contains_key(pattern)
            || (!pattern.parts().is_empty() && pattern.parts().iter().all(|it| self.can_write(it)))
    }

    pub(super) fn regex(&self, pattern: &Pattern) -> String {
        self.part(pattern, Binding::Choice, Notation::Regex)
    }

    /// The regex of `pattern`, fit to stand beside another.
    pub(super) fn factor(&self, pattern: &Pattern) -> String {
        let is_empty = literal(pattern).is_some_and(|text| text.is_empty());
        if is_empty { String::new() } else { self.part(pattern, Binding::Concat, Notation::Regex) }
    }

    /// The regex of `pattern`, even if it has a name itself.
    pub(super) fn definition(&self, pattern: &Pattern) -> String {
        self.unnamed(pattern, Notation::Regex).0
    }

    /// `pattern` for a rule file that does not ignore case.
    pub(super) fn lex(&self, pattern: &Pattern) -> String {
        let has_name =
            |part: &Pattern| matches!(part, Pattern::Symbols(set) if self.sets.is_large(set));
        if has_look(pattern) || pattern.is_lazy() || pattern.any(&has_name) {
            return format!("(?r:{})", self.regex(pattern));
        }
        match literal(pattern) {
            Some(text) => format!("\"{}\"", self.sets.escaped(&text, r#"\""#)),
            None => self.part(pattern, Binding::Choice, Notation::Lex),
        }
    }

    fn part(&self, pattern: &Pattern, outer: Binding, notation: Notation) -> String {
        match self.piece(pattern, notation) {
            (text, binding) if binding < outer => format!("({text})"),
            (text, _) => text,
        }
    }

    fn piece(&self, pattern: &Pattern, notation: Notation) -> (String, Binding) {
        let Some(name) = self.names.get(pattern).filter(|_| notation == Notation::Regex) else {
            return self.unnamed(pattern, notation);
        };
        self.used.borrow_mut().insert(name.clone());
        (name.clone(), Binding::Atom)
    }

    fn unnamed(&self, pattern: &Pattern, notation: Notation) -> (String, Binding) {
        match (pattern, pattern.parts()) {
            (Pattern::Symbols(set), _) => (self.sets.atom(set, notation), Binding::Atom),
            (Pattern::Repeat(repeat), _) => {
                let body = self.part(&repeat.body, Binding::Atom, notation);
                (body + &quantifier(repeat), Binding::Repeat)
            }
            (Pattern::Group(group), _) => {
                let body = self.part(&group.body, Binding::Choice, notation);
                (format!("(?<{}>{body})", group.name), Binding::Atom)
            }
            (_, [only]) => self.piece(only, notation),
            (Pattern::Choice(_), []) => self.unnamed(&Pattern::nothing(), notation),
            (Pattern::Choice(_), parts) => {
                let parts = parts.iter().map(|part| self.part(part, Binding::Choice, notation));
                (parts.collect::<Vec<_>>().join("|"), Binding::Choice)
            }
            (Pattern::Look(_), _) => unreachable!("an assertion that can be written has a name"),
            (_, []) if notation == Notation::Lex => ("\"\"".to_owned(), Binding::Atom),
            (_, []) => ("(?:)".to_owned(), Binding::Atom),
            (_, parts) => (self.concat(parts, notation), Binding::Concat),
        }
    }

    /// Letters in both cases are written as one word that ignores case.
    fn concat(&self, parts: &[Pattern], notation: Notation) -> String {
        let caseless: Vec<_> = parts.iter().map(|part| (part, self.sets.caseless(part))).collect();
        let run = |run: &[(&Pattern, Option<char>)]| {
            let word: String = run.iter().filter_map(|part| part.1).collect();
            if word.chars().filter(|it| it.is_alphabetic()).count() > 1 {
                return format!("(?i:{word})");
            }
            run.iter().map(|part| self.part(part.0, Binding::Concat, notation)).collect()
        };
        caseless.chunk_by(|a, b| a.1.is_some() && b.1.is_some()).map(run).collect()
    }
}

/// The one text that `pattern` spells out. Bytes are the characters of their numbers.
pub(super) fn literal(pattern: &Pattern) -> Option<String> {
    match pattern {
        Pattern::Symbols(set) if set.len() == 1 => Some(set.symbols().next()?.to_char()?.into()),
        Pattern::Empty | Pattern::Concat(_) => pattern.parts().iter().map(literal).collect(),
        _ => None,
    }
}

fn quantifier(&Repeat { min, max, lazy, .. }: &Repeat) -> String {
    let counts = match max {
        None if min < 2 => ["*", "+"][min as usize].to_owned(),
        None => format!("{{{min},}}"),
        Some(1) if min == 0 => "?".to_owned(),
        Some(max) => format!("{{{min},{max}}}").replace(&format!("{{{max},"), "{"),
    };
    counts + if lazy { "?" } else { "" }
}
