//! Regexes that simplify themselves as they are built. Equal terms have equal ids.

use crate::{FastMap, Pattern, SymbolSet, define_id};

define_id! {
    pub(super) TermId
}

/// The empty word.
pub(super) const EMPTY: TermId = TermId::new(0);

/// A run of one symbol reads better written out up to this length.
const LONGEST_RUN: u32 = 3;

#[derive(Clone, PartialEq, Eq, Hash)]
enum Term {
    Symbols(SymbolSet),
    /// No part is a concatenation. With no parts it is [`EMPTY`].
    Concat(Vec<TermId>),
    /// No part is a choice, or [`EMPTY`].
    Choice(Vec<TermId>),
    Repeat(Power),
}

/// `base` from `min` to `max` times. Every term is one, if only of itself once.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Power {
    base: TermId,
    min: u32,
    max: Option<u32>,
}

impl Power {
    fn once(base: TermId) -> Self {
        Self { base, min: 1, max: Some(1) }
    }

    /// This, then `other` of the same base.
    fn then(self, other: Self) -> Self {
        let max = self.max.zip(other.max).map(|(a, b)| a.saturating_add(b));
        Self { min: self.min.saturating_add(other.min), max, ..self }
    }

    /// This or `other`, if that is one power.
    fn or(self, other: Self) -> Option<Self> {
        let touches = |a: Self, b: Self| a.max.is_none_or(|max| b.min <= max.saturating_add(1));
        let max = self.max.zip(other.max).map(|(a, b)| a.max(b));
        (self.base == other.base && touches(self, other) && touches(other, self)).then_some(Self {
            min: self.min.min(other.min),
            max,
            ..self
        })
    }
}

#[derive(Clone, Copy)]
pub(super) struct Measure {
    /// The symbols that it has once all repetitions but the star are written out.
    pub(super) size: usize,
    pub(super) depth: usize,
    nullable: bool,
}

pub(super) struct Terms {
    terms: Vec<(Term, Measure)>,
    ids: FastMap<Term, TermId>,
    /// The parts handled so far.
    pub(super) work: usize,
}

impl Terms {
    pub(super) fn new() -> Self {
        let mut terms = Self { terms: Vec::new(), ids: FastMap::default(), work: 0 };
        terms.intern(Term::Concat(Vec::new()));
        terms
    }

    pub(super) fn measure(&self, id: TermId) -> Measure {
        self.terms[id.index()].1
    }

    fn term(&self, id: TermId) -> &Term {
        &self.terms[id.index()].0
    }

    fn intern(&mut self, term: Term) -> TermId {
        let (parts, copies) = match &term {
            Term::Symbols(_) => (&[][..], 1),
            Term::Concat(parts) | Term::Choice(parts) => (&parts[..], 1),
            Term::Repeat(power) => (
                std::slice::from_ref(&power.base),
                power.max.unwrap_or(power.min.saturating_add(1)),
            ),
        };
        self.work += parts.len() + 1;
        let measures = || parts.iter().map(|&part| self.measure(part));
        let measure = Measure {
            size: measures()
                .fold(0, |sum: usize, part| sum.saturating_add(part.size))
                .max(1)
                .saturating_mul(copies as usize),
            depth: measures().map(|part| part.depth + 1).max().unwrap_or(0),
            nullable: match &term {
                Term::Concat(_) => measures().all(|part| part.nullable),
                Term::Repeat(Power { min: 0, .. }) => true,
                _ => measures().any(|part| part.nullable),
            },
        };
        *self.ids.entry(term).or_insert_with_key(|term| {
            self.terms.push((term.clone(), measure));
            TermId::new(self.terms.len() - 1)
        })
    }

    pub(super) fn symbols(&mut self, set: SymbolSet) -> TermId {
        self.intern(Term::Symbols(set))
    }

    fn factors(&self, id: TermId) -> Vec<TermId> {
        match self.term(id) {
            Term::Concat(parts) => parts.clone(),
            _ => vec![id],
        }
    }

    fn sequence(&mut self, factors: &[TermId]) -> TermId {
        if let [only] = factors { *only } else { self.intern(Term::Concat(factors.to_vec())) }
    }

    fn as_power(&self, id: TermId) -> Power {
        match self.term(id) {
            Term::Repeat(power) => *power,
            _ => Power::once(id),
        }
    }

    fn power(&mut self, power: Power) -> TermId {
        if (power.min, power.max) == (1, Some(1)) {
            power.base
        } else {
            self.intern(Term::Repeat(power))
        }
    }

