//! Histogram specification, of which equalisation is the flat case (Gonzalez and Woods, "Digital Image
//! Processing", section 3.3).

use ndarray::{Array, ArrayView, Dimension};

use super::{Bins, map_values};
use crate::Pixel;

/// For each bin of `counts`, the intensity that brings the histogram closest to the shape of `target`.
///
/// A level goes to the first target level whose cumulative count reaches its own, less half its own count.
/// The two end levels get no such allowance.
pub fn matching_curve(counts: &[usize], target: &[f64]) -> Vec<f64> {
    let total = counts.iter().sum::<usize>() as f64;
    let (gain, slack) = (total / target.iter().sum::<f64>(), total * f64::EPSILON.sqrt());
    let reached: Vec<_> = running_sums(target.iter().map(|count| count * gain)).collect();
    let last = target.len() - 1;
    let levels = running_sums(counts.iter().map(|&count| count as f64)).enumerate().map(|(bin, so_far)| {
        let allowance = if bin == 0 || bin + 1 == counts.len() { 0.0 } else { counts[bin] as f64 / 2.0 };
        reached.partition_point(|&reached| reached < so_far - allowance - slack).min(last)
    });
    levels.map(|level| level as f64 / last.max(1) as f64).collect()
}

/// Gives each pixel the intensity that the curve has for its bin.
pub fn apply_curve<T: Pixel, D: Dimension>(image: ArrayView<T, D>, curve: &[f64]) -> Array<T, D> {
    let bins = Bins::spanning::<T>(curve.len());
    map_values(image, &|pixel| T::from_intensity(curve[bins.index(pixel.as_f64())]))
}

fn running_sums(numbers: impl Iterator<Item = f64>) -> impl Iterator<Item = f64> {
    numbers.scan(0.0, |sum, x| {
        *sum += x;
        Some(*sum)
    })
}
