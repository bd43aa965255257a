//! Regular expressions as trees over symbols: what every syntax is read into.

use crate::{CollectVec, Limit, LimitError, Limits, RuleId, Symbol, SymbolSet};

/// A regular expression.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Pattern {
    /// The empty word.
    Empty,
    /// One symbol of the set. The empty set is the empty language.
    Symbols(SymbolSet),
    /// The empty word, where an assertion holds.
    Look(Look),
    /// Each part in turn.
    Concat(Vec<Pattern>),
    /// Any one part. In an [ordered](crate::Rule::ordered) rule, earlier ones are preferred.
    Choice(Vec<Pattern>),
    /// A part several times.
    Repeat(Box<Repeat>),
    /// A part with a name. It matches what the part matches.
    Group(Box<Group>),
}

/// A named group: `(?<name>…)`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Group {
    /// Its name.
    pub name: String,
    /// What it matches.
    pub body: Pattern,
}

/// A repetition: `*`, `+`, `?` or `{min,max}`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Repeat {
    /// What is repeated.
    pub body: Pattern,
    /// The fewest times.
    pub min: u32,
    /// The most times, if there is a bound. Never below `min`.
    pub max: Option<u32>,
    /// Whether an [ordered](crate::Rule::ordered) rule prefers fewer times to more.
    pub lazy: bool,
}

/// An assertion about one neighbouring symbol. `^`, `$`, `\b` and the rest are made of these.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Look {
    /// Which neighbour.
    pub side: Side,
    /// The neighbours beside which it holds.
    pub symbols: SymbolSet,
    /// Whether it holds where there is no neighbour, at the edge of the input.
    pub at_edge: bool,
}

/// Where a [`Look`] looks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// At the symbol before.
    Behind,
    /// At the symbol after.
    Ahead,
}

impl Pattern {
    /// Exactly these symbols.
    pub fn literal(symbols: impl IntoIterator<Item = impl Into<Symbol>>) -> Self {
        Self::Concat(
            symbols
                .into_iter()
                .map(|symbol| Self::Symbols(SymbolSet::single(symbol)))
                .collect_vec(),
        )
    }

    /// The empty language.
    pub fn nothing() -> Self {
        Self::Symbols(SymbolSet::default())
    }

    /// The assertion that the neighbour on `side` is one of `symbols`, or, if `at_edge`, absent.
    pub fn look(side: Side, symbols: SymbolSet, at_edge: bool) -> Self {
        Self::Look(Look { side, symbols, at_edge })
    }

    /// This pattern from `min` to `max` times, greedily.
    #[must_use]
    pub fn repeat(self, min: u32, max: Option<u32>) -> Self {
        Self::Repeat(Box::new(Repeat { body: self, min, max, lazy: false }))
    }

    /// This pattern as a group called `name`.
    #[must_use]
    pub fn named(self, name: impl Into<String>) -> Self {
        Self::Group(Box::new(Group { name: name.into(), body: self }))
    }

    /// What is inside the groups that enclose this whole pattern.
    pub fn unnamed(&self) -> &Self {
        match self {
            Self::Group(group) => group.body.unnamed(),
            _ => self,
        }
    }

    /// The patterns directly inside this one.
    pub fn parts(&self) -> &[Pattern] {
        match self {
            Self::Empty | Self::Symbols(_) | Self::Look(_) => &[],
            Self::Concat(parts) | Self::Choice(parts) => parts,
            Self::Repeat(repeat) => std::slice::from_ref(&repeat.body),
            Self::Group(group) => std::slice::from_ref(&group.body),
        }
    }

    /// The same, to be changed.
    pub fn parts_mut(&mut self) -> &mut [Pattern] {
        match self {
            Self::Empty | Self::Symbols(_) | Self::Look(_) => &mut [],
            Self::Concat(parts) | Self::Choice(parts) => parts,
            Self::Repeat(repeat) => std::slice::from_mut(&mut repeat.body),
            Self::Group(group) => std::slice::from_mut(&mut group.body),
        }
    }

    /// Whether `test` holds of this pattern or of any pattern inside it.
    pub fn any(&self, test: &dyn Fn(&Self) -> bool) -> bool {
        test(self) || self.parts().iter().any(|part| part.any(test))
    }

    /// Whether it matches the empty word, supposing that its assertions hold.
    pub fn is_nullable(&self) -> bool {
        match self {
            Self::Empty | Self::Look(_) => true,
            Self::Symbols(_) => false,
            Self::Concat(parts) => parts.iter().all(Self::is_nullable),
            Self::Choice(parts) => parts.iter().any(Self::is_nullable),
            Self::Repeat(repeat) => repeat.min == 0 || repeat.body.is_nullable(),
            Self::Group(group) => group.body.is_nullable(),
        }
    }

    /// Whether it has a lazy repetition.
    pub fn is_lazy(&self) -> bool {
        self.any(&|part| matches!(part, Self::Repeat(repeat) if repeat.lazy))
    }

    /// Whether it has an unbounded loop whose body can be empty, which has no agreed order.
    pub fn has_empty_loop(&self) -> bool {
        self.any(&|part| matches!(part, Self::Repeat(repeat) if repeat.max.is_none() && repeat.body.is_nullable()))
    }

    /// The number of its nodes once counted repetitions are written out, as
    /// [`Limit::PatternSize`] counts them.
    pub fn size(&self) -> usize {
        let inner = self.parts().iter().fold(0, |sum: usize, part| sum.saturating_add(part.size()));
        let copies = match self {
            Self::Repeat(repeat) => repeat.max.unwrap_or(repeat.min).max(1) as usize,
            Self::Group(_) => return inner,
            _ => 1,
        };
        inner.saturating_mul(copies).saturating_add(1)
    }

    /// Checks the pattern against [`Limit::Nesting`] and [`Limit::PatternSize`].
    pub fn check(&self, limits: &Limits) -> Result<(), LimitError> {
        // One level of parentheses can hold a repetition of a choice of concatenations, and
        // front ends wrap a rule in a few more.
        if self.is_deeper_than(3 * limits.get(Limit::Nesting) + 16) {
            return Err(limits.exceeded(Limit::Nesting));
        }
        limits.check(Limit::PatternSize, self.size())
    }

    fn is_deeper_than(&self, depth: usize) -> bool {
        depth == 0 || self.parts().iter().any(|part| part.is_deeper_than(depth - 1))
    }
}

/// Checks each pattern, and their size together, for which the largest is blamed.
pub(crate) fn check_patterns(patterns: &[&Pattern], limits: &Limits) -> Result<(), LimitError> {
    let mut total: usize = 0;
    let mut largest = (0, RuleId::new(0));
    for (index, pattern) in patterns.iter().enumerate() {
        let rule = RuleId::new(index);
        pattern.check(limits).map_err(|error| error.blaming(rule))?;
        let size = pattern.size();
        total = total.saturating_add(size);
        largest = largest.max((size, rule));
    }
    limits.check(Limit::PatternSize, total).map_err(|error| error.blaming(largest.1))
}
