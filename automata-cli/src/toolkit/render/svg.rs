//! SVG. Each state and arrow is a group that says which it is, for the window to light up.

use super::geometry::{CHARACTER, Curve, Ellipse, Point, text_size};
use super::layout::{self, Course};
use super::picture::{Node, Picture, Shape};
use super::tree;

const MARGIN: f64 = 10.;
const INK: &str = "#24292f";
/// The length of the head of an arrow, and half its width.
const HEAD: Point = Point::new(9., 3.5);

pub(super) fn write(picture: &Picture) -> String {
    let layout = match picture.shape {
        Shape::Automaton => layout::arrange(picture),
        Shape::Tree => tree::arrange(picture),
    };
    let mut canvas = Canvas::default();
    for (arrow, course) in picture.arrows.iter().zip(&layout.arrows) {
        let [from, to] = [arrow.from, arrow.to].map(|node| picture.nodes[node].id);
        let dashes = if arrow.dashed { r#" stroke-dasharray="5 4""# } else { "" };
        let attributes = format!(r#"class="arrow" data-from="{from}" data-to="{to}"{dashes}"#);
        canvas.arrow(&attributes, course, &arrow.label, picture.shape);
    }
    for ((node, &ellipse), start) in picture.nodes.iter().zip(&layout.nodes).zip(&layout.starts) {
        if let (Some(text), Some(course)) = (&node.start, start) {
            let attributes = format!(r#"class="start" data-to="{}""#, node.id);
            canvas.arrow(&attributes, course, text, picture.shape);
        }
        canvas.node(node, ellipse);
    }
    canvas.finish(picture.title)
}

#[derive(Default)]
struct Canvas {
    body: String,
    /// The corners of what has been drawn.
    bounds: Option<(Point, Point)>,
}

impl Canvas {
    fn cover(&mut self, centre: Point, radii: Point) {
        let (low, high) = (centre - radii, centre + radii);
        let (min, max) = self.bounds.unwrap_or((low, high));
        self.bounds = Some((
            Point::new(min.x.min(low.x), min.y.min(low.y)),
            Point::new(max.x.max(high.x), max.y.max(high.y)),
        ));
    }

    fn text(&mut self, centre: Point, text: &str) {
        if !text.is_empty() {
            self.cover(centre, text_size(text) * 0.5);
            let (x, y, text) = (centre.x, centre.y + 5., escaped(text));
            self.body += &format!(r#"<text x="{x:.0}" y="{y:.0}">{text}</text>"#);
        }
    }

    fn node(&mut self, node: &Node, Ellipse { centre, radii }: Ellipse) {
        self.cover(centre, radii);
        let (class, fill, rings): (_, _, &[f64]) = match node.accepting {
            true => ("state accepting", "#dafbe1", &[0., 4.]),
            false => ("state", "#f6f8fa", &[0.]),
        };
        self.body += &format!(r#"<g class="{class}" data-state="{}">"#, node.id);
        for inset in rings {
            let (Point { x, y }, rx, ry) = (centre, radii.x - inset, radii.y - inset);
            self.body += &format!(
                r#"<ellipse cx="{x:.0}" cy="{y:.0}" rx="{rx:.0}" ry="{ry:.0}" fill="{fill}" stroke="{INK}"/>"#
            );
        }
        for (index, line) in node.lines.iter().enumerate() {
            let lines_down = index as f64 - (node.lines.len() - 1) as f64 / 2.;
            self.text(centre + Point::new(0., lines_down * CHARACTER.y), line);
        }
        self.body += "</g>\n";
    }

    fn arrow(&mut self, attributes: &str, course: &Course, text: &str, shape: Shape) {
        let Course { curve, label } = course;
        curve.0.iter().step_by(3).for_each(|&point| self.cover(point, Point::default()));
        let segments = curve.0[1..].chunks(3).map(|segment| format!("C{}", coordinates(segment)));
        let path = format!("M{}{}", coordinates(&curve.0[..1]), String::from_iter(segments));
        self.body += &format!(r#"<g {attributes}><path d="{path}" fill="none" stroke="{INK}"/>"#);
        if shape == Shape::Automaton {
            self.body += &format!(r#"<polygon points="{}"/>"#, coordinates(&head(curve)));
        }
        self.text(*label, text);
        self.body += "</g>\n";
    }

    fn finish(self, title: &str) -> String {
        let (min, max) = self.bounds.unwrap_or_default();
        let margin = Point::new(MARGIN, MARGIN);
        let (Point { x, y }, Point { x: width, y: height }) =
            (min - margin, max - min + margin * 2.);
        let (size, body) = (format!(r#"width="{width:.0}" height="{height:.0}""#), self.body);
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="{x:.0} {y:.0} {width:.0} {height:.0}">
<title>{title}</title>
<rect x="{x:.0}" y="{y:.0}" {size} fill="white"/>
<g fill="{INK}" stroke-width="1.2" font-family="monospace" font-size="14" text-anchor="middle">
{body}</g>
</svg>
"#
        )
    }
}

/// It lies along the last stretch of `curve` that is as long as it is.
fn head(curve: &Curve) -> [Point; 3] {
    let tip = curve.end();
    let behind = curve.0.iter().rfind(|&&point| (tip - point).length() >= HEAD.x);
    let heading = (tip - *behind.unwrap_or(&curve.0[0])).unit();
    let (base, across) = (tip - heading * HEAD.x, Point::new(-heading.y, heading.x) * HEAD.y);
    [tip, base + across, base - across]
}

fn coordinates(points: &[Point]) -> String {
    // Adding zero turns -0 into 0.
    let rounded = |value: f64| (value * 10.).round() / 10. + 0.;
    Vec::from_iter(points.iter().map(|it| format!("{},{}", rounded(it.x), rounded(it.y)))).join(" ")
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
