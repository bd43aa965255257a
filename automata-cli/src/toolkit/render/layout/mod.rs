//! Where the states and arrows of an automaton go, from left to right.
//!
//! ```text
//! Picture ─ graph (what points right, what is bundled) ─ grid ─ order ─ heights ─ columns ─ routes
//! ```
//!
//! States and labels stand in columns. An arrow crosses a column level, at a height that is kept
//! free for it, and bends only in the gaps between columns, where nothing else is. So no arrow
//! can pass behind a state or through a label.

mod columns;
mod graph;
mod grid;
mod heights;
mod order;
mod packing;
mod routes;

use self::columns::Columns;
pub(super) use self::graph::length;
use self::graph::{Graph, LOOP_HEIGHT};
use self::routes::Routes;
use super::geometry::{CHARACTER, Curve, Ellipse, Point};
use super::picture::Picture;

/// From an arrow up to the middle of its label.
const LABEL_RISE: f64 = CHARACTER.y / 2. + 2.;

/// The place of each part of a [`Picture`].
pub(super) struct Layout {
    /// By node.
    pub(super) nodes: Vec<Ellipse>,
    /// By node, the arrow that comes from nowhere.
    pub(super) starts: Vec<Option<Course>>,
    /// By arrow.
    pub(super) arrows: Vec<Course>,
}

pub(super) struct Course {
    pub(super) curve: Curve,
    /// The middle of the label.
    pub(super) label: Point,
}

pub(super) fn arrange(picture: &Picture) -> Layout {
    let graph = Graph::new(picture);
    let columns = Columns::new(&graph);
    let routes = Routes::new(&graph, &columns);
    let nodes = Vec::from_iter((0..picture.nodes.len()).map(|node| routes.ellipse(node)));
    let starts = graph.starts.iter().map(|link| {
        link.map(|link| Course {
            curve: routes.along(&[link]),
            label: routes.ellipse(graph.links[link].left).centre,
        })
    });
    let arrows = picture.arrows.iter().zip(&graph.ways).map(|(arrow, way)| {
        let Some(way) = way else { return self_loop(nodes[arrow.from]) };
        let mut curve = routes.along(&way.links);
        if way.leads_left {
            curve.0.reverse();
        }
        Course { curve, label: routes.label(way.labelled()) - Point::new(0., LABEL_RISE) }
    });
    Layout { starts: starts.collect(), arrows: arrows.collect(), nodes }
}

fn self_loop(node: Ellipse) -> Course {
    let above = |x: f64, up: f64| node.centre + Point::new(x, -node.radii.y - up);
    let mut curve = Curve::starting_at(node.rim(above(-9., 0.)));
    let handles = [-22., 22.].map(|x| above(x, 1.3 * LOOP_HEIGHT));
    curve.bend_to(handles, node.rim(above(9., 0.)));
    Course { curve, label: above(0., LOOP_HEIGHT + LABEL_RISE) }
}
