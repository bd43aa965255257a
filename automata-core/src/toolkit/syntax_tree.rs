//! The syntax tree that the followpos construction works on.

use super::limits::check;
use super::regex::quantifier;
use crate::positions::{EXIT, Node};
use crate::{Label, Limit, LimitError, Limits, Pattern, PositionId, Positions, RuleId};

/// How many entries of firstpos and lastpos each unit of [`Limit::PatternSize`] allows.
const ENTRIES_PER_NODE: usize = 8;

/// What a [`SyntaxNode`] is.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NodeKind {
    /// A position, or the empty word.
    Leaf(Label),
    /// The position that ends a rule.
    EndMarker,
    /// Each child in turn.
    Concat,
    /// Any one child.
    Choice,
    /// A repetition by this quantifier. A counted one has a child for each copy.
    Repeat(String),
}

/// A node of a [`SyntaxTree`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SyntaxNode {
    /// What it is.
    pub kind: NodeKind,
    /// The nodes directly below it.
    pub children: Vec<SyntaxNode>,
    /// Whether it matches the empty word.
    pub nullable: bool,
    /// The positions that can begin a match of it, ascending.
    pub firstpos: Vec<PositionId>,
    /// The positions that can end a match of it, ascending.
    pub lastpos: Vec<PositionId>,
}

impl SyntaxNode {
    fn new(kind: NodeKind, children: Vec<Self>, node: &Node) -> Self {
        let ascending = |positions: &[PositionId]| {
            let mut sorted =
                Vec::from_iter(positions.iter().copied().filter(|&position| position != EXIT));
            sorted.sort_unstable();
            sorted
        };
        let (firstpos, lastpos) = (ascending(&node.firstpos), ascending(&node.lastpos));
        Self { kind, children, nullable: node.nullable(), firstpos, lastpos }
    }
}

/// [`Positions`], with the nullable, firstpos and lastpos that they were computed from.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SyntaxTree {
    /// For each pattern, its concatenation with its end marker.
    pub roots: Vec<SyntaxNode>,
    /// The leaves and their followpos.
    pub positions: Positions,
}

impl SyntaxTree {
    /// Takes what [`Positions::new`] takes.
    pub fn new(patterns: &[&Pattern], limits: &Limits) -> Result<Self, LimitError> {
        // The nodes that still wait for their parent, each with its depth.
        let mut orphans: Vec<(usize, SyntaxNode)> = Vec::new();
        let mut entries = 0;
        let positions = Positions::observed(patterns, limits, &mut |pattern, depth, node| {
            let first_child = orphans.partition_point(|&(other, _)| other <= depth);
            let children = orphans.drain(first_child..).map(|(_, child)| child).collect();
            orphans.push((depth, SyntaxNode::new(kind_of(pattern), children, node)));
            entries += node.firstpos.len() + node.lastpos.len();
            check(
                limits,
                Limit::PatternSize,
                entries / ENTRIES_PER_NODE,
                "the syntax tree is too large",
            )
        })?;

        let markers = positions.ids().filter_map(|id| Some((id, positions.accepts(id)?)));
        let root = |((_, body), (marker, rule)): ((usize, SyntaxNode), (PositionId, RuleId))| {
            let leaf = Node { firstpos: vec![marker], lastpos: vec![marker] };
            let children = vec![body, SyntaxNode::new(NodeKind::EndMarker, Vec::new(), &leaf)];
            let whole = Node { firstpos: positions.firstpos(rule).to_vec(), ..leaf };
            SyntaxNode::new(NodeKind::Concat, children, &whole)
        };
        Ok(Self { roots: orphans.into_iter().zip(markers).map(root).collect(), positions })
    }
}

fn kind_of(pattern: &Pattern) -> NodeKind {
    match pattern {
        Pattern::Empty => NodeKind::Leaf(Label::Epsilon),
        Pattern::Symbols(set) => NodeKind::Leaf(Label::Symbols(set.clone())),
        Pattern::Look(look) => NodeKind::Leaf(Label::Look(look.clone())),
        Pattern::Concat(_) => NodeKind::Concat,
        Pattern::Choice(_) => NodeKind::Choice,
        Pattern::Repeat(repeat) => NodeKind::Repeat(quantifier(repeat)),
        Pattern::Group(group) => kind_of(&group.body),
    }
}
