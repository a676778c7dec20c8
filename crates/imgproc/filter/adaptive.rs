//! Smoothing that adapts to the local variance.

use ndarray::{Array2, ArrayView2};

use super::Frame;
use super::sums::{Squares, WindowSums};
use crate::layout::{column_major, from_column_major};
use crate::stream::{Source, build, produce};
use crate::{Border, Pixel};

/// Pulls each pixel towards its local mean, the more so the less the local variance exceeds the noise's (Lim,
/// "Two-Dimensional Signal and Image Processing", 1990, section 9.2). The border is black.
///
/// The noise is a variance of intensities, by default the mean local variance, and is given back too.
pub fn wiener<T: Pixel>(image: ArrayView2<T>, window: [usize; 2], noise: Option<f64>) -> (Array2<T>, f64) {
    let (frame, pixels) = (Frame::same(image.shape(), &window, Border::ZERO), &*column_major(&image));
    let (source, range) = (Intensities { pixels: &pixels, black: T::BLACK, white: T::WHITE }, T::WHITE - T::BLACK);
    let noise = noise.unwrap_or_else(|| mean_variance(&source, &frame));
    let values = produce(frame.result_columns(), 16, &|columns, emit| {
        let mut out = vec![0.0; image.nrows()];
        local_moments(&source, &frame, columns, &mut |column, means, squares| {
            source.read(column * out.len(), &mut out);
            for ((x, mean), square) in out.iter_mut().zip(means).zip(squares) {
                let variance = square - mean * mean;
                let kept = if variance > noise { (variance - noise) / variance } else { 0.0 };
                *x = (mean + kept * (*x - mean)) * range + T::BLACK;
            }
            emit(&out);
        });
    });
    (from_column_major(image.raw_dim(), values), noise)
}

struct Intensities<'a> {
    pixels: &'a dyn Source<f64>,
    black: f64,
    white: f64,
}

impl Source<f64> for Intensities<'_> {
    fn read(&self, start: usize, out: &mut [f64]) {
        self.pixels.read(start, out);
        let scale = (self.white - self.black).recip();
        out.iter_mut().for_each(|x| *x = (*x - self.black) * scale);
    }
}

fn mean_variance(source: &dyn Source<f64>, frame: &Frame) -> f64 {
    let [rows, cols] = frame.result_columns();
    let sums: Vec<f64> = build([1, if rows == 0 { 0 } else { cols }], 16 * rows, &|columns, out| {
        local_moments(source, frame, columns, &mut |_, means, squares| {
            out.extend([means.iter().zip(squares).map(|(mean, square)| square - mean * mean).sum()].into_iter());
        });
    });
    sums.iter().sum::<f64>() / (rows * cols) as f64
}

/// Is given a column's number, its windows' means and their mean squares.
type MomentsVisitor<'a> = &'a mut dyn FnMut(usize, &[f64], &[f64]);

pub(super) fn local_moments(
    source: &dyn Source<f64>,
    frame: &Frame,
    columns: std::ops::Range<usize>,
    visit: MomentsVisitor,
) {
    let (squares, factor) = (Squares(source), ((frame.kernel[0] * frame.kernel[1]) as f64).recip());
    let (mut means, mut mean_squares) =
        (WindowSums::new(source, frame, factor), WindowSums::new(&squares, frame, factor));
    columns.for_each(|column| visit(column, means.column(column), mean_squares.column(column)));
}
