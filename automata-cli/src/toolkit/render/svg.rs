//! SVG. Each label is laid out as a box of its own, through which its arrow passes.

use unicode_width::UnicodeWidthStr;

use super::layout::{Extent, Layout, Point, arrange};
use super::picture::{Arrow, Node, Picture};

/// Of a monospace font of 14 pixels.
const CHARACTER: Point = Point { x: 8.5, y: 16. };
const LOOP_HEIGHT: f64 = 24.;
const MARGIN: f64 = 10.;
/// Beyond this [`Picture::length`], the search for fewer crossings takes too long.
const LONGEST_UNTANGLED: usize = 400;
const INK: &str = "#24292f";

pub(super) fn write(picture: &Picture) -> String {
    let (loops, arrows): (Vec<&Arrow>, Vec<&Arrow>) =
        picture.arrows.iter().partition(|arrow| arrow.from == arrow.to);
    let loop_of = |node: usize| {
        loops.iter().find(|arrow| arrow.from == node).map(|arrow| arrow.label.as_str())
    };
    let starts = Vec::from_iter(
        picture
            .nodes
            .iter()
            .enumerate()
            .filter_map(|(id, node)| Some((id, node.start.as_deref()?))),
    );

    // The boxes are the nodes, then the labels of the arrows, then those of the starts. The
    // states are numbered from the start on, so the lower number goes to the left.
    let mut boxes = Vec::from_iter(
        picture.nodes.iter().enumerate().map(|(id, node)| node_extent(node, loop_of(id))),
    );
    let mut links = Vec::new();
    for &&Arrow { from, to, ref label } in &arrows {
        links.extend([(from.min(to), boxes.len()), (boxes.len(), from.max(to))]);
        boxes.push(Extent { size: text_size(label), anchor: Point::new(0., CHARACTER.y / 2.) });
    }
    for &(node, label) in &starts {
        links.push((boxes.len(), node));
        boxes.push(Extent { size: text_size(label), anchor: Point::zero() });
    }
    let Layout { anchors, bends } = arrange(&boxes, &links, picture.length() <= LONGEST_UNTANGLED);
    let (centres, labels) = anchors.split_at(picture.nodes.len());
    let rim =
        |node: usize, towards: Point| rim(centres[node], radii(&picture.nodes[node]), towards);

    let mut canvas = Canvas::default();
    for ((arrow, &label), bends) in arrows.iter().zip(labels).zip(bends.chunks(2)) {
        let half = Point::new((text_size(&arrow.label).x - CHARACTER.x) / 2., 0.);
        let mut points = [&bends[0][..], &[label.sub(half), label.add(half)], &bends[1]].concat();
        if arrow.to < arrow.from {
            points.reverse();
        }
        canvas.arrow(rim(arrow.from, points[0]), &points, rim(arrow.to, points[points.len() - 1]));
        canvas.text(label.sub(Point::new(0., 11.)), &arrow.label);
    }
    for ((&(node, text), &label), bends) in
        starts.iter().zip(&labels[arrows.len()..]).zip(&bends[2 * arrows.len()..])
    {
        let from = label
            .add(Point::new(if text.is_empty() { -8. } else { text_size(text).x / 2. + 3. }, 0.));
        canvas.arrow(from, bends, rim(node, *bends.last().unwrap_or(&from)));
        canvas.text(label, text);
    }
    for (id, (node, &centre)) in picture.nodes.iter().zip(centres).enumerate() {
        canvas.node(centre, node);
        loop_of(id).into_iter().for_each(|label| canvas.self_loop(centre, radii(node), label));
    }
    canvas.finish(picture.title)
}

fn text_size(text: &str) -> Point {
    Point::new(text.width().max(1) as f64 * CHARACTER.x, CHARACTER.y)
}

fn radii(node: &Node) -> Point {
    let width = node.lines.iter().map(|line| text_size(line).x).fold(0., f64::max);
    let (height, stretch) = if node.lines.len() > 1 { (29., 0.65) } else { (19., 0.5) };
    Point::new((width * stretch + 10.).max(height), height)
}

fn node_extent(node: &Node, loop_label: Option<&str>) -> Extent {
    let own = radii(node).scale(2.);
    let above =
        loop_label.map_or(Point::zero(), |label| text_size(label).add(Point::new(0., LOOP_HEIGHT)));
    Extent {
        size: Point::new(own.x.max(above.x), own.y + above.y),
        anchor: Point::new(0., above.y / 2.),
    }
}

/// Where the line from the centre of an ellipse to `towards` leaves it.
fn rim(centre: Point, radii: Point, towards: Point) -> Point {
    let way = towards.sub(centre);
    centre.add(
        way.scale(1. / Point::new(way.x / radii.x, way.y / radii.y).length().max(f64::EPSILON)),
    )
}

