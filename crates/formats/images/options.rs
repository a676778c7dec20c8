//! What a caller can ask of the image readers and writers.

pub use ::gif::DisposalMethod as Disposal;
use value::{Result, Value};

use super::tiff::Compression;

#[derive(Default)]
pub struct ReadOptions {
    pub frames: Frames,
    /// The rows and the columns to keep.
    pub region: Option<[Span; 2]>,
    pub background: Background,
}

/// Which pages or frames to read, counted from 0.
#[derive(Default)]
pub enum Frames {
    #[default]
    First,
    Listed(Vec<usize>),
    All,
}

impl Frames {
    pub(super) fn single(&self) -> Result<usize> {
        match self {
            Self::First => Ok(0),
            Self::Listed(frames) if frames.len() == 1 => Ok(frames[0]),
            _ => unsupported!("only a GIF file gives several images at once"),
        }
    }
}

/// Evenly spaced rows or columns, counted from 0, up to and including `last`.
#[derive(Clone, Copy)]
pub struct Span {
    pub first: usize,
    pub step: usize,
    pub last: usize,
}

impl Span {
    pub const ALL: Self = Self { first: 0, step: 1, last: usize::MAX };

    /// The positions that lie within `length`.
    pub(super) fn within(self, length: usize) -> Result<Vec<usize>> {
        if self.first >= length {
            unsupported!("the region begins at {}, but the image ends at {length}", self.first + 1);
        }
        Ok((self.first..=self.last.min(length - 1)).step_by(self.step.max(1)).collect())
    }
}

/// What shows through the transparent pixels of a PNG image.
#[derive(Default)]
pub enum Background {
    /// Nothing: the colours stay as stored, beside their alpha.
    #[default]
    None,
    /// The colour that the file suggests, or else black, or the first of the colormap.
    Suggested,
    /// A grey level, an RGB triple, or a colormap's row counted from 1.
    Given(Vec<f64>),
}

/// Each format looks at the options that it has, and uses its default for those that are `None`.
#[derive(Default)]
pub struct WriteOptions {
    pub bit_depth: Option<usize>,
    pub comments: Vec<String>,
    /// Pixels for each unit. With `is_metric` that is a centimetre in TIFF, where it is otherwise an inch, and a metre in PNG.
    pub resolution: Option<[f64; 2]>,
    pub is_metric: bool,
    pub quality: Option<u8>,
    pub is_lossless: bool,
    pub compression: Option<Compression>,
    pub rows_per_strip: Option<usize>,
    /// How many TIFF channels are colours, 1, 3 or 4, and the code that says what the others are.
    pub colors_and_extras: Option<[usize; 2]>,
    /// Whether three TIFF channels are L*a*b*, and if so whether a* and b* are stored with a sign.
    pub signed_lab: Option<bool>,
    /// PNG's keywords or TIFF's field names, and their texts.
    pub texts: Vec<(String, String)>,
    pub gamma: Option<f64>,
    pub chromaticities: Option<Vec<f64>>,
    pub significant_bits: Option<Vec<f64>>,
    pub transparency: Option<Vec<f64>>,
    pub background: Option<Vec<f64>>,
    /// Year, month, day, hour, minute and second, in UTC.
    pub modified: Option<[usize; 6]>,
    pub is_interlaced: bool,
    pub delay_seconds: Option<f64>,
    /// How often an animation repeats; 0 is for ever.
    pub repeats: Option<u16>,
    pub disposal: Option<Disposal>,
    pub transparent_index: Option<Value>,
    pub background_index: Option<Value>,
    /// Height and width.
    pub screen_size: Option<[usize; 2]>,
    /// Top and left.
    pub location: [usize; 2],
    pub is_plain_text: bool,
    pub max_value: Option<usize>,
}
