//! Named groups: where they are within a match.

use automata_core::{CollectVec, Distinct, LimitError, Pattern};
use automata_engine::cut::Distance;

use super::program::{Bound, Goal, Graph, Program, SlotId};
use super::shape;
use crate::problem::{Problem, Severity};
use crate::spec::{GroupUse, Rule, Spec};

/// How to find the groups of a rule.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Groups {
    /// By the number of each group in `program`, which is the order of the pattern.
    pub names: Vec<String>,
    /// It runs over the rule's own text, without trailing context.
    pub program: Program,
}

impl Groups {
    /// The groups of `rule`, if it has some and a use for them.
    pub(super) fn of(spec: &Spec, rule: &Rule, problems: &mut Vec<Problem>) -> Option<Self> {
        let is_repeated = rule.closer.as_ref().is_some_and(|closer| closer.repetition.is_some());
        let severity = match rule.group_use {
            _ if is_repeated => Severity::Error,
            GroupUse::Certain => Severity::Error,
            GroupUse::Possible => Severity::Notice,
            GroupUse::Never => return None,
        };
        let names = shape::group_names(&rule.pattern);
        if names.is_empty() {
            return None;
        }
        let (note, help) = match Self::new(spec, &rule.pattern, &names) {
            Ok(groups) if groups.program.fits_stack() => return Some(groups),
            Ok(groups) => (
                format!(
                    "a text can be read in so many ways at once that following them takes {} KiB of stack, and the most is {} KiB",
                    groups.program.unpacked().scratch_words().div_ceil(128),
                    Program::MOST_SCRATCH_WORDS / 128,
                ),
                "name fewer groups, or let the next character decide between the parts of the pattern"
                    .to_owned(),
            ),
            Err(error) => (error.to_string(), spec.advice.how_to_raise(error.limit)),
        };
        let message = format!("the groups of `{}` are too costly to find", rule.name);
        let mut problem = Problem::error(rule.place.clone(), message).note(note).help(help);
        if severity == Severity::Notice {
            problem = Problem { severity, ..problem }.note("the rule matches, but gives no groups");
        }
        problems.push(problem);
        None
    }

    fn new(spec: &Spec, pattern: &Pattern, names: &[&str]) -> Result<Self, LimitError> {
        let mut fixed = Fixed::default();
        fixed.find(pattern, Some(0), Some(0));
        let (mut bounds, mut slots, mut count) = (Vec::new(), Vec::new(), 0);
        for distances in &fixed.distances {
            let mut own = [None; 2];
            bounds.push([0, 1].map(|side| {
                distances[side].map(Bound::Fixed).unwrap_or_else(|| {
                    count += 1;
                    Bound::Slot(*own[side].insert(SlotId::new(count - 1)))
                })
            }));
            slots.push(own);
        }
        let mut graph = Graph::new();
        let first = match count {
            0 => Graph::END,
            _ => graph.pattern(pattern, &mut |name| slots[fixed.names.number(name)], Graph::END),
        };
        let program = Program::new(spec, &graph, first, Goal::Groups(&bounds))?;
        Ok(Self { names: names.iter().map(|&name| name.to_owned()).collect_vec(), program })
    }

    /// The number of the group called `name`.
    pub fn number(&self, name: &str) -> Option<usize> {
        self.names.iter().position(|known| known == name)
    }
}

/// The bounds of groups that are at a fixed distance from an end of the match.
#[derive(Default)]
struct Fixed<'p> {
    names: Distinct<&'p str>,
    /// By the number of a name: of its start and its end.
    distances: Vec<[Option<Distance>; 2]>,
}

impl<'p> Fixed<'p> {
    /// Adds the groups of `pattern`, from the left. Every match has `before` symbols before it and
    /// `after` symbols after it, where those are known.
    fn find(&mut self, pattern: &'p Pattern, before: Option<usize>, after: Option<usize>) {
        let sum = |a: Option<usize>, b: Option<usize>| Some(a? + b?);
        match pattern {
            Pattern::Group(group) => {
                let length = shape::fixed_length(pattern);
                let start = shape::distance(before, sum(length, after));
                let end = shape::distance(sum(before, length), after);
                match self.distances.get_mut(self.names.number(&group.name)) {
                    // Where one name stands twice, the way that is taken decides.
                    Some(known) => *known = [None; 2],
                    None => self.distances.push([start, end]),
                }
                self.find(&group.body, before, after);
            }
            Pattern::Concat(parts) if before.or(after).is_some() => {
                let mut afters = vec![after];
                for part in parts.iter().rev() {
                    afters.push(sum(afters[afters.len() - 1], shape::fixed_length(part)));
                }
                let mut before = before;
                for (index, part) in parts.iter().enumerate() {
                    self.find(part, before, afters[parts.len() - 1 - index]);
                    before = sum(before, shape::fixed_length(part));
                }
            }
            _ => pattern.parts().iter().for_each(|part| self.find(part, None, None)),
        }
    }
}
