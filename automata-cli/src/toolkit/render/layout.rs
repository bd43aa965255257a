//! Places for boxes and the links between them, left to right, from the layout-rs crate.

use layout::core::base::Orientation::LeftToRight;
use layout::core::format::{ClipHandle, RenderBackend};
pub(super) use layout::core::geometry::Point;
use layout::core::geometry::Position;
use layout::core::style::StyleAttr;
use layout::std_shapes::shapes::{Arrow, Element, ShapeKind};
use layout::topo::layout::VisualGraph;

/// The room that something takes, and its point of attachment, relative to the middle.
pub(super) struct Extent {
    pub(super) size: Point,
    pub(super) anchor: Point,
}

pub(super) struct Layout {
    /// By box, where its anchor is.
    pub(super) anchors: Vec<Point>,
    /// By link, the points that it passes between its ends.
    pub(super) bends: Vec<Vec<Point>>,
}

/// Each link leads to the right, so together they must have no cycle.
pub(super) fn arrange(boxes: &[Extent], links: &[(usize, usize)], untangle: bool) -> Layout {
    let mut graph = VisualGraph::new(LeftToRight);
    graph.dag.set_validate(false);
    let mut add = |&Extent { size, anchor }: &Extent| {
        let mut element =
            Element::create(ShapeKind::new_box(""), StyleAttr::simple(), LeftToRight, size);
        element.pos = Position::new(Point::zero(), size, anchor, Point::new(22., 18.));
        graph.add_node(element)
    };
    let handles = Vec::from_iter(boxes.iter().map(&mut add));
    for &(from, to) in links {
        graph.add_edge(Arrow::simple(""), handles[from], handles[to]);
    }
    let mut recorder = Recorder(Vec::new());
    if !boxes.is_empty() {
        graph.do_it(false, !untangle, false, &mut recorder);
    }
    Layout {
        anchors: handles.into_iter().map(|handle| graph.pos(handle).center()).collect(),
        bends: recorder.0,
    }
}

/// The crate tells the course of a link only by drawing it.
struct Recorder(Vec<Vec<Point>>);

impl RenderBackend for Recorder {
    fn draw_arrow(
        &mut self,
        path: &[(Point, Point)],
        _: bool,
        _: (bool, bool),
        _: &StyleAttr,
        _: Option<String>,
        _: &str,
    ) {
        self.0.push(path[1..path.len() - 1].iter().map(|&(_control, point)| point).collect());
    }

    fn draw_rect(
        &mut self,
        _: Point,
        _: Point,
        _: &StyleAttr,
        _: Option<String>,
        _: Option<ClipHandle>,
    ) {
    }
    fn draw_line(&mut self, _: Point, _: Point, _: &StyleAttr, _: Option<String>) {}
    fn draw_circle(&mut self, _: Point, _: Point, _: &StyleAttr, _: Option<String>) {}
    fn draw_text(&mut self, _: Point, _: &str, _: &StyleAttr) {}

    fn create_clip(&mut self, _: Point, _: Point, _: usize) -> ClipHandle {
        0
    }
}