    /// Merges powers where the two meet: `aa*` is `a+`, and `ab(ab)*` is `(ab)+`.
    pub(super) fn concat(&mut self, left: TermId, right: TermId) -> TermId {
        let (mut left, mut right) = (self.factors(left), self.factors(right));
        if let (Some(&last), Some(&first)) = (left.last(), right.first()) {
            let (before, after) = (self.as_power(last), self.as_power(first));
            let (base_before, base_after) = (self.factors(before.base), self.factors(after.base));
            let merged = if before.base == after.base {
                Some((1, before.then(after), 1))
            } else if left.ends_with(&base_after) {
                Some((base_after.len(), after.then(Power::once(after.base)), 1))
            } else if right.starts_with(&base_before) {
                Some((1, before.then(Power::once(before.base)), base_before.len()))
            } else {
                None
            };
            if let Some((from_left, power, from_right)) = merged {
                left.truncate(left.len() - from_left);
                right.splice(..from_right, [self.power(power)]);
            }
        }
        left.append(&mut right);
        self.sequence(&left)
    }

    /// The branches of `id`, and whether the empty word is one more.
    fn branches(&self, id: TermId) -> (Vec<TermId>, bool) {
        match self.term(id) {
            _ if id == EMPTY => (Vec::new(), true),
            Term::Choice(parts) => (parts.clone(), false),
            Term::Repeat(Power { base, min: 0, max: Some(1) }) => (self.branches(*base).0, true),
            _ => (vec![id], false),
        }
    }

    pub(super) fn choice(&mut self, left: TermId, right: TermId) -> TermId {
        let ((mut branches, left_optional), (more, right_optional)) =
            (self.branches(left), self.branches(right));
        for branch in more {
            self.work += branches.len();
            match (0..branches.len())
                .find_map(|index| Some((index, self.merge(branches[index], branch)?)))
            {
                Some((index, merged)) => branches[index] = merged,
                None => branches.push(branch),
            }
        }
        let whole = match branches[..] {
            [] => EMPTY,
            [only] => only,
            _ => self.intern(Term::Choice(branches)),
        };
        if (left_optional || right_optional) && !self.measure(whole).nullable {
            self.optional(whole)
        } else {
            whole
        }
    }

    fn optional(&mut self, id: TermId) -> TermId {
        match self.as_power(id) {
            power @ Power { min: 1, .. } => self.power(Power { min: 0, ..power }),
            _ => self.power(Power { base: id, min: 0, max: Some(1) }),
        }
    }

    /// The choice of two branches as one: a larger class or power, or with common ends taken out.
    fn merge(&mut self, a: TermId, b: TermId) -> Option<TermId> {
        if let (Term::Symbols(a), Term::Symbols(b)) = (self.term(a), self.term(b)) {
            return Some(self.symbols(a.union(b)));
        }
        if let Some(power) = self.as_power(a).or(self.as_power(b)) {
            return Some(self.power(power));
        }
        let (a, b) = (self.factors(a), self.factors(b));
        self.work += a.len() + b.len();
        let head = a.iter().zip(&b).take_while(|(a, b)| a == b).count();
        let tail =
            a[head..].iter().rev().zip(b[head..].iter().rev()).take_while(|(a, b)| a == b).count();
        if head + tail == 0 {
            return None;
        }
        let [prefix, middle_a, middle_b, suffix] =
            [&a[..head], &a[head..a.len() - tail], &b[head..b.len() - tail], &a[a.len() - tail..]]
                .map(|part| self.sequence(part));
        let middle = self.choice(middle_a, middle_b);
        let front = self.concat(prefix, middle);
        Some(self.concat(front, suffix))
    }

    /// Under a star, a branch `a*`, `a+` or `a?` is as good as `a`.
    pub(super) fn star(&mut self, id: TermId) -> TermId {
        let mut body = None;
        for branch in self.branches(id).0 {
            let power = self.as_power(branch);
            let branch = if power.min <= 1 { power.base } else { branch };
            body = Some(body.map_or(branch, |body| self.choice(body, branch)));
        }
        let Some(body) = body else { return EMPTY };
        let power = self.as_power(body);
        self.power(Power {
            base: if power.min <= 1 { power.base } else { body },
            min: 0,
            max: None,
        })
    }

    pub(super) fn pattern(&self, id: TermId) -> Pattern {
        let all = |parts: &[TermId]| parts.iter().map(|&part| self.pattern(part)).collect();
        match self.term(id) {
            _ if id == EMPTY => Pattern::Empty,
            Term::Symbols(set) => Pattern::Symbols(set.clone()),
            Term::Concat(parts) => Pattern::Concat(all(parts)),
            Term::Choice(parts) => Pattern::Choice(all(parts)),
            &Term::Repeat(Power { base, min, max }) => match self.term(base) {
                Term::Symbols(set) if set.len() == 1 && max == Some(min) && min <= LONGEST_RUN => {
                    Pattern::Concat(all(&vec![base; min as usize]))
                }
                _ => self.pattern(base).repeat(min, max),
            },
        }
    }
}
