//! The direct construction: nullable, firstpos, lastpos and followpos, computed on the syntax
//! tree. The states of its DFA are sets of positions.
//!
//! Lazy loops need these sets in order of preference. So they are lists, and a list that may
//! also leave its subpattern holds [`EXIT`] at the place where leaving ranks. Whatever comes
//! after the subpattern later takes that place.

use crate::items::Items;
use crate::pattern::check_patterns;
use crate::{CollectVec, Label, Limit, LimitError, Limits, Pattern, Repeat, RuleId, define_id};

define_id! {
    /// A leaf of a syntax tree, numbered from the left.
    pub PositionId
}

pub(crate) const EXIT: PositionId = PositionId::new(u32::MAX as usize);

/// How many followpos entries each unit of [`Limit::PatternSize`] allows. They can be quadratic.
const ENTRIES_PER_NODE: usize = 64;

#[derive(Clone, Debug)]
enum Leaf {
    Label(Label),
    EndMarker(RuleId),
}

/// The positions of some patterns, each with an end marker, and their followpos.
#[derive(Clone, Debug, Default)]
pub struct Positions {
    leaves: Vec<Leaf>,
    followpos: Vec<Vec<PositionId>>,
    firstpos: Vec<Vec<PositionId>>,
}

impl Positions {
    /// Numbers the leaves of the patterns, one rule each, and computes followpos.
    pub fn new(patterns: &[&Pattern], limits: &Limits) -> Result<Self, LimitError> {
        Self::observed(patterns, limits, &mut |_, _, _| Ok(()))
    }

    pub(crate) fn observed(
        patterns: &[&Pattern],
        limits: &Limits,
        observer: &mut Observer<'_>,
    ) -> Result<Self, LimitError> {
        check_patterns(patterns, limits)?;
        let mut builder =
            Builder { positions: Self::default(), entries: 0, limits, depth: 0, observer };
        for (index, pattern) in patterns.iter().enumerate() {
            let rule = RuleId::new(index);
            builder.add_rule(pattern, rule).map_err(|error| error.blaming(rule))?;
        }
        Ok(builder.positions)
    }

    /// Every position, in order.
    pub fn ids(&self) -> impl ExactSizeIterator<Item = PositionId> + Clone + use<> {
        (0..self.leaves.len()).map(PositionId::new)
    }

    /// What stands at `position`, unless it is an end marker.
    pub fn label(&self, position: PositionId) -> Option<&Label> {
        match &self.leaves[position.index()] {
            Leaf::Label(label) => Some(label),
            Leaf::EndMarker(_) => None,
        }
    }

    /// The rule whose end marker `position` is.
    pub fn accepts(&self, position: PositionId) -> Option<RuleId> {
        match self.leaves[position.index()] {
            Leaf::Label(_) => None,
            Leaf::EndMarker(rule) => Some(rule),
        }
    }

    /// The positions that can begin a match of `rule`, the most preferred first.
    pub fn firstpos(&self, rule: RuleId) -> &[PositionId] {
        &self.firstpos[rule.index()]
    }

    /// The positions that can follow `position`, the most preferred first.
    pub fn followpos(&self, position: PositionId) -> &[PositionId] {
        &self.followpos[position.index()]
    }
}

fn as_items(positions: &[PositionId]) -> Vec<u32> {
    positions.iter().map(|position| position.0).collect_vec()
}

impl Items for Positions {
    fn count(&self) -> usize {
        self.leaves.len()
    }

    fn first(&self, rule: RuleId) -> Vec<u32> {
        as_items(self.firstpos(rule))
    }

    fn accepts(&self, item: usize) -> Option<RuleId> {
        self.accepts(PositionId::new(item))
    }

    fn moves(&self, item: usize) -> Vec<(&Label, Vec<u32>)> {
        let label = self.label(PositionId::new(item));
        Vec::from_iter(label.map(|label| (label, as_items(&self.followpos[item]))))
    }
}

/// Is shown each node of the syntax tree and its depth, after its children.
pub(crate) type Observer<'o> = dyn FnMut(&Pattern, usize, &Node) -> Result<(), LimitError> + 'o;

/// What is known of a node of the syntax tree.
pub(crate) struct Node {
    /// Holds [`EXIT`] exactly if the node is nullable.
    pub(crate) firstpos: Vec<PositionId>,
    /// The positions whose followpos still holds [`EXIT`].
    pub(crate) lastpos: Vec<PositionId>,
}

impl Node {
    fn empty() -> Self {
        Self { firstpos: vec![EXIT], lastpos: Vec::new() }
    }

    pub(crate) fn nullable(&self) -> bool {
        self.firstpos.iter().rev().any(|&position| position == EXIT)
    }

    fn optional(mut self, lazy: bool) -> Self {
        if lazy {
            self.firstpos.retain(|&position| position != EXIT);
            self.firstpos.insert(0, EXIT);
        } else if !self.nullable() {
            self.firstpos.push(EXIT);
        }
        self
    }
}

struct Builder<'l, 'o> {
    positions: Positions,
    entries: usize,
    limits: &'l Limits,
    depth: usize,
    observer: &'l mut Observer<'o>,
}

