//! Counting pixels by value.

use ndarray::{ArrayView, Dimension};

use super::point::all_levels;
use crate::layout::column_major;
use crate::{Pixel, parallel};

/// Equal bins whose centres run from `first` to `last`. Values beyond them count in the end bins, and NaN in the first.
#[derive(Clone, Copy, Debug)]
pub struct Bins {
    pub count: usize,
    pub first: f64,
    pub last: f64,
}

impl Bins {
    /// From black to white.
    pub fn spanning<T: Pixel>(count: usize) -> Self {
        Self { count, first: T::BLACK, last: T::WHITE }
    }

    #[inline]
    pub fn index(self, x: f64) -> usize {
        (((x - self.first) * ((self.count - 1) as f64 / (self.last - self.first)) + 0.5) as usize).min(self.count - 1)
    }

    pub fn centers(self) -> impl Iterator<Item = f64> {
        (0..self.count)
            .map(move |bin| self.first + bin as f64 * (self.last - self.first) / (self.count - 1).max(1) as f64)
    }
}

pub fn histogram<T: Pixel, D: Dimension>(image: ArrayView<T, D>, bins: Bins) -> Vec<usize> {
    let pixels = column_major(&image);
    let add = |a: Vec<usize>, b: Vec<usize>| a.iter().zip(b).map(|(a, b)| a + b).collect();
    let Some(levels) = T::LEVELS.filter(|&levels| levels < pixels.len()) else {
        return parallel::reduce(&pixels, &|part| tally(part, bins.count, |pixel| bins.index(pixel.as_f64())), add);
    };
    let mut counts = vec![0; bins.count];
    for (value, count) in all_levels::<T>().zip(parallel::reduce(&pixels, &|part| tally(part, levels, T::level), add)) {
        counts[bins.index(value.as_f64())] += count;
    }
    counts
}

/// Neighbours count in separate tallies, so that a run of equal pixels does not wait on one counter.
#[inline]
fn tally<T: Copy>(pixels: &[T], bins: usize, bin: impl Fn(T) -> usize) -> Vec<usize> {
    const TALLIES: usize = 4;
    let mut counts = vec![[0_usize; TALLIES]; bins];
    let (groups, rest) = pixels.as_chunks::<TALLIES>();
    for group in groups {
        for (tally, &pixel) in group.iter().enumerate() {
            counts[bin(pixel)][tally] += 1;
        }
    }
    rest.iter().for_each(|&pixel| counts[bin(pixel)][0] += 1);
    counts.iter().map(|tallies| tallies.iter().sum()).collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(256))]

        #[test]
        fn each_pixel_counts_at_the_nearest_centre(pixels in prop::collection::vec(any::<i8>(), 0..900), count in 2..300_usize) {
            let bins = Bins::spanning::<i8>(count);
            let centers: Vec<_> = bins.centers().collect();
            let mut expected = vec![0; count];
            for &pixel in &pixels {
                expected[centers.windows(2).filter(|pair| f64::from(pixel) >= (pair[0] + pair[1]) / 2.0).count()] += 1;
            }
            let counts = histogram(ndarray::aview1(&pixels), bins);
            // A pixel exactly between two centres may go either way in floating point.
            let ties = pixels.iter().filter(|&&pixel| (2 * pixel.level() * (count - 1)) % 510 == 255).count();
            prop_assert!(counts.iter().zip(expected).map(|(a, b)| a.abs_diff(b)).sum::<usize>() <= 2 * ties);
        }
    }
}
