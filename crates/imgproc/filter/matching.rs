//! Finding a template in an image.

use ndarray::{Array2, ArrayView2, Ix2};

use super::adaptive::local_moments;
use super::linear::{FOURIER_WEIGHTS, Method, filtered};
use super::{Frame, Weights};
use crate::convolve::Extent;
use crate::intensity::extremes;
use crate::layout::{column_major, from_column_major};
use crate::parallel::{in_strips, vectorized};
use crate::stream::Source;
use crate::{Border, Interrupted, Pixel, Progress};

/// The correlation coefficient of a template with the image at every overlap, with zeros beyond the image (Lewis,
/// "Fast normalized cross-correlation", 1995). It is 0 where the image is flat. All values must be finite.
pub fn normalized_correlation<T: Pixel>(
    image: ArrayView2<T>,
    template: ArrayView2<f64>,
    progress: &mut Progress,
) -> Result<Array2<f64>, Interrupted> {
    let [low, high] = extremes(image);
    coefficients(&&*column_major(&image), image.shape(), low.abs().max(high.abs()), template, progress)
}

fn coefficients(
    source: &dyn Source<f64>,
    shape: &[usize],
    largest: f64,
    template: ArrayView2<f64>,
    progress: &mut Progress,
) -> Result<Array2<f64>, Interrupted> {
    let frame = Frame::new(shape, template.shape(), Border::ZERO, Extent::Full);
    let (mean, norm) = (template.mean().unwrap_or(0.0), template.std(0.0) * template.len() as f64);
    let weights: Vec<_> = column_major(&template).iter().map(|x| (x - mean) / norm).collect();
    let method = match weights.len() {
        ..FOURIER_WEIGHTS => Method::Direct(Weights::Dense(&weights)),
        _ => Method::Fourier { weights: &weights, scale: 0.0 },
    };
    let mut values = filtered::<f64, f64>(source, &frame, &method, progress)?;
    // A variance below these is rounding error: that of the window's own sums, and that which transforms spread.
    let (relative_floor, floor) = (64.0 * f64::EPSILON, (largest * 1e-10).powi(2));
    let rows = frame.result[0];
    in_strips(&mut values, rows, 16, &|first, strip| {
        local_moments(source, &frame, first..first + strip.len() / rows, &mut |column, means, squares| {
            let out = &mut strip[(column - first) * rows..][..rows];
            vectorized(
                #[inline(always)]
                || {
                    for ((x, mean), square) in out.iter_mut().zip(means).zip(squares) {
                        let variance = square - mean * mean;
                        let coefficient = (*x / variance.sqrt()).clamp(-1.0, 1.0);
                        *x = if variance > square * relative_floor + floor { coefficient } else { 0.0 };
                    }
                },
            );
        });
    });
    Ok(from_column_major(Ix2(rows, frame.result[1]), values))
}
