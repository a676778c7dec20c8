//! Applying a function block by block, also to images that do not fit in memory.

use std::ops::Range;

use formats::images::tiff::PageWriter;
use formats::images::{Format, WriteOptions};
use imgproc::Border;
use interp::files;
use interp::prelude::*;
use value::concat::{horizontal, vertical};

use super::block_storage::{Source, cut, in_file, write_band};
use crate::images::border_of;
use crate::progress::Watch;

/// About how many samples are read from a file at once.
const READ_SAMPLES: usize = 32 << 20;

/// Apply a function to each block of an image, and join the results.
///
/// B = blockproc(A, [m n], fun)          fun gets a struct with data, blockSize, border, imageSize and location
/// B = blockproc(filename, [m n], fun)   reads a TIFF file a few blocks at a time
/// blockproc(..., Name, Value)
///     'Destination'        a TIFF file that takes the result a row of blocks at a time
///     'BorderSize'         [v h] more pixels on each side of each block
///     'TrimBorder'         whether as many are cut from each result; true by default
///     'PadPartialBlocks'   whether the last blocks are padded to the full size; false by default
///     'PadMethod'          a number (0 by default), 'replicate' or 'symmetric'
///     'DisplayWaitbar'     true by default
///     'UseParallel'        only a hint: as without a pool of workers, the blocks are done in turn
///
/// Example:
///     B = blockproc(magic(4), [2 2], @(block) max(block.data(:)))
#[builtin]
fn blockproc(args: &mut Args) -> Result<Option<Value>> {
    const OPTIONS: &[&str] =
        &["Destination", "BorderSize", "TrimBorder", "PadPartialBlocks", "PadMethod", "DisplayWaitbar", "UseParallel"];
    let (source, block, function) = (args.value("A")?, args.get("[m n]")?, args.get("fun")?);
    let options = args.options(OPTIONS)?;
    let Ok(margins) = options.get::<Vec<usize>>("BorderSize")?.unwrap_or(vec![0; 2]).try_into() else {
        return Err(args.error("invalidBorderSize", "'BorderSize' must have two elements."));
    };
    options.get::<bool>("UseParallel")?;
    let destination = options.get::<String>("Destination")?;
    if destination.is_some() && args.nargout > 0 {
        return Err(args.error("tooManyOutputs", "There is no output when the result goes to a 'Destination'."));
    }
    let (source, size) = Source::open(args, source)?;
    let mut job = Job {
        source,
        size,
        block,
        margins,
        function,
        border: border_of(&options, "PadMethod")?.unwrap_or(Border::ZERO),
        pads: options.get("PadPartialBlocks")?.unwrap_or(false),
        trims: options.get("TrimBorder")?.unwrap_or(true),
        watch: options.get("DisplayWaitbar")?.unwrap_or(true).then(|| Watch::new("blockproc")),
        needs_results: destination.is_some() || args.nargout > 0,
        early_result: None,
        done: 0,
    };
    let result = match destination {
        Some(name) => job.write(args.interp, &name).map(|()| None),
        None => job.collect(args.interp).map(|image| (job.needs_results || !image.is_empty()).then_some(image)),
    };
    if let Some(watch) = job.watch {
        watch.finish(args.interp);
    }
    result
}

struct Job {
    source: Source,
    size: Shape,
    block: [usize; 2],
    margins: [usize; 2],
    function: Function,
    border: Border,
    pads: bool,
    trims: bool,
    watch: Option<Watch<'static>>,
    done: usize,
    needs_results: bool,
    /// For the first block of the last row, if that was done out of turn.
    early_result: Option<Value>,
}

impl Job {
    fn count(&self, axis: usize) -> usize {
        self.size.dim(axis).div_ceil(self.block[axis])
    }

    /// The positions of some blocks with their border, which may lie beyond the image.
    fn extent(&self, axis: usize, blocks: Range<usize>) -> Range<isize> {
        let end = blocks.end * self.block[axis];
        let end = if self.pads { end } else { end.min(self.size.dim(axis)) };
        (blocks.start * self.block[axis]) as isize - self.margins[axis] as isize..(end + self.margins[axis]) as isize
    }

    /// The image's own positions that stand for those. A constant border has none.
    fn positions(&self, axis: usize, blocks: Range<usize>) -> Result<Vec<usize>> {
        value::memory::ensure_fits::<usize>(&Shape::column(self.extent(axis, blocks.clone()).len()))?;
        Ok(self.extent(axis, blocks).filter_map(|position| self.border.locate(position, self.size.dim(axis))).collect())
    }

