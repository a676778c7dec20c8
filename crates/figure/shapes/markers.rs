//! The symbols that mark data points.

use std::f64::consts::TAU;

use crate::Color;
use crate::geometry::{PIXELS_PER_POINT, Point, Point3};
use crate::objects::{Node, Paint};
use crate::scene::{Mark, Pen};

/// Each list has one entry for all points, or one for each.
pub(crate) struct Markers {
    pub points: Vec<Point3>,
    pub symbol: String,
    /// In pixels.
    pub sizes: Vec<f64>,
    pub edges: Vec<Color>,
    pub faces: Vec<Color>,
    pub line_width: f64,
}

impl Markers {
    /// `own` are the colours that `auto` and `flat` stand for. `None` if the object has no marker.
    pub fn of(node: Node, points: Vec<Point3>, own: &[Color]) -> Option<Self> {
        let colors = |name| match node.paint(name) {
            Paint::Solid(color) => vec![color],
            Paint::None => Vec::new(),
            _ => own.to_vec(),
        };
        let symbol = Some(node.word("Marker")).filter(|symbol| symbol != "none")?;
        let sizes = vec![node.number("MarkerSize") * PIXELS_PER_POINT];
        Some(Self {
            points,
            symbol,
            sizes,
            edges: colors("MarkerEdgeColor"),
            faces: colors("MarkerFaceColor"),
            line_width: node.line_width(),
        })
    }

    /// The symbol of one point, drawn at a place on the page.
    pub fn mark(&self, index: usize, [x, y]: Point) -> Mark {
        fn pick<T: Copy>(list: &[T], index: usize) -> Option<T> {
            list.get(index % list.len().max(1)).copied()
        }
        let radius = pick(&self.sizes, index).unwrap_or(0.0).min(1000.0) / 2.0;
        let (edge, face) = (pick(&self.edges, index), pick(&self.faces, index));
        let pen = edge.map(|color| Pen::solid(color, self.line_width));
        // `turns` runs clockwise from the top.
        let at = |turns: f64, reach: f64| {
            [x + radius * reach * (turns * TAU).sin(), y - radius * reach * (turns * TAU).cos()]
        };
        let ring = |corners: u8, first: f64, reaches: [f64; 2]| {
            (0..corners)
                .map(|corner| at(first + f64::from(corner) / f64::from(corners), reaches[usize::from(corner % 2)]))
                .collect()
        };
        let strokes = |turns: &[f64]| {
            let figures = turns.iter().map(|&turn| vec![at(turn, 1.0), at(turn + 0.5, 1.0)]).collect();
            Mark::Path { figures, is_closed: false, fill: None, pen }
        };
        let corners = match self.symbol.as_str() {
            "." => return Mark::polygon(ring(12, 0.0, [(1.0_f64 / 3.0).max(0.8 / radius); 2]), edge.or(face), None),
            "+" => return strokes(&[0.0, 0.25]),
            "x" => return strokes(&[0.125, 0.375]),
            "*" => return strokes(&[0.0, 0.125, 0.25, 0.375]),
            "|" => return strokes(&[0.0]),
            "_" => return strokes(&[0.25]),
            "square" => ring(4, 0.125, [1.15; 2]),
            "diamond" => ring(4, 0.0, [1.25, 1.0]),
            "^" => ring(3, 0.0, [1.2; 2]),
            ">" => ring(3, 0.25, [1.2; 2]),
            "v" => ring(3, 0.5, [1.2; 2]),
            "<" => ring(3, 0.75, [1.2; 2]),
            "pentagram" => ring(10, 0.0, [1.3, 0.5]),
            "hexagram" => ring(12, 0.0, [1.25, 0.72]),
            _ => ring(if radius > 8.0 { 64 } else { 24 }, 0.0, [1.0; 2]),
        };
        Mark::polygon(corners, face, pen)
    }
}
