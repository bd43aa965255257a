//! Moving the assertions that a regex cannot hold to the ends of a pattern, where options say them.

use automata_core::{Look, Pattern, Side, SymbolSet};

use crate::automaton::common;
use crate::rule_file::import::peel::{End, concat, either, has_look_at, peel};
use crate::rule_file::import::printer::Printer;

/// The most that one pattern may grow to.
const LARGEST: usize = 20_000;

/// Some of the texts of a pattern.
pub(super) struct Reading {
    pub(super) before: Option<Look>,
    pub(super) pattern: Pattern,
    /// What may follow, beside the end of the input.
    pub(super) after: Option<SymbolSet>,
}

/// Texts, and what may follow them.
type Way = (Pattern, Option<SymbolSet>);

/// Readings that together match what `pattern` does, if there are such.
pub(super) fn readings(pattern: &Pattern, printer: &Printer) -> Option<Vec<Reading>> {
    let (mut pattern, mut before) = (pattern.clone(), None);
    take_looks_behind(&mut pattern, printer, &mut before);
    let ways = Mover { printer, keeps_order: pattern.is_lazy() }.ways(&pattern)?;
    let reading = |(pattern, after)| Reading { before: before.clone(), pattern, after };
    Some(ways.into_iter().map(reading).collect())
}

fn take_looks_behind(pattern: &mut Pattern, printer: &Printer, taken: &mut Option<Look>) {
    if printer.can_write(pattern) {
        return;
    }
    match pattern {
        Pattern::Look(look) if look.side == Side::Behind => {
            let earlier = taken.take().unwrap_or_else(|| look.clone());
            let (symbols, at_edge) =
                (common(&earlier.symbols, &look.symbols), earlier.at_edge && look.at_edge);
            *taken = Some(Look { symbols, at_edge, ..earlier });
            *pattern = Pattern::Empty;
        }
        Pattern::Concat(parts) => {
            let is_assertion = |it: &&Pattern| matches!(it, Pattern::Look(_));
            let reached = parts.iter().take_while(is_assertion).count() + 1;
            parts.iter_mut().take(reached).for_each(|part| take_looks_behind(part, printer, taken));
            parts.retain(|part| *part != Pattern::Empty);
        }
        _ => {}
    }
}

struct Mover<'m> {
    printer: &'m Printer,
    /// In a lazy pattern the order of the alternatives counts, so nothing is rearranged.
    keeps_order: bool,
}

impl Mover<'_> {
    fn ways(&self, pattern: &Pattern) -> Option<Vec<Way>> {
        if self.printer.can_write(pattern) {
            return Some(vec![(pattern.clone(), None)]);
        }
        let ways = match pattern {
            Pattern::Look(Look { side: Side::Ahead, symbols, at_edge: true }) => {
                vec![(Pattern::Empty, Some(symbols.clone()))]
            }
            Pattern::Concat(parts) => {
                let start = vec![(Pattern::Empty, None)];
                parts.iter().try_fold(start, |ways, part| self.chain(&ways, &self.ways(part)?))?
            }
            _ if self.keeps_order => return None,
            Pattern::Choice(parts) => {
                parts.iter().map(|it| self.ways(it)).collect::<Option<Vec<_>>>()?.concat()
            }
            Pattern::Group(group) => self
                .ways(&group.body)?
                .into_iter()
                .map(|way| (way.0.named(&group.name), way.1))
                .collect(),
            Pattern::Repeat(repeat) => {
                self.repeated(self.ways(&repeat.body)?, repeat.min, repeat.max)?
            }
            _ => return None,
        };
        merged(ways)
    }

    fn chain(&self, firsts: &[Way], seconds: &[Way]) -> Option<Vec<Way>> {
        let mut ways = Vec::new();
        for ((first, next), (second, after)) in
            firsts.iter().flat_map(|a| seconds.iter().map(move |b| (a, b)))
        {
            let Some(next) = next else {
                ways.push((concat([first.clone(), second.clone()]), after.clone()));
                continue;
            };
            if let Some(second) = self.beginning_with(next, second)? {
                ways.push((concat([first.clone(), second]), after.clone()));
            }
            if second.is_nullable() {
                ways.push((first.clone(), Some(common(next, after.as_ref().unwrap_or(next)))));
            }
        }
        merged(ways)
    }

    /// The texts of `pattern` that begin with one of `allowed`, if there are any.
    fn beginning_with(&self, allowed: &SymbolSet, pattern: &Pattern) -> Option<Option<Pattern>> {
        let has_group = pattern.any(&|part| matches!(part, Pattern::Group(_)));
        if has_look_at(End::Front, pattern)
            || has_group
            || (self.keeps_order && *pattern != Pattern::Empty)
        {
            return None;
        }
        let steps = peel(End::Front, pattern)?
            .into_iter()
            .map(|(first, rest)| (common(&first, allowed), rest));
        let steps = steps
            .filter(|step| !step.0.is_empty())
            .map(|step| concat([Pattern::Symbols(step.0), step.1]));
        let result = steps.reduce(either);
        result.as_ref().is_none_or(|it| self.printer.can_write(it)).then_some(result)
    }

    fn repeated(&self, body: Vec<Way>, min: u32, max: Option<u32>) -> Option<Vec<Way>> {
        const MOST_COPIES: u32 = 8;
        let nothing = vec![(Pattern::Empty, None)];
        if let [(only, None)] = &body[..] {
            return Some(vec![(only.clone().repeat(min, max), None)]);
        } else if max.unwrap_or(min) > MOST_COPIES {
            return None;
        }
        let required = (0..min).try_fold(nothing.clone(), |ways, _| self.chain(&ways, &body))?;
        match max {
            Some(max) => (min..max)
                .try_fold(required, |ways, _| self.chain(&ways, &[&body[..], &nothing].concat())),
            None => self.chain(&required, &self.any_number(&body)?),
        }
    }

    /// With the body `F|B(?!…)`, and `F'` and `B'` for what may follow `B`, a loop that ends
    /// freely is `(F|BB'*F')*`.
    fn any_number(&self, body: &[Way]) -> Option<Vec<Way>> {
        let (free, bound, next) = match body {
            _ if body.iter().any(|way| way.0.is_nullable()) => return None,
            [(bound, Some(next))] => (None, bound, next),
            [(free, None), (bound, Some(next))] | [(bound, Some(next)), (free, None)] => {
                (Some(free), bound, next)
            }
            _ => return None,
        };
        let again = self.beginning_with(next, bound)?.map(|it| it.repeat(0, None));
        let run = concat([bound.clone()].into_iter().chain(again));
        let released = free.map_or(Some(None), |free| self.beginning_with(next, free))?;
        let rounds = free.cloned().into_iter().chain(released.map(|it| concat([run.clone(), it])));
        let rounds = rounds.reduce(either).map_or(Pattern::Empty, |it| it.repeat(0, None));
        Some(vec![(rounds.clone(), None), (concat([rounds, run]), Some(next.clone()))])
    }
}

/// `ways`, with one for each thing that may follow.
fn merged(ways: Vec<Way>) -> Option<Vec<Way>> {
    let mut result: Vec<Way> = Vec::new();
    for (pattern, after) in ways {
        match result.iter_mut().find(|way| way.1 == after) {
            Some(way) => way.0 = either(std::mem::replace(&mut way.0, Pattern::Empty), pattern),
            None => result.push((pattern, after)),
        }
    }
    (result.iter().map(|way| way.0.size()).sum::<usize>() <= LARGEST).then_some(result)
}
