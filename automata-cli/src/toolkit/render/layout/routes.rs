//! The curve of each link: level within a column, and bent between two.

use super::columns::{Columns, Slot};
use super::graph::Graph;
use super::grid::Side;
use crate::toolkit::render::geometry::{Curve, Ellipse, Point};

/// The room that the head of an arrow needs beside the next.
const PORT_SPACING: f64 = 11.;
const LEVEL: Point = Point::new(1., 0.);

pub(super) struct Routes<'a> {
    graph: &'a Graph,
    columns: &'a Columns,
    /// By link, where it leaves the column of its left end, and enters that of its right end.
    /// These are no higher or lower than the vertex reaches, so the way to it is free.
    exits: Vec<Point>,
    entries: Vec<Point>,
}

impl<'a> Routes<'a> {
    pub(super) fn new(graph: &'a Graph, columns: &'a Columns) -> Self {
        let [exits, entries] = [Side::Right, Side::Left].map(|side| ports(graph, columns, side));
        Self { graph, columns, exits, entries }
    }

    fn middle(&self, Slot { column, y }: Slot) -> Point {
        let span = self.columns.spans[column];
        Point::new(span.left.midpoint(span.right), y)
    }

    pub(super) fn ellipse(&self, vertex: usize) -> Ellipse {
        let centre = self.middle(self.columns.vertices[vertex]);
        Ellipse { centre, radii: self.graph.vertices[vertex].radii }
    }

    /// The point of `link` below the middle of its label.
    pub(super) fn label(&self, link: usize) -> Point {
        self.middle(self.columns.labels[link])
    }

    /// The curve through `links`, of which each begins where the one before it ends.
    pub(super) fn along(&self, links: &[usize]) -> Curve {
        let (first, last) = (links[0], links[links.len() - 1]);
        let left = self.ellipse(self.graph.links[first].left);
        let right = self.ellipse(self.graph.links[last].right);
        let (exit, entry) = (self.exits[first], self.entries[last]);
        let joints = links.iter().map(|&link| &self.columns.vertices[self.graph.links[link].right]);
        let slots = links.iter().zip(joints).flat_map(|(&link, joint)| {
            self.columns.links[link].iter().chain((link != last).then_some(joint))
        });

        let mut curve = Curve::starting_at(left.rim(exit));
        curve.line_to(exit);
        let mut heading = (exit - left.centre).unit();
        let slots = Vec::from_iter(slots);
        for level in slots.chunk_by(|a, b| a.y == b.y) {
            let (first, last) = (level[0], level[level.len() - 1]);
            let start = Point::new(self.columns.spans[first.column].left, first.y);
            cross_gap(&mut curve, heading, start, LEVEL);
            curve.line_to(Point::new(self.columns.spans[last.column].right, last.y));
            heading = LEVEL;
        }
        cross_gap(&mut curve, heading, entry, (right.centre - entry).unit());
        curve.line_to(right.rim(entry));
        curve
    }
}

/// The handles stay within the gap, and so does the curve.
fn cross_gap(curve: &mut Curve, heading: Point, end: Point, end_heading: Point) {
    let start = curve.end();
    let reach = (end.x - start.x) * 0.5;
    curve.bend_to([start + heading * reach, end - end_heading * reach], end);
}

/// By link, the point on the border of a column by which it meets that `side` of its vertex.
fn ports(graph: &Graph, columns: &Columns, side: Side) -> Vec<Point> {
    let mut by_vertex = vec![Vec::new(); graph.vertices.len()];
    for (id, (link, slots)) in graph.links.iter().zip(&columns.links).enumerate() {
        match side {
            Side::Right => by_vertex[link.left].push((id, slots[0])),
            Side::Left => by_vertex[link.right].push((id, slots[slots.len() - 1])),
        }
    }
    let mut ports = vec![Point::default(); graph.links.len()];
    for ((mut links, vertex), own) in
        by_vertex.into_iter().zip(&graph.vertices).zip(&columns.vertices)
    {
        let span = columns.spans[own.column];
        let half = (span.right - span.left) / 2.;
        links.sort_by(|(_, a), (_, b)| a.y.total_cmp(&b.y));
        let wishes = links.iter().map(|(_, next)| {
            let other = columns.spans[next.column];
            let gap = (other.left - span.right).max(span.left - other.right);
            (next.y - own.y) * half / (half + gap)
        });
        let offsets = spread(wishes.collect(), vertex.radii.y);
        for ((link, _), offset) in links.into_iter().zip(offsets) {
            let x = if let Side::Left = side { span.left } else { span.right };
            ports[link] = Point::new(x, own.y + offset);
        }
    }
    ports
}

/// Moves ascending `offsets` apart, as far as they can be within `-most..=most`.
fn spread(offsets: Vec<f64>, most: f64) -> Vec<f64> {
    let count = offsets.len();
    let step = PORT_SPACING.min(2. * most / count.max(2) as f64);
    let within = |(index, offset): (usize, &f64)| {
        offset.max(index as f64 * step - most).min(most - (count - 1 - index) as f64 * step)
    };
    let mut down = Vec::from_iter(offsets.iter().enumerate().map(within));
    let mut up = down.clone();
    for index in 1..count {
        down[index] = down[index].max(down[index - 1] + step);
        up[count - 1 - index] = up[count - 1 - index].min(up[count - index] - step);
    }
    down.into_iter().zip(up).map(|(down, up)| down.midpoint(up)).collect()
}
