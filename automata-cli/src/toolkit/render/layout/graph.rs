//! A picture as a graph without cycles, whose links all lead to the right.

use std::collections::BTreeMap;

use crate::toolkit::render::geometry::{CHARACTER, Ellipse, Point, text_size};
use crate::toolkit::render::picture::{Arrow, Picture};

pub(super) const LOOP_HEIGHT: f64 = 22.;

/// So many long arrows that reach a state from one side join, and go on as one line. The
/// keywords of a lexer have an arrow to the state for names after each letter.
const FEWEST_BUNDLED: usize = 4;

/// Something that stands in a column: a state, the text before a start, or a place where arrows
/// join, which has no size.
#[derive(Default)]
pub(super) struct Vertex {
    pub(super) radii: Point,
    /// With its loop, and as much below.
    pub(super) size: Point,
}

/// Its ends are places in [`Graph::vertices`].
pub(super) struct Link {
    pub(super) left: usize,
    pub(super) right: usize,
    pub(super) label_width: f64,
}

/// The links of one arrow, from left to right.
pub(super) struct Way {
    pub(super) links: Vec<usize>,
    pub(super) leads_left: bool,
}

impl Way {
    /// The link by which the arrow leaves its state. No other arrow shares it.
    pub(super) fn labelled(&self) -> usize {
        self.links[if self.leads_left { self.links.len() - 1 } else { 0 }]
    }
}

#[derive(Default)]
pub(super) struct Graph {
    /// The first are the nodes of the picture.
    pub(super) vertices: Vec<Vertex>,
    pub(super) links: Vec<Link>,
    /// By node, the link of its start.
    pub(super) starts: Vec<Option<usize>>,
    /// By arrow. A loop has none.
    pub(super) ways: Vec<Option<Way>>,
}

impl Graph {
    pub(super) fn new(picture: &Picture) -> Self {
        let mut graph = Self::default();
        for node in &picture.nodes {
            let radii = Ellipse::radii_around(&node.lines);
            graph.vertices.push(Vertex { radii, size: radii * 2. });
        }
        for (node, start) in picture.nodes.iter().map(|node| &node.start).enumerate() {
            let link = start.as_deref().map(|text| {
                let size = text_size(text) + Point::new(if text.is_empty() { 2. } else { 10. }, 0.);
                graph.vertices.push(Vertex { radii: size * 0.5, size });
                graph.link(graph.vertices.len() - 1, node, false, "")
            });
            graph.starts.push(link);
        }

        let columns = first_columns(picture);
        let trunks = graph.trunks(picture, &columns);
        for arrow @ Arrow { from, to, label, .. } in &picture.arrows {
            if from == to {
                let size = &mut graph.vertices[*from].size;
                size.x = size.x.max(text_size(label).x);
                size.y += 2. * (LOOP_HEIGHT + CHARACTER.y);
                graph.ways.push(None);
                continue;
            }
            let leads_left = columns[*to] < columns[*from];
            let trunk = Bundle::of(arrow, &columns).and_then(|bundle| trunks.get(&bundle));
            let (next, rest) =
                trunk.map_or((*to, Vec::new()), |trunk| trunk[&columns[*from]].clone());
            let mut links = vec![graph.link(*from, next, leads_left, label)];
            links.extend(rest);
            if leads_left {
                links.reverse();
            }
            graph.ways.push(Some(Way { links, leads_left }));
        }
        graph
    }

    fn link(&mut self, from: usize, to: usize, leads_left: bool, label: &str) -> usize {
        let (left, right) = if leads_left { (to, from) } else { (from, to) };
        self.links.push(Link { left, right, label_width: text_size(label).x });
        self.links.len() - 1
    }

    /// Adds the shared line of each bundle that is large enough.
    fn trunks(&mut self, picture: &Picture, columns: &[usize]) -> BTreeMap<Bundle, Trunk> {
        let mut sources: BTreeMap<Bundle, Vec<usize>> = BTreeMap::new();
        for arrow in &picture.arrows {
            if let Some(bundle) = Bundle::of(arrow, columns) {
                sources.entry(bundle).or_default().push(columns[arrow.from]);
            }
        }
        sources.retain(|_, sources| sources.len() >= FEWEST_BUNDLED);
        let trunks = sources.into_iter().map(|(bundle, mut sources)| {
            sources.sort_unstable_by_key(|column| column.abs_diff(columns[bundle.to]));
            sources.dedup();
            let (mut next, mut rest) = (bundle.to, Vec::new());
            let joints = sources.into_iter().map(|column| {
                let joint = self.vertices.len();
                self.vertices.push(Vertex::default());
                rest.insert(0, self.link(joint, next, bundle.leads_left, ""));
                next = joint;
                (column, (joint, rest.clone()))
            });
            (bundle, joints.collect())
        });
        trunks.collect()
    }
}

/// By the column that an arrow comes from: the vertex where it joins, and the links from there on.
type Trunk = BTreeMap<usize, (usize, Vec<usize>)>;

/// The long arrows that reach one state from one side.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Bundle {
    to: usize,
    leads_left: bool,
    dashed: bool,
}

impl Bundle {
    fn of(&Arrow { from, to, dashed, .. }: &Arrow, columns: &[usize]) -> Option<Self> {
        let leads_left = columns[to] < columns[from];
        (columns[to].abs_diff(columns[from]) > 1).then_some(Self { to, leads_left, dashed })
    }
}

/// The columns that all arrows span together. The time of a layout grows with this.
pub(in super::super) fn length(picture: &Picture) -> usize {
    let columns = first_columns(picture);
    picture.arrows.iter().map(|arrow| columns[arrow.from].abs_diff(columns[arrow.to])).sum()
}

/// By node, the first column that it can stand in. An arrow points left only if it is part of a
/// cycle, and then if it leads to a start or to a lower number: states are numbered from the
/// start on.
fn first_columns(picture: &Picture) -> Vec<usize> {
    let count = picture.nodes.len();
    let mut targets = vec![Vec::new(); count];
    picture.arrows.iter().for_each(|arrow| targets[arrow.from].push(arrow.to));
    // A node reaches more nodes than any that it leads to, unless they share a cycle.
    let reach = |node: usize| {
        let (mut seen, mut pending) = (vec![false; count], vec![node]);
        while let Some(node) = pending.pop() {
            if !std::mem::replace(&mut seen[node], true) {
                pending.extend(&targets[node]);
            }
        }
        seen.into_iter().filter(|&seen| seen).count()
    };
    let keys = Vec::from_iter(
        (0..count).map(|node| (count - reach(node), picture.nodes[node].start.is_none(), node)),
    );
    let ends = picture.arrows.iter().filter(|arrow| arrow.from != arrow.to);
    let mut ends =
        Vec::from_iter(ends.map(
            |&Arrow { from, to, .. }| {
                if keys[from] < keys[to] { (from, to) } else { (to, from) }
            },
        ));
    ends.sort_unstable_by_key(|&(left, _)| keys[left]);
    let mut columns = vec![0; count];
    for (left, right) in ends {
        columns[right] = columns[right].max(columns[left] + 1);
    }
    columns
}
