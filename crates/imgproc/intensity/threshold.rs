//! Choosing and applying thresholds.

use ndarray::{Array, ArrayView, Dimension};

use super::map_pixels;
use crate::Pixel;

/// Marks the pixels whose value is above a limit.
pub fn above<T: Pixel, D: Dimension>(image: ArrayView<T, D>, limit: f64) -> Array<bool, D> {
    if const { T::LEVELS.is_some() } && limit >= T::BLACK {
        let limit = T::saturate(limit.floor());
        return map_pixels(image, move |pixel| pixel > limit);
    }
    map_pixels(image, move |pixel| pixel.as_f64() > limit)
}

/// The threshold, from 0 to 1, that best splits a histogram in two, and the share of the variance that it explains
/// (Otsu, "A threshold selection method from gray-level histograms", 1979). Thresholds that tie are averaged.
pub fn otsu(counts: &[f64]) -> (f64, f64) {
    let total: f64 = counts.iter().sum();
    let moment = |power| (1..).zip(counts).map(|(bin, count)| count / total * f64::from(bin).powi(power)).sum::<f64>();
    let (mean, mut seen, mut weight, mut partial_mean) = (moment(1), 0.0, 0.0, 0.0);
    let (mut best, mut ties, mut tied_bins) = (0.0, 0.0, 0.0);
    for (bin, count) in counts.iter().enumerate() {
        seen += count;
        weight += count / total;
        partial_mean += count / total * (bin + 1) as f64;
        if seen == 0.0 || seen >= total {
            continue;
        }
        let between = (mean * weight - partial_mean).powi(2) / (weight * (1.0 - weight));
        if between > best {
            (best, ties, tied_bins) = (between, 0.0, 0.0);
        }
        if between == best {
            (ties, tied_bins) = (ties + 1.0, tied_bins + bin as f64);
        }
    }
    if ties == 0.0 {
        (0.0, 0.0)
    } else {
        (tied_bins / ties / (counts.len() - 1) as f64, best / (moment(2) - mean * mean))
    }
}
