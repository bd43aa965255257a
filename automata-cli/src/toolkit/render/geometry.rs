//! Points, and the room that text takes.

use std::ops::{Add, Mul, Sub};

use unicode_width::UnicodeWidthStr;

/// Of a monospace font of 14 pixels.
pub(super) const CHARACTER: Point = Point::new(8.5, 16.);

/// A place or a size, in pixels. `y` grows downwards.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Point {
    pub(super) x: f64,
    pub(super) y: f64,
}

impl Point {
    pub(super) const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    pub(super) fn length(self) -> f64 {
        self.x.hypot(self.y)
    }

    pub(super) fn unit(self) -> Self {
        self * self.length().max(f64::EPSILON).recip()
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + other * -1.
    }
}

impl Mul<f64> for Point {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Ellipse {
    pub(super) centre: Point,
    pub(super) radii: Point,
}

impl Ellipse {
    /// The radii of one that holds `lines`, with room for a second ring.
    pub(super) fn radii_around(lines: &[String]) -> Point {
        let width = lines.iter().map(|line| text_size(line).x).fold(0., f64::max);
        let (height, stretch) = if lines.len() > 1 { (29., 0.65) } else { (19., 0.5) };
        Point::new((width * stretch + 10.).max(height), height)
    }

    /// Where the line from the centre to `towards` crosses the rim.
    pub(super) fn rim(self, towards: Point) -> Point {
        let way = towards - self.centre;
        let reach = Point::new(way.x / self.radii.x, way.y / self.radii.y).length();
        self.centre + way * reach.max(f64::EPSILON).recip()
    }
}

/// Cubic Bézier curves, end to end: a start, and then two handles and an end for each.
#[derive(Clone)]
pub(super) struct Curve(pub(super) Vec<Point>);

impl Curve {
    pub(super) fn starting_at(start: Point) -> Self {
        Self(vec![start])
    }

    pub(super) fn end(&self) -> Point {
        self.0[self.0.len() - 1]
    }

    pub(super) fn bend_to(&mut self, handles: [Point; 2], end: Point) {
        self.0.extend([handles[0], handles[1], end]);
    }

    pub(super) fn line_to(&mut self, end: Point) {
        let (start, third) = (self.end(), (end - self.end()) * (1. / 3.));
        if start != end {
            self.bend_to([start + third, end - third], end);
        }
    }
}

pub(super) fn text_size(text: &str) -> Point {
    Point::new(text.width() as f64 * CHARACTER.x, CHARACTER.y)
}
