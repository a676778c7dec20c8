//! Means of the neighbours that resemble a pixel. Comparing single pixels gives the bilateral filter (Tomasi and
//! Manduchi, 1998), and comparing patches gives non-local means (Buades, Coll and Morel, 2005).

use std::f64::consts::{LN_2, LOG2_E};

use ndarray::{Array3, ArrayView2, ArrayView3};

use crate::convolve::Sample;
use crate::layout::column_major;
use crate::parallel::{in_watched_strips, update, vectorized};
use crate::{Interrupted, Progress};

/// The columns that are done together, whose sums stay in the cache while every neighbour is visited.
const BAND: usize = 24;

pub struct Similarity<'a> {
    /// The weight of each neighbour for its place alone. Its sides are odd.
    pub nearness: ArrayView2<'a, f64>,
    /// The odd side of the squares that are compared.
    pub patch: usize,
    /// The sum of squared differences, over a patch and all planes, at which a weight falls to 1/e.
    pub tolerance: f64,
}

impl Similarity<'_> {
    /// Filters the part of an image for which every neighbour's patch lies inside.
    pub fn means(&self, padded: ArrayView3<f64>, progress: &mut Progress) -> Result<Array3<f64>, Interrupted> {
        let [rows, cols] =
            [0, 1].map(|axis| (padded.shape()[axis] + 2).saturating_sub(self.nearness.shape()[axis] + self.patch));
        let (planes, pixels) = (padded.dim().2, column_major(&padded));
        // Each column holds all its planes, so that a strip of columns is one slice.
        let mut means = vec![0.0; rows * planes * cols];
        in_watched_strips(&mut means, rows * planes, 2 * self.nearness.len(), progress, &|first, strip| {
            for (band, out) in strip.chunks_mut(BAND * rows * planes).enumerate() {
                self.band(&pixels, padded.dim().into(), first + band * BAND, rows, out);
            }
        })?;
        Ok(Array3::from_shape_vec((cols, planes, rows), means)
            .expect("the means fill the shape")
            .permuted_axes([2, 0, 1]))
    }

    fn band(&self, pixels: &[f64], [height, width, planes]: [usize; 3], left: usize, rows: usize, sums: &mut [f64]) {
        let (cols, margin, tall) = (sums.len() / (rows * planes), self.patch / 2, rows + self.patch - 1);
        let from = |row: usize, col: usize, plane: usize| &pixels[row + (left + col + plane * width) * height..];
        let [middle_row, middle_col] = [0, 1].map(|axis| self.nearness.shape()[axis] / 2);
        let (mut differences, mut totals) = (vec![0.0; tall * (cols + self.patch - 1)], vec![0.0; rows * cols]);
        let (mut across, mut weights) = (vec![0.0; tall], vec![0.0; rows]);
        let [down_taps, across_taps] = [(1, self.tolerance.recip()), (tall, 1.0)]
            .map(|(stride, weight)| (0..self.patch).map(|step| (step * stride, weight)).collect::<Vec<_>>());
        for ((row_shift, col_shift), &nearness) in self.nearness.indexed_iter() {
            differences.fill(0.0);
            for (col, out) in differences.chunks_mut(tall).enumerate() {
                for plane in 0..planes {
                    let (own, other) =
                        (from(middle_row, col + middle_col, plane), from(row_shift, col + col_shift, plane));
                    accumulate(out, own, other, |a, b| (a - b) * (a - b));
                }
            }
            for (col, (sums, totals)) in sums.chunks_mut(rows * planes).zip(totals.chunks_mut(rows)).enumerate() {
                f64::weighted_sum(&mut across, &differences[col * tall..], &across_taps);
                f64::weighted_sum(&mut weights, &across, &down_taps);
                vectorized(
                    #[inline(always)]
                    || weights.iter_mut().for_each(|weight| *weight = nearness * decay(*weight)),
                );
                update(totals, &weights, |total, weight| total + weight);
                for (plane, sums) in sums.chunks_mut(rows).enumerate() {
                    accumulate(
                        sums,
                        &weights,
                        from(row_shift + margin, col + col_shift + margin, plane),
                        |weight, x| weight * x,
                    );
                }
            }
        }
        for (index, sums) in sums.chunks_mut(rows).enumerate() {
            update(sums, &totals[index / planes * rows..], |sum, total| sum / total);
        }
    }
}

#[inline(always)]
fn accumulate(sums: &mut [f64], a: &[f64], b: &[f64], term: impl Fn(f64, f64) -> f64) {
    vectorized(
        #[inline(always)]
        || sums.iter_mut().zip(a).zip(b).for_each(|((sum, &a), &b)| *sum += term(a, b)),
    );
}

/// `exp(-x)` for `x` from 0 up, to 11 digits, in a form that vectorises: a power of two times a short series.
#[inline(always)]
fn decay(x: f64) -> f64 {
    /// Adding this rounds to a whole number, and leaves that as an exponent's bits.
    const SHIFT: f64 = (3_u64 << 51) as f64 + 1023.0;
    let x = if x > 300.0 { 300.0 } else { x };
    let shifted = SHIFT - x * LOG2_E;
    let rest = -x - (shifted - SHIFT) * LN_2;
    let series = (1..10).rev().fold(1.0, |sum, term| 1.0 + sum * (rest * f64::from(term).recip()));
    series * f64::from_bits(shifted.to_bits() << 52)
}

#[cfg(test)]
mod tests {
    use ndarray::s;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{agrees, noise, seeded};

    proptest! {
        #![proptest_config(seeded(10))]

        #[test]
        fn means_agree_with_the_definition(shape in [1..20_usize, 1..40, 1..4], margin in 0..2_usize) {
            let (patch, nearness) = (2 * margin + 1, noise::<f64, _>([3, 5], 2));
            let padded = noise::<f64, _>([shape[0] + patch + 1, shape[1] + patch + 3, shape[2]], 1);
            let patch_at = |row: usize, col: usize| padded.slice(s![row..row + patch, col..col + patch, ..]);
            let exact = Array3::from_shape_fn(shape, |(i, j, plane)| {
                let weight = |(u, v): (usize, usize)| nearness[[u, v]] * (-(&patch_at(i + u, j + v) - &patch_at(i + 1, j + 2)).pow2().sum() / 0.7).exp();
                let places = || ndarray::indices((3, 5)).into_iter();
                places().map(|(u, v)| weight((u, v)) * padded[[i + u + margin, j + v + margin, plane]]).sum::<f64>() / places().map(weight).sum::<f64>()
            });
            let similarity = Similarity { nearness: nearness.view(), patch, tolerance: 0.7 };
            prop_assert!(agrees(&crate::unwatched(|progress| similarity.means(padded.view(), progress)), &exact));
        }
    }
}