impl Builder<'_, '_> {
    fn add_rule(&mut self, pattern: &Pattern, rule: RuleId) -> Result<(), LimitError> {
        let body = self.node(pattern)?;
        let marker = self.leaf(Leaf::EndMarker(rule));
        self.positions.followpos[marker.lastpos[0].index()].clear();
        let whole = self.concat(body, marker)?;
        self.positions.firstpos.push(whole.firstpos);
        Ok(())
    }

    fn node(&mut self, pattern: &Pattern) -> Result<Node, LimitError> {
        let pattern = pattern.unnamed();
        self.depth += 1;
        let node = match pattern {
            Pattern::Empty => Ok(Node::empty()),
            Pattern::Symbols(set) => Ok(self.leaf(Leaf::Label(Label::Symbols(set.clone())))),
            Pattern::Look(look) => Ok(self.leaf(Leaf::Label(Label::Look(look.clone())))),
            Pattern::Concat(parts) => self.sequence(&mut parts.iter()),
            Pattern::Choice(parts) => self.choice(parts),
            Pattern::Repeat(repeat) => self.repetition(repeat),
            Pattern::Group(group) => self.node(&group.body),
        }?;
        self.depth -= 1;
        (self.observer)(pattern, self.depth, &node)?;
        Ok(node)
    }

    fn leaf(&mut self, leaf: Leaf) -> Node {
        let position = PositionId::new(self.positions.leaves.len());
        self.positions.leaves.push(leaf);
        self.positions.followpos.push(vec![EXIT]);
        Node { firstpos: vec![position], lastpos: vec![position] }
    }

    fn sequence(&mut self, parts: &mut dyn Iterator<Item = &Pattern>) -> Result<Node, LimitError> {
        let mut whole = Node::empty();
        for part in parts {
            let next = self.node(part)?;
            whole = self.concat(whole, next)?;
        }
        Ok(whole)
    }

    fn concat(&mut self, mut left: Node, mut right: Node) -> Result<Node, LimitError> {
        self.follow(&left.lastpos, &right.firstpos)?;
        replace_exit(&mut left.firstpos, &right.firstpos);
        if right.nullable() {
            right.lastpos.append(&mut left.lastpos);
        }
        Ok(Node { firstpos: left.firstpos, lastpos: right.lastpos })
    }

    fn choice(&mut self, parts: &[Pattern]) -> Result<Node, LimitError> {
        let mut whole = Node { firstpos: Vec::new(), lastpos: Vec::new() };
        for part in parts {
            let mut branch = self.node(part)?;
            whole.firstpos.append(&mut branch.firstpos);
            whole.lastpos.append(&mut branch.lastpos);
        }
        keep_first_of_each(&mut whole.firstpos);
        Ok(whole)
    }

    /// `x{2,}` is `xx+`, and `x{2,4}` is `xx(x(x)?)?`.
    fn repetition(&mut self, repeat: &Repeat) -> Result<Node, LimitError> {
        let required = if repeat.max.is_some() { repeat.min } else { repeat.min.saturating_sub(1) };
        let head = self.sequence(&mut std::iter::repeat_n(&repeat.body, required as usize))?;
        let tail = match repeat.max {
            None => self.unbounded(repeat)?,
            Some(max) => self.optional_copies(repeat, max.saturating_sub(required))?,
        };
        self.concat(head, tail)
    }

    fn unbounded(&mut self, repeat: &Repeat) -> Result<Node, LimitError> {
        let body = self.node(&repeat.body)?;
        let once = body.firstpos.clone();
        let star = body.optional(repeat.lazy);
        self.follow(&star.lastpos, &star.firstpos)?;
        // Only a loop can add a position that is there already.
        for position in &star.lastpos {
            keep_first_of_each(&mut self.positions.followpos[position.index()]);
        }
        Ok(if repeat.min == 0 { star } else { Node { firstpos: once, ..star } })
    }

    fn optional_copies(&mut self, repeat: &Repeat, copies: u32) -> Result<Node, LimitError> {
        let bodies: Vec<Node> = (0..copies).map(|_| self.node(&repeat.body)).try_collect_vec()?;
        let mut rest = Node::empty();
        for body in bodies.into_iter().rev() {
            rest = self.concat(body, rest)?.optional(repeat.lazy);
        }
        Ok(rest)
    }

    /// Lets each of `next` follow each of `last`.
    fn follow(&mut self, last: &[PositionId], next: &[PositionId]) -> Result<(), LimitError> {
        self.entries = self.entries.saturating_add(last.len().saturating_mul(next.len()));
        self.limits.check(Limit::PatternSize, self.entries / ENTRIES_PER_NODE)?;
        for position in last {
            replace_exit(&mut self.positions.followpos[position.index()], next);
        }
        Ok(())
    }
}

fn replace_exit(list: &mut Vec<PositionId>, with: &[PositionId]) {
    if let Some(exit) = list.iter().rposition(|&position| position == EXIT) {
        let less_preferred = list.split_off(exit + 1);
        list.pop();
        list.extend_from_slice(with);
        list.extend_from_slice(&less_preferred);
    }
}

fn keep_first_of_each(list: &mut Vec<PositionId>) {
    if !list.is_sorted_by(|a, b| a.0 < b.0) {
        let mut seen = crate::Distinct::default();
        list.retain(|&position| seen.insert(position));
    }
}
