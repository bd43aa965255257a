//! What ends a token whose pattern only opens it.

use automata_core::Pattern;

use crate::problem::{Place, Problem};

/// The end of a token whose rule's pattern is an opener.
#[derive(Clone, Debug)]
pub struct Closer {
    /// How it ends the token.
    pub kind: CloserKind,
    /// Where it is.
    pub place: Place,
    /// What it matches, up to its `\k<name>` if it has one.
    pub pattern: Pattern,
    /// Its `\k<name>`, and the rest.
    pub repetition: Option<Repetition>,
}

/// How a closer ends a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CloserKind {
    /// It is the token's last part.
    Until,
    /// It stays in the input, whose end also ends the token.
    UpTo,
    /// As `Until`, but each further opener needs a closer of its own.
    Nested,
}

/// The part of a closer from its `\k<name>` on.
#[derive(Clone, Debug)]
pub struct Repetition {
    /// The group of the opener whose text is repeated.
    pub group: String,
    /// What follows that text.
    pub after: Pattern,
}

impl CloserKind {
    /// Every kind.
    pub const ALL: [Self; 3] = [Self::Until, Self::UpTo, Self::Nested];

    /// The option that asks for it, in attributes and in rule files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Until => "until",
            Self::UpTo => "up_to",
            Self::Nested => "nested",
        }
    }

    /// The kind that the option `name` asks for.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.name() == name)
    }
}

impl Closer {
    /// The name of the group that a front end puts where `\k<name>` stood.
    pub const PLACEHOLDER: &str = "__repeated";

    /// Parts `pattern` at its placeholder. `repeated` has the name in each `\k<name>`.
    pub fn new(
        kind: CloserKind,
        place: Place,
        pattern: Pattern,
        repeated: &[&str],
    ) -> Result<Self, Box<Problem>> {
        let Some(group) = repeated.first() else {
            return Ok(Self { kind, place, pattern, repetition: None });
        };
        let mut parts = Vec::new();
        flatten(pattern, &mut parts);
        let (message, help) = match parts.iter().position(is_placeholder) {
            _ if repeated.len() > 1 => (
                r"a closer can hold only one `\k<…>`".to_owned(),
                "put one group round all of the opener that is to be repeated",
            ),
            _ if kind == CloserKind::Nested => (
                format!(r"`nested` cannot repeat `\k<{group}>`: each level would have its own"),
                "use `until`, or keep the levels with a mode and a callback",
            ),
            None => (
                format!(r"`\k<{group}>` cannot be inside a loop or a choice"),
                r"put those before or after it, as in `(a|b)\k<name>c*`",
            ),
            Some(index) => {
                let after = Pattern::Concat(parts.split_off(index + 1));
                parts.pop();
                let repetition = Some(Repetition { group: (*group).to_owned(), after });
                return Ok(Self { kind, place, pattern: Pattern::Concat(parts), repetition });
            }
        };
        Err(Problem::error(place, message).help(help).into())
    }

    /// What it matches if it repeats no text.
    pub fn without_repetition(&self) -> Pattern {
        let after = self.repetition.as_ref().map_or(Pattern::Empty, |rest| rest.after.clone());
        Pattern::Concat(vec![self.pattern.clone(), after])
    }
}

fn is_placeholder(pattern: &Pattern) -> bool {
    matches!(pattern, Pattern::Group(group) if group.name == Closer::PLACEHOLDER)
}

fn flatten(pattern: Pattern, sequence: &mut Vec<Pattern>) {
    match pattern {
        Pattern::Concat(parts) => parts.into_iter().for_each(|part| flatten(part, sequence)),
        Pattern::Group(group) if group.name != Closer::PLACEHOLDER => flatten(group.body, sequence),
        other => sequence.push(other),
    }
}
