//! The display list, from which pixels, SVG and PDF are all made.

use crate::Color;
use crate::geometry::{Point, Rect};
use crate::text::Run;

pub struct Scene {
    /// The part of the page that is shown.
    pub(crate) view: Rect,
    pub(crate) background: Color,
    pub(crate) items: Vec<Item>,
}

impl Scene {
    /// The width and height in pixels at a scale of 1.
    pub fn size(&self) -> [f64; 2] {
        self.view.size()
    }

    /// As on paper.
    pub fn on_white(self) -> Self {
        Self { background: Color::WHITE, ..self }
    }

    /// Without the margins in which nothing is drawn.
    pub fn cropped(self) -> Self {
        let view = bounds(&self.items).map_or(self.view, |drawn| drawn.intersection(self.view));
        Self { view, ..self }
    }

    /// A character for which no font on this computer has a glyph.
    pub fn missing_character(&self) -> Option<char> {
        let texts = self
            .items
            .iter()
            .filter_map(|item| if let Mark::Text { runs, .. } = &item.mark { Some(runs) } else { None });
        texts.flatten().find_map(Run::missing_character)
    }
}

pub struct Item {
    pub mark: Mark,
    pub clip: Option<Rect>,
}

pub enum Mark {
    /// Filled by the even-odd rule.
    Path {
        figures: Vec<Vec<Point>>,
        is_closed: bool,
        fill: Option<Color>,
        pen: Option<Pen>,
    },
    Bitmap {
        bitmap: Bitmap,
        place: Rect,
    },
    /// The runs lie relative to the origin, about which they are turned anticlockwise by `angle` degrees.
    Text {
        runs: Vec<Run>,
        origin: Point,
        angle: f64,
        bounds: Rect,
    },
}

impl Mark {
    pub fn lines(figures: Vec<Vec<Point>>, pen: Pen) -> Self {
        Self::Path { figures, is_closed: false, fill: None, pen: Some(pen) }
    }

    pub fn polygon(corners: Vec<Point>, fill: Option<Color>, pen: Option<Pen>) -> Self {
        Self::Path { figures: vec![corners], is_closed: true, fill, pen }
    }

    pub fn bounds(&self) -> Option<Rect> {
        match self {
            Self::Path { figures, pen, .. } => {
                Some(Rect::around(figures.iter().flatten().copied())?.grown(pen.map_or(0.0, |pen| pen.width.max(1.0))))
            }
            Self::Bitmap { place: bounds, .. } | Self::Text { bounds, .. } => Some(*bounds),
        }
    }
}

impl From<Mark> for Item {
    fn from(mark: Mark) -> Self {
        Self { mark, clip: None }
    }
}

/// The rectangle that holds all that is seen of the items.
pub fn bounds<'a>(items: impl IntoIterator<Item = &'a Item>) -> Option<Rect> {
    let seen = |item: &Item| item.mark.bounds().map(|all| item.clip.map_or(all, |clip| all.intersection(clip)));
    items.into_iter().filter_map(seen).reduce(Rect::union)
}

#[derive(Clone, Copy, Debug)]
pub struct Pen {
    pub color: Color,
    pub width: f64,
    /// Lengths drawn and skipped in turn, in units of the width; none for a solid line.
    pub pattern: &'static [f64],
}

impl Pen {
    pub fn solid(color: Color, width: f64) -> Self {
        Self { color, width, pattern: &[] }
    }

    /// In pixels. A hairline's dashes are as long as those of a line that can be seen.
    pub fn dashes(&self) -> Vec<f64> {
        self.pattern.iter().map(|length| length * self.width.max(1.3)).collect()
    }
}

/// Red, green, blue and opacity, row by row.
pub struct Bitmap {
    pub width: usize,
    pub height: usize,
    pub pixels: Vec<[u8; 4]>,
}
