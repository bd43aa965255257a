//! Taking symbols off one end of a pattern. Assertions are taken to hold.

use automata_core::{Pattern, SymbolSet};

/// The work is quadratic in the size of a pattern, so larger ones are left alone.
const LARGEST: usize = 2_000;

/// The most ways in which a pattern is split. Each becomes a rule.
const MOST_WAYS: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum End {
    Front,
    Back,
}

/// `parts` in a row, with no concatenation in a concatenation.
pub(super) fn concat(parts: impl IntoIterator<Item = Pattern>) -> Pattern {
    let mut flat = Vec::new();
    for part in parts {
        match part {
            Pattern::Empty => {}
            Pattern::Concat(inner) => flat.extend(inner),
            _ => flat.push(part),
        }
    }
    if flat.len() > 1 { Pattern::Concat(flat) } else { flat.pop().unwrap_or(Pattern::Empty) }
}

pub(super) fn either(first: Pattern, second: Pattern) -> Pattern {
    match (first, second) {
        (Pattern::Symbols(first), Pattern::Symbols(second)) => {
            Pattern::Symbols(first.union(&second))
        }
        (Pattern::Choice(branches), second) => Pattern::Choice([branches, vec![second]].concat()),
        (first, second) => Pattern::Choice(vec![first, second]),
    }
}

pub(super) fn has_look_at(end: End, pattern: &Pattern) -> bool {
    let mut found = false;
    visit_end(end, pattern, &mut |leaf| found |= matches!(leaf, Pattern::Look(_)));
    found
}

/// The symbols that a match can have at `end`.
pub(super) fn symbols_at(end: End, pattern: &Pattern) -> SymbolSet {
    let mut symbols = SymbolSet::default();
    visit_end(end, pattern, &mut |leaf| {
        if let Pattern::Symbols(set) = leaf {
            symbols = symbols.union(set);
        }
    });
    symbols
}

/// Calls `visit` with each set and assertion that a match can have at `end`.
pub(super) fn visit_end(end: End, pattern: &Pattern, visit: &mut dyn FnMut(&Pattern)) {
    match pattern {
        Pattern::Concat(parts) => {
            end.reachable(parts).into_iter().for_each(|index| visit_end(end, &parts[index], visit));
        }
        Pattern::Symbols(_) | Pattern::Look(_) => visit(pattern),
        _ => pattern.parts().iter().for_each(|part| visit_end(end, part, visit)),
    }
}

/// The non-empty texts of `pattern`, as pairs of a symbol at `end` and the rest.
pub(super) fn peel(end: End, pattern: &Pattern) -> Option<Vec<(SymbolSet, Pattern)>> {
    (pattern.size() <= LARGEST).then(|| end.peel(pattern))
}

/// The non-empty texts of `pattern`, as pairs of `count` symbols at `end` and the rest. There are
/// none if a text can be shorter, or if they are too many.
pub(super) fn split(end: End, count: usize, pattern: &Pattern) -> Option<Vec<(Pattern, Pattern)>> {
    let mut ways = vec![(Pattern::Empty, pattern.clone())];
    for round in 0..count {
        let mut longer: Vec<(Pattern, Pattern)> = Vec::new();
        for (taken, rest) in &ways {
            if (round > 0 && rest.is_nullable()) || taken.size() > LARGEST {
                return None;
            }
            for (symbols, rest) in peel(end, rest)? {
                let taken = end.join(taken.clone(), Pattern::Symbols(symbols));
                match longer.iter_mut().find(|way| way.0 == taken || way.1 == rest) {
                    Some(way) if way.0 == taken && way.1 == rest => {}
                    Some(way) if way.0 == taken => way.1 = either(way.1.clone(), rest),
                    Some(way) => way.0 = either(way.0.clone(), taken),
                    None => longer.push((taken, rest)),
                }
            }
        }
        ways = Some(longer).filter(|ways| (1..=MOST_WAYS).contains(&ways.len()))?;
    }
    Some(ways)
}

impl End {
    /// `outer` at this end of `inner`.
    fn join(self, outer: Pattern, inner: Pattern) -> Pattern {
        concat(if self == Self::Front { [outer, inner] } else { [inner, outer] })
    }

    /// The indices of the `parts` that have only parts that can be empty between them and this end.
    fn reachable(self, parts: &[Pattern]) -> Vec<usize> {
        let mut indices: Vec<_> = (0..parts.len()).collect();
        if self == Self::Back {
            indices.reverse();
        }
        let solid = indices.iter().position(|&index| !parts[index].is_nullable());
        indices.truncate(solid.map_or(parts.len(), |solid| solid + 1));
        indices
    }

    fn peel(self, pattern: &Pattern) -> Vec<(SymbolSet, Pattern)> {
        let peel_before = |part: &Pattern, beyond: Pattern| {
            let extend = move |(symbols, rest)| (symbols, self.join(rest, beyond.clone()));
            self.peel(part).into_iter().map(extend)
        };
        match pattern {
            Pattern::Symbols(set) if !set.is_empty() => vec![(set.clone(), Pattern::Empty)],
            Pattern::Choice(parts) => parts.iter().flat_map(|part| self.peel(part)).collect(),
            Pattern::Concat(parts) => {
                let at = |index: usize| {
                    let beyond =
                        if self == Self::Front { &parts[index + 1..] } else { &parts[..index] };
                    peel_before(&parts[index], concat(beyond.to_vec()))
                };
                self.reachable(parts).into_iter().flat_map(at).collect()
            }
            Pattern::Repeat(repeat) if repeat.max != Some(0) => {
                let others = match (repeat.min.saturating_sub(1), repeat.max.map(|max| max - 1)) {
                    (_, Some(0)) => Pattern::Empty,
                    (1, Some(1)) => repeat.body.clone(),
                    (min, max) => repeat.body.clone().repeat(min, max),
                };
                peel_before(&repeat.body, others).collect()
            }
            _ => Vec::new(),
        }
    }
}