#[derive(Default)]
struct Canvas {
    shapes: String,
    /// They go on top of all shapes.
    texts: String,
    /// The corners of what has been drawn.
    bounds: Option<(Point, Point)>,
}

impl Canvas {
    fn cover(&mut self, centre: Point, radii: Point) {
        let (low, high) = (centre.sub(radii), centre.add(radii));
        let (min, max) = self.bounds.unwrap_or((low, high));
        self.bounds = Some((
            Point::new(min.x.min(low.x), min.y.min(low.y)),
            Point::new(max.x.max(high.x), max.y.max(high.y)),
        ));
    }

    fn text(&mut self, centre: Point, text: &str) {
        if !text.is_empty() {
            self.cover(centre, text_size(text).scale(0.5));
            self.texts += &format!(
                "<text x=\"{:.0}\" y=\"{:.0}\">{}</text>\n",
                centre.x,
                centre.y + 5.,
                escaped(text)
            );
        }
    }

    fn node(&mut self, centre: Point, node: &Node) {
        self.cover(centre, radii(node));
        let (fill, rings): (_, &[f64]) =
            if node.accepting { ("#dafbe1", &[0., 4.]) } else { ("#f6f8fa", &[0.]) };
        for inset in rings {
            let (Point { x, y }, radii) = (centre, radii(node).sub(Point::splat(*inset)));
            self.shapes += &format!(
                "<ellipse cx=\"{x:.0}\" cy=\"{y:.0}\" rx=\"{:.0}\" ry=\"{:.0}\" fill=\"{fill}\"/>\n",
                radii.x, radii.y
            );
        }
        for (index, line) in node.lines.iter().enumerate() {
            let lines_down = index as f64 - (node.lines.len() - 1) as f64 / 2.;
            self.text(centre.add(Point::new(0., lines_down * CHARACTER.y)), line);
        }
    }

    fn self_loop(&mut self, centre: Point, radii: Point, label: &str) {
        let beside_top = |x: f64, up: f64| centre.add(Point::new(x, -radii.y - up));
        let [from, to] = [-10., 10.].map(|x| rim(centre, radii, beside_top(x, 0.)));
        self.curves(
            from,
            &[[beside_top(-24., 1.3 * LOOP_HEIGHT), beside_top(24., 1.3 * LOOP_HEIGHT), to]],
        );
        self.text(beside_top(0., LOOP_HEIGHT + CHARACTER.y / 2.), label);
    }

    /// A curve that is level at each of `bends`.
    fn arrow(&mut self, from: Point, bends: &[Point], to: Point) {
        let points = [&[from], bends, &[to]].concat();
        let segments = points.windows(2).enumerate().map(|(index, pair)| {
            let third = pair[1].sub(pair[0]).scale(1. / 3.);
            let handle = |is_end: bool| if is_end { third } else { Point::new(third.x * 1.4, 0.) };
            [pair[0].add(handle(index == 0)), pair[1].sub(handle(index == bends.len())), pair[1]]
        });
        self.curves(from, &Vec::from_iter(segments));
    }

    fn curves(&mut self, from: Point, segments: &[[Point; 3]]) {
        self.cover(from, Point::zero());
        let mut path = format!("M{:.0} {:.0}", from.x, from.y);
        for [a, b, end] in segments {
            self.cover(*end, Point::zero());
            path +=
                &format!("C{:.0} {:.0} {:.0} {:.0} {:.0} {:.0}", a.x, a.y, b.x, b.y, end.x, end.y);
        }
        self.shapes += &format!("<path d=\"{path}\" marker-end=\"url(#head)\"/>\n");
    }

    fn finish(self, title: &str) -> String {
        let (min, max) = self.bounds.unwrap_or((Point::zero(), Point::zero()));
        let Point { x, y } = min.sub(Point::splat(MARGIN));
        let Point { x: width, y: height } = max.sub(min).add(Point::splat(2. * MARGIN));
        let size = format!("width=\"{width:.0}\" height=\"{height:.0}\"");
        let Self { shapes, texts, .. } = self;
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="{x:.0} {y:.0} {width:.0} {height:.0}">
<title>{title}</title>
<marker id="head" refX="7" refY="3" markerWidth="7" markerHeight="6" orient="auto">
<path d="M0 0L7 3L0 6z" fill="{INK}"/>
</marker>
<rect x="{x:.0}" y="{y:.0}" {size} fill="white"/>
<g fill="none" stroke="{INK}" stroke-width="1.2">
{shapes}</g>
<g fill="{INK}" font-family="monospace" font-size="14" text-anchor="middle">
{texts}</g>
</svg>
"#
        )
    }
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