    fn collect(&mut self, interp: &mut Interpreter) -> Result<Value> {
        let bands = (0..self.count(0)).map(|row| horizontal(self.band(interp, row)?));
        vertical(bands.collect::<Result<_>>()?)
    }

    fn write(&mut self, interp: &mut Interpreter, name: &str) -> Result<()> {
        let extension = files::native(name).extension().unwrap_or_default().to_string_lossy().to_lowercase();
        if Format::from_extension(&extension) != Some(Format::Tiff) {
            bail!("images:blockproc:invalidDestination", "The 'Destination' must be a .tif file, not '{name}'.");
        }
        files::write_whole_with(&files::for_writing(name)?, |file| {
            // A page's height must be known first, so a block of the last row, which may be shorter, is done first.
            let (last, options) = (self.count(0).saturating_sub(1), WriteOptions::default());
            let height_of = |blocks: &[Value]| blocks.first().map_or(0, |block| block.shape().rows());
            let early = self.blocks(interp, last, 0..self.count(1).min(1))?;
            let last_height = height_of(&early);
            self.early_result = early.into_iter().next();
            let mut band = self.band(interp, 0)?;
            let mut writer = PageWriter::new(file, last * height_of(&band) + last_height, None, &options);
            for row in 0..=last {
                write_band(&mut writer, std::mem::take(&mut band)).map_err(|error| in_file(name, error))?;
                if row < last {
                    band = self.band(interp, row + 1)?;
                }
            }
            writer.finish().map_err(|error| in_file(name, error))
        })
    }

    /// The results for one row of blocks.
    fn band(&mut self, interp: &mut Interpreter, row: usize) -> Result<Vec<Value>> {
        let samples = self.block[0].saturating_mul(self.block[1]).saturating_mul(self.size.extent(2, 3));
        let (together, mut results) = ((READ_SAMPLES / samples.max(1)).max(1), Vec::new());
        for first in (0..self.count(1)).step_by(together) {
            results.extend(self.blocks(interp, row, first..self.count(1).min(first + together))?);
        }
        Ok(results)
    }

    fn blocks(&mut self, interp: &mut Interpreter, row: usize, columns: Range<usize>) -> Result<Vec<Value>> {
        let rows = self.positions(0, row..row + 1)?;
        let (part, [top, left]) = self.source.part(&rows, &self.positions(1, columns.clone())?)?;
        let result = |col: usize| {
            let done = self.done as f64 / (self.count(0) * self.count(1)) as f64;
            if let Some(watch) = &mut self.watch {
                watch.reach(interp, done)?;
            }
            if (row + 1, col) == (self.count(0), 0)
                && let Some(result) = self.early_result.take()
            {
                return Ok(result);
            }
            let cols = self.positions(1, col..col + 1)?;
            let data = cut(&part, rows.iter().map(|row| row - top), cols.iter().map(|col| col - left))?;
            self.done += 1;
            self.process(interp, [row, col], data)
        };
        columns.map(result).collect()
    }

    fn process(&mut self, interp: &mut Interpreter, place: [usize; 2], mut data: Value) -> Result<Value> {
        let extents = [0, 1].map(|axis| self.extent(axis, place[axis]..place[axis] + 1));
        let pair = |number: &dyn Fn(usize) -> isize| Value::row([0, 1].map(|axis| number(axis).max(0) as f64));
        if (data.shape().rows(), data.shape().cols()) != (extents[0].len(), extents[1].len())
            && let Border::Constant(fill) = self.border
        {
            let (before, after) =
                (pair(&|axis| -extents[axis].start), pair(&|axis| extents[axis].end - self.size.dim(axis) as isize));
            for (lengths, side) in [(before, "pre"), (after, "post")] {
                data = interp
                    .call_builtin("padarray", [data, lengths, fill.into(), side.into()].into_iter().collect(), 1)?
                    .remove(0);
            }
        }
        let block = StructArray::scalar([
            ("border", pair(&|axis| self.margins[axis] as isize)),
            ("blockSize", pair(&|axis| (extents[axis].len() - 2 * self.margins[axis]) as isize)),
            ("data", data),
            ("imageSize", Value::row(self.size.iter().map(|&length| length as f64))),
            ("location", pair(&|axis| (place[axis] * self.block[axis] + 1) as isize)),
        ]);
        let result = self
            .function
            .call(interp, [block.into()], self.needs_results.into())?
            .into_iter()
            .next()
            .unwrap_or_default();
        if !self.trims || self.margins == [0, 0] {
            return Ok(result);
        }
        let kept = |axis: usize| self.margins[axis]..result.shape().dim(axis).saturating_sub(self.margins[axis]);
        cut(&result, kept(0), kept(1))
    }
}
