//! The picture of a syntax tree, and its layout from the top down.

use automata_core::toolkit::{NodeKind, SyntaxNode, SyntaxTree};
use automata_core::{Alphabet, PositionId};

use super::geometry::{Curve, Ellipse, Point};
use super::layout::{Course, Layout};
use super::picture::{Arrow, Node, Picture, Shape, legible};

const LEVEL_HEIGHT: f64 = 76.;
const SPACING: f64 = 14.;

/// A node of a syntax tree.
pub(crate) struct TreeNode<'t> {
    /// What a picture calls it. A leaf with a position has the index of that.
    pub(crate) id: usize,
    pub(crate) syntax: &'t SyntaxNode,
    /// A place in the list.
    parent: Option<usize>,
}

impl<'t> TreeNode<'t> {
    /// All nodes, each before its children.
    pub(crate) fn all(tree: &'t SyntaxTree) -> Vec<Self> {
        let (mut nodes, positions) = (Vec::new(), tree.positions.ids().count());
        let mut pending = Vec::from_iter(tree.roots.iter().rev().map(|root| (root, None)));
        while let Some((syntax, parent)) = pending.pop() {
            pending.extend(syntax.children.iter().rev().map(|child| (child, Some(nodes.len()))));
            let id = position(syntax).map_or(positions + nodes.len(), PositionId::index);
            nodes.push(Self { id, syntax, parent });
        }
        nodes
    }

    /// Its symbol or operator.
    pub(crate) fn text(&self, alphabet: &Alphabet) -> String {
        match &self.syntax.kind {
            NodeKind::Leaf(label) => alphabet.describe(label),
            NodeKind::EndMarker => "#".to_owned(),
            NodeKind::Choice => "|".to_owned(),
            NodeKind::Repeat(quantifier) => quantifier.clone(),
            _ => "·".to_owned(),
        }
    }
}

fn position(node: &SyntaxNode) -> Option<PositionId> {
    node.firstpos.first().copied().filter(|_| node.children.is_empty())
}

pub(super) fn picture(tree: &SyntaxTree, alphabet: &Alphabet) -> Picture {
    let all = TreeNode::all(tree);
    let nodes = all.iter().map(|node| {
        let number = position(node.syntax).map(|position| (position.index() + 1).to_string());
        Node {
            id: node.id,
            lines: [legible(&node.text(alphabet))].into_iter().chain(number).collect(),
            accepting: node.syntax.kind == NodeKind::EndMarker,
            start: None,
        }
    });
    let arrows = all.iter().enumerate().filter_map(|(to, node)| {
        Some(Arrow { from: node.parent?, to, label: String::new(), dashed: false })
    });
    let (nodes, arrows) = (nodes.collect(), arrows.collect());
    Picture { title: "Syntax tree", shape: Shape::Tree, nodes, arrows }
}

/// Each subtree has a strip of its own, so the leaves keep the order of the regex.
pub(super) fn arrange(picture: &Picture) -> Layout {
    let ellipse = |node: &Node| Ellipse {
        centre: Point::default(),
        radii: Ellipse::radii_around(&node.lines),
    };
    let mut nodes = Vec::from_iter(picture.nodes.iter().map(ellipse));
    let mut children = vec![Vec::new(); nodes.len()];
    for &Arrow { from, to, .. } in &picture.arrows {
        children[from].push(to);
        nodes[to].centre.y = nodes[from].centre.y + LEVEL_HEIGHT;
    }
    let mut widths = vec![0.; nodes.len()];
    let mut widths_below = widths.clone();
    for node in (0..nodes.len()).rev() {
        widths_below[node] = children[node].iter().map(|&child| widths[child]).sum();
        widths[node] = f64::max(widths_below[node], 2. * nodes[node].radii.x + SPACING);
    }
    let (mut lefts, mut next_root) = (vec![None; nodes.len()], 0.);
    for node in 0..nodes.len() {
        let left: f64 = lefts[node].unwrap_or(next_root);
        next_root = f64::max(next_root, left + widths[node]);
        nodes[node].centre.x = left + widths[node] / 2.;
        let mut next = left + (widths[node] - widths_below[node]) / 2.;
        for &child in &children[node] {
            lefts[child] = Some(next);
            next += widths[child];
        }
    }
    let arrows = picture.arrows.iter().map(|arrow| branch(nodes[arrow.from], nodes[arrow.to]));
    Layout { starts: nodes.iter().map(|_| None).collect(), arrows: arrows.collect(), nodes }
}

/// From the bottom of one to the top of the other, and so through the room between two levels.
fn branch(parent: Ellipse, child: Ellipse) -> Course {
    let start = parent.centre + Point::new(0., parent.radii.y);
    let end = child.centre - Point::new(0., child.radii.y);
    let floor = child.centre.y - LEVEL_HEIGHT / 2.;
    let mut curve = Curve::starting_at(start);
    curve.bend_to([Point::new(start.x, floor), Point::new(end.x, start.y)], end);
    Course { curve, label: start }
}
