//! Sums over a sliding rectangle, in a time that hardly depends on its size.
//!
//! Nothing is ever subtracted, so errors do not build up and a NaN spoils only the windows that hold it. Across the
//! columns, each window is the end of one block plus the start of the next (van Herk, 1992).

use ndarray::{ArrayD, ArrayViewD, IxDyn};

use super::Frame;
use crate::convolve::{Sample, Tap};
use crate::layout::{column_major, from_column_major};
use crate::parallel::update;
use crate::stream::{Source, produce_watched};
use crate::{Border, Interrupted, Pixel, Progress};

/// Up to this many rows and columns together, a plain separable filter is quicker.
const SMALL_SIDES: usize = 40;

/// The sum of each window of each plane, times a factor.
pub fn box_filter<T: Pixel, O: Pixel>(
    image: ArrayViewD<T>,
    window: [usize; 2],
    factor: f64,
    border: Border,
    progress: &mut Progress,
) -> Result<ArrayD<O>, Interrupted> {
    if window[0] + window[1] <= SMALL_SIDES {
        return super::correlate_separable(image, &[&vec![1.0; window[0]], &vec![factor; window[1]]], border, progress);
    }
    let (frame, pixels) = (Frame::same(image.shape(), &window, border), &*column_major(&image));
    let values = produce_watched(frame.result_columns(), 8, progress, &|columns, meter, emit| {
        let mut sums = WindowSums::new(&pixels, &frame, factor);
        columns.take_while(|_| meter.allows(frame.result[0])).for_each(|index| emit(sums.column(index)));
    })?;
    Ok(from_column_major(IxDyn(&frame.result), values))
}

/// The squares of another source's values.
pub(super) struct Squares<'a>(pub &'a dyn Source<f64>);

impl Source<f64> for Squares<'_> {
    fn read(&self, start: usize, out: &mut [f64]) {
        self.0.read(start, out);
        out.iter_mut().for_each(|x| *x *= *x);
    }
}

/// Gives the columns of the sums, most quickly in their order.
pub(super) struct WindowSums<'a> {
    source: &'a dyn Source<f64>,
    frame: &'a Frame,
    /// For each column of the present block, the sum from it to the block's end.
    endings: Vec<f64>,
    /// The sum of the next block's columns so far.
    beginning: Vec<f64>,
    /// The sums across one window's columns, and after them their sums in short runs of rows.
    across: Vec<f64>,
    run_taps: Vec<Tap<f64>>,
    window_taps: Vec<Tap<f64>>,
    out: Vec<f64>,
    next: Option<usize>,
}

impl<'a> WindowSums<'a> {
    pub fn new(source: &'a dyn Source<f64>, frame: &'a Frame, factor: f64) -> Self {
        let (padded, height) = (frame.padded_rows(), frame.kernel[0]);
        let run = height.isqrt();
        let whole_runs = (0..height / run).map(|index| padded + index * run);
        Self {
            source,
            frame,
            endings: vec![0.0; padded * frame.kernel[1]],
            beginning: vec![0.0; padded],
            across: vec![0.0; 2 * padded + 1 - run],
            run_taps: (0..run).map(|row| (row, 1.0)).collect(),
            window_taps: whole_runs.chain(height / run * run..height).map(|offset| (offset, factor)).collect(),
            out: vec![0.0; frame.result[0]],
            next: None,
        }
    }

    pub fn column(&mut self, index: usize) -> &[f64] {
        let (frame, width, padded) = (self.frame, self.frame.kernel[1], self.frame.padded_rows());
        let (sheet, column) = (index / frame.result[1], index % frame.result[1]);
        let (block, within) = (column - column % width, column % width);
        let (across, runs) = self.across.split_at_mut(padded);
        let mut summed = within.saturating_sub(1);
        if within == 0 || self.next != Some(index) {
            for offset in (within..width).rev() {
                let (ending, later) = self.endings[offset * padded..].split_at_mut(padded);
                frame.read(self.source, block + offset, sheet, 0, ending);
                update(ending, later, |sum, x| sum + x);
            }
            self.beginning.fill(0.0);
            summed = 0;
        }
        for offset in summed..within {
            frame.read(self.source, block + width + offset, sheet, 0, across);
            update(&mut self.beginning, across, |sum, x| sum + x);
        }
        self.next = Some(index + 1);
        across.copy_from_slice(&self.beginning);
        update(across, &self.endings[within * padded..], |sum, x| sum + x);
        f64::weighted_sum(runs, across, &self.run_taps);
        f64::weighted_sum(&mut self.out, &self.across, &self.window_taps);
        &self.out
    }
}
