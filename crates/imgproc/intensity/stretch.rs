//! Stretching a range of intensities.

use ndarray::{Array, ArrayView, Dimension};

use super::{Bins, histogram, map_pixels, map_values};
use crate::Pixel;

/// A power curve from one range of intensities to another. Intensities beyond the first are clipped.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stretch {
    pub from: [f64; 2],
    pub to: [f64; 2],
    pub gamma: f64,
}

impl Stretch {
    pub fn apply<T: Pixel, D: Dimension>(self, image: ArrayView<T, D>) -> Array<T, D> {
        let ([low, high], [bottom, top]) = (self.from, self.to);
        let share = move |pixel: T| (pixel.intensity().min(high).max(low) - low) / (high - low);
        let pixel_at = move |share: f64| T::from_intensity(share * (top - bottom) + bottom);
        if const { T::LEVELS.is_none() } && self.gamma == 1.0 {
            return map_pixels(image, move |pixel| pixel_at(share(pixel)));
        }
        map_values(image, &|pixel| pixel_at(share(pixel).powf(self.gamma)))
    }
}

/// The intensities below which two fractions of the pixels lie, or 0 and 1 if nothing lies between them.
pub fn quantile_limits<T: Pixel, D: Dimension>(image: ArrayView<T, D>, [low, high]: [f64; 2]) -> [f64; 2] {
    let (bins, total) = (if size_of::<T>() == 1 { 256 } else { 65536 }, image.len() as f64);
    let mut below = histogram(image, Bins::spanning::<T>(bins));
    (1..bins).for_each(|bin| below[bin] += below[bin - 1]);
    let first = below.partition_point(|&count| count as f64 / total <= low);
    let last = below.partition_point(|&count| (count as f64 / total) < high);
    if first < last { [first, last].map(|bin| bin as f64 / (bins - 1) as f64) } else { [0.0, 1.0] }
}
