//! Edges where a second derivative changes sign (Marr and Hildreth, "Theory of edge detection", 1980).

use ndarray::{Array2, ArrayView2, Ix2};

use crate::convolve::Extent;
use crate::filter::{correlate, gaussian};
use crate::layout::from_column_major;
use crate::stream::build;
use crate::{Border, Interrupted, Pixel, Progress};

/// A kernel that reaches three standard deviations each way.
pub fn laplacian_of_gaussian(sigma: f64) -> Array2<f64> {
    let reach = (3.0 * sigma).ceil();
    let bell = gaussian(sigma, 2 * reach as usize + 1);
    Array2::from_shape_fn((bell.len(), bell.len()), |(row, col)| {
        let radius_squared = (row as f64 - reach).powi(2) + (col as f64 - reach).powi(2);
        bell[row] * bell[col] * (radius_squared - 2.0 * sigma * sigma) / sigma.powi(4)
    })
}

/// Filters with a kernel less its mean, and marks the negative side of each change of sign that is steeper than a
/// threshold. That is by default three quarters of the response's mean magnitude, and is given back too.
pub fn zero_crossings<T: Pixel>(
    image: ArrayView2<T>,
    kernel: ArrayView2<f64>,
    threshold: Option<f64>,
    progress: &mut Progress,
) -> Result<(Array2<bool>, f64), Interrupted> {
    let kernel = (&kernel - kernel.mean().unwrap_or(0.0)) / (T::WHITE - T::BLACK);
    let response =
        correlate::<T, f64>(image.into_dyn(), kernel.view().into_dyn(), Border::Replicate, Extent::Same, progress)?;
    Ok(crossings(&response.into_raw_vec_and_offset().0, image.dim().into(), threshold))
}

fn crossings(response: &[f64], [rows, cols]: [usize; 2], threshold: Option<f64>) -> (Array2<bool>, f64) {
    let threshold =
        threshold.unwrap_or_else(|| 0.75 * response.iter().map(|x| x.abs()).sum::<f64>() / response.len() as f64);
    let crosses = |low: f64, high: f64, step: f64| low < 0.0 && high > 0.0 && high - low > step;
    let is_edge = |index: usize| {
        [1, rows].into_iter().any(|stride| match [index - stride, index, index + stride].map(|index| response[index]) {
            [before, 0.0, after] => crosses(before.min(after), before.max(after), 2.0 * threshold),
            [before, here, after] => crosses(here, before.max(after), threshold),
        })
    };
    let edges =
        build([rows, cols], 8, &|columns, out| {
            for col in columns {
                out.extend((0..rows).map(|row| {
                    (1..rows - 1).contains(&row) && (1..cols - 1).contains(&col) && is_edge(row + col * rows)
                }));
            }
        });
    (from_column_major(Ix2(rows, cols), edges), threshold)
}
