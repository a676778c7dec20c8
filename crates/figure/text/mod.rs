//! Setting text: fonts, TeX markup, lines and alignment.

mod fonts;
mod markup;
mod symbols;

pub(crate) use fonts::Outline;

use crate::Color;
use crate::geometry::{PIXELS_PER_POINT, Point, Rect};
use crate::objects::Node;
use crate::scene::Mark;

/// These are in units of the font's size.
const ASCENT: f64 = 0.9;
const DESCENT: f64 = 0.27;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Style {
    /// In pixels.
    pub size: f64,
    pub is_bold: bool,
    pub is_italic: bool,
    pub color: Color,
}

/// Characters of one style, and where their baseline begins.
#[derive(Clone, Debug)]
pub struct Run {
    pub text: String,
    pub style: Style,
    pub start: Point,
}

impl Run {
    pub fn width(&self) -> f64 {
        fonts::width(&self.text, self.style)
    }

    pub fn missing_character(&self) -> Option<char> {
        self.text.chars().find(|&c| fonts::is_missing(c))
    }

    /// The filled outlines of the glyphs.
    pub(crate) fn outline(&self) -> Vec<Outline> {
        fonts::outline(&self.text, self.style, self.start)
    }
}

/// How an object writes its text.
#[derive(Clone)]
pub(crate) struct Font {
    pub style: Style,
    pub interpreter: String,
}

impl Font {
    /// `points` is the size to use unless the object has been given one.
    pub fn of(node: Node, points: f64, color: Color) -> Self {
        let points = if node.is_set("FontSize") { node.number("FontSize") } else { points };
        let size = (points * if node.is("FontUnits", "pixels") { 1.0 } else { PIXELS_PER_POINT }).clamp(1.0, 1000.0);
        let is_bold = node.is("FontWeight", "bold") || node.is("FontWeight", "demi");
        Self {
            style: Style { size, is_bold, is_italic: !node.is("FontAngle", "normal"), color },
            interpreter: node.word("Interpreter"),
        }
    }

    pub fn set(&self, lines: &[impl AsRef<str>]) -> Block {
        let lines = lines.iter().flat_map(|text| text.as_ref().split('\n'));
        Block {
            lines: lines.flat_map(|line| markup::lines(line, self.style, &self.interpreter)).collect(),
            size: self.style.size,
        }
    }
}

/// Lines of text that are not yet placed.
pub(crate) struct Block {
    lines: Vec<Vec<Run>>,
    size: f64,
}

fn line_width(runs: &[Run]) -> f64 {
    runs.iter().map(|run| run.start[0] + run.width()).fold(0.0, f64::max)
}

impl Block {
    pub fn is_blank(&self) -> bool {
        self.lines.iter().all(Vec::is_empty)
    }

    pub fn recolor(&mut self, color: Color) {
        self.lines.iter_mut().flatten().for_each(|run| run.style.color = color);
    }

    pub fn width(&self) -> f64 {
        self.lines.iter().map(|line| line_width(line)).fold(0.0, f64::max)
    }

    pub fn height(&self) -> f64 {
        self.lines.iter().map(|line| self.line_size(line) * (ASCENT + DESCENT)).sum()
    }

    fn line_size(&self, line: &[Run]) -> f64 {
        line.iter().map(|run| run.style.size).fold(self.size, f64::max)
    }

    /// The fraction of the height at which the last baseline lies.
    pub fn baseline(&self) -> f64 {
        1.0 - self.size * DESCENT / self.height()
    }

    /// The corners of the block with a margin, placed as [`Self::place`] does.
    pub fn frame(&self, origin: Point, anchor: Point, angle: f64, margin: f64) -> Vec<Point> {
        let size = [self.width(), self.height()];
        let corners = Rect::sized([-anchor[0] * size[0], -anchor[1] * size[1]], size).grown(margin).corners();
        let (sin, cos) = angle.to_radians().sin_cos();
        corners.into_iter().map(|[x, y]| [origin[0] + x * cos + y * sin, origin[1] - x * sin + y * cos]).collect()
    }

    /// Puts the block's anchor, in fractions from its top left corner, at the origin, and turns it by `angle` degrees.
    pub fn place(&self, origin: Point, anchor: Point, angle: f64) -> Option<Mark> {
        let bounds = Rect::around(self.frame(origin, anchor, angle, 0.0)).filter(|_| !self.is_blank())?;
        let (mut runs, mut top) = (Vec::new(), -anchor[1] * self.height());
        for line in &self.lines {
            let (left, size) = (-anchor[0] * line_width(line), self.line_size(line));
            runs.extend(
                line.iter()
                    .map(|run| Run { start: [left + run.start[0], top + size * ASCENT + run.start[1]], ..run.clone() }),
            );
            top += size * (ASCENT + DESCENT);
        }
        Some(Mark::Text { runs, origin, angle, bounds })
    }
}
