//! Figures as a host sees them, and what a user does to them with the mouse.

use std::sync::Arc;

use value::Result;

/// A figure. It is drawn only if the host asks.
pub trait Picture {
    /// Never reused.
    fn id(&self) -> u64;
    /// 0 for a figure that is hidden even from lists, such as a dialog.
    fn number(&self) -> usize;
    fn title(&self) -> String;
    /// The width and height in pixels at a scale of 1.
    fn size(&self) -> [usize; 2];
    fn render(&self, scale: f64) -> Result<Raster>;
    fn png(&self, scale: f64) -> Result<Vec<u8>>;
    /// The axes that are seen from above, the one on top last.
    fn regions(&self) -> Vec<Region>;
    fn controls(&self) -> Vec<Control>;
}

/// Opaque pixels, row by row, three bytes each.
pub struct Raster {
    pub width: usize,
    pub height: usize,
    pub rgb: Vec<u8>,
}

/// Where an axes lies in its figure.
#[derive(Clone)]
pub struct Region {
    pub id: u64,
    /// Left, top, width and height, in pixels.
    pub place: [f64; 4],
    /// The values at the left and right edges, and at the top and bottom ones.
    pub edges: [[f64; 2]; 2],
    pub is_logarithmic: [bool; 2],
    pub probe: Option<Probe>,
}

/// Describes the image's pixel at a point of data. It has its own copy of the image, so any thread may ask.
pub type Probe = Arc<dyn Fn([f64; 2]) -> Option<String> + Send + Sync>;

/// A `uicontrol`.
#[derive(Clone)]
pub struct Control {
    pub id: u64,
    pub style: String,
    /// Left, top, width and height, in pixels.
    pub place: [f64; 4],
    pub lines: Vec<String>,
    pub values: Vec<f64>,
    pub range: [f64; 2],
    pub is_enabled: bool,
}

#[derive(Clone)]
pub struct Pick {
    pub figure: u64,
    /// `points`, `polyline`, `polygon`, `line`, `rectangle`, `freehand`, `press` or `pairs`.
    pub tool: &'static str,
    /// How many points end it by themselves.
    pub count: Option<usize>,
    /// What has been picked already.
    pub points: Vec<Picked>,
}

#[derive(Clone, Copy)]
pub struct Picked {
    pub region: u64,
    pub at: [f64; 2],
    /// 1, 2 or 3 for the left, middle and right button; for a key, its character's code.
    pub button: u32,
}

pub enum Action {
    /// The answer to a [`Pick`], which is empty if the user gave up.
    Picked(Vec<Picked>),
    Control {
        id: u64,
        values: Vec<f64>,
        text: Option<String>,
    },
    /// New limits along x and y, or `None` for those from before the first zoom.
    Zoom {
        region: u64,
        limits: Option<[[f64; 2]; 2]>,
    },
    Close {
        figure: u64,
    },
}
