//! Where `blockproc`'s blocks come from, and where its results go.

use std::fs::File;

use formats::images::tiff::{PageWriter, Reader};
use formats::images::{Format, Span};
use interp::files::{self, Found};
use interp::prelude::*;
use value::concat::horizontal;
use value::index::{Index, read};

/// About how many samples are written at once.
const WRITTEN_SAMPLES: usize = 2 << 20;

pub enum Source {
    Memory(Value),
    Tiff { file: File, name: String },
}

impl Source {
    pub fn open(args: &mut Args, source: Value) -> Result<(Self, Shape)> {
        let mut image = source;
        if let Some(name) = image.as_text() {
            if let Found::Disk(path) = args.interp.find_file(&name, &["tif", "tiff"])? {
                let mut file = File::open(&path).map_err(|cause| files::io_error("read", &path, &cause))?;
                if Format::of(&mut file).is_ok_and(|format| format == Format::Tiff) {
                    let size = Reader::new(&mut file)
                        .and_then(|mut reader| reader.size(0))
                        .map_err(|error| in_file(&name, error))?;
                    return Ok((Self::Tiff { file, name }, size));
                }
            }
            image = args.interp.call_one("imread", [image])?;
        }
        if !image.class().is_plain() {
            return Err(args.invalid("A", "a numeric or logical array, or a file's name", &image));
        }
        let size = image.shape().clone();
        Ok((Self::Memory(image.full()?), size))
    }

    /// A part that holds these rows and columns, and where it begins.
    pub fn part(&mut self, rows: &[usize], cols: &[usize]) -> Result<(Value, [usize; 2])> {
        let span = |positions: &[usize]| Span {
            first: positions.iter().copied().min().unwrap_or(0),
            step: 1,
            last: positions.iter().copied().max().unwrap_or(0),
        };
        match self {
            Self::Memory(image) => Ok((image.clone(), [0, 0])),
            Self::Tiff { file, name } => {
                let picture = Reader::new(file).and_then(|mut reader| reader.read(0, Some([span(rows), span(cols)])));
                Ok((picture.map_err(|error| in_file(name, error))?.pixels, [span(rows).first, span(cols).first]))
            }
        }
    }
}

/// Joins the blocks a few rows at a time, so that the row of blocks is never held twice.
pub fn write_band(writer: &mut PageWriter, blocks: Vec<Value>) -> Result<()> {
    let height = blocks.first().map_or(0, |block| block.shape().rows());
    if height == 0 || blocks.iter().any(|block| block.shape().rows() != height) {
        bail!(
            "images:blockproc:invalidOutputSize",
            "the results for a row of blocks must have one height, and not be empty"
        );
    }
    let step = (WRITTEN_SAMPLES * height / blocks.iter().map(Value::numel).sum::<usize>().max(1)).max(1);
    for top in (0..height).step_by(step) {
        let slices = blocks.iter().map(|block| cut(block, top..height.min(top + step), 0..block.shape().cols()));
        writer.add_rows(&horizontal(slices.collect::<Result<_>>()?)?)?;
    }
    Ok(())
}

/// Some rows and columns of every plane.
pub fn cut(image: &Value, rows: impl Iterator<Item = usize>, cols: impl Iterator<Item = usize>) -> Result<Value> {
    let subscript = |position: usize| (position + 1) as f64;
    let mut indices =
        vec![Index::Value(Value::row(rows.map(subscript))), Index::Value(Value::row(cols.map(subscript)))];
    indices.resize_with(image.shape().ndims(), || Index::Colon);
    read(image, &indices)
}

pub fn in_file(name: &str, error: Error) -> Error {
    error!(error.identifier.clone(), "In '{name}': {}.", error.message.trim_end_matches('.'))
}
