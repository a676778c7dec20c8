//! Interpolating a run of places in a plane, in stages that vectorise: find the neighbours, fetch them, weigh them.

use super::interpolant::{inner_cubic, outer_cubic};
use super::{Interpolant, Resampler};
use crate::Pixel;
use crate::convolve::Sample;
use crate::parallel::vectorized;

pub(super) const RUN: usize = 128;
pub(super) type Run<T> = [T; RUN];

/// Pixels in column-major order, read from anywhere.
pub(super) trait Scattered<F>: Sync {
    fn at(&self, index: usize) -> f64;

    /// The squares of four pixels whose first lies `shift` beyond each index, in columns that are `rows` long.
    fn squares(&self, indices: &Run<usize>, shift: usize, rows: usize, out: &mut Squares<F>);
}

/// Left then right, and upper then lower.
pub(super) type Squares<F> = [[Run<F>; 2]; 2];

impl<T: Pixel, F: Sample> Scattered<F> for &[T] {
    fn at(&self, index: usize) -> f64 {
        self[index].as_f64()
    }

    fn squares(&self, indices: &Run<usize>, shift: usize, rows: usize, out: &mut Squares<F>) {
        let (right, mut pairs) = (&self[shift + rows..], [[[T::default(); 2]; RUN]; 2]);
        let (left, last) =
            (&self[shift..][..right.len()], right.len().checked_sub(2).expect("the plane holds a square"));
        for (step, index) in indices.iter().map(|&index| index.min(last)).enumerate() {
            pairs[0][step].copy_from_slice(&left[index..index + 2]);
            pairs[1][step].copy_from_slice(&right[index..index + 2]);
        }
        vectorized(
            #[inline(always)]
            || {
                for ([upper, lower], pairs) in out.iter_mut().zip(&pairs) {
                    (0..RUN)
                        .for_each(|step| (upper[step], lower[step]) = (F::of(pairs[step][0]), F::of(pairs[step][1])));
                }
            },
        );
    }
}

pub(super) struct Stages<F> {
    size: [usize; 2],
    /// The neighbours along each axis: 1, 2 or 4.
    side: usize,
    reach: f64,
    /// The first neighbour of each place.
    corners: Run<usize>,
    fractions: [Run<F>; 2],
    is_inside: Run<bool>,
    is_near_edge: Run<bool>,
    neighbors: Squares<F>,
}

impl<F: Sample> Stages<F> {
    pub fn new(lengths: &[usize], resampler: &Resampler) -> Option<Self> {
        let side = match resampler.interpolants[..] {
            [Interpolant::Nearest, Interpolant::Nearest] => 1,
            [Interpolant::Linear, Interpolant::Linear] => 2,
            [Interpolant::Cubic, Interpolant::Cubic] => 4,
            _ => return None,
        };
        let (size, zeros) = ([lengths[0], lengths[1]], [[F::zero(); RUN]; 2]);
        let (is_inside, is_near_edge, reach) = ([false; RUN], [false; RUN], resampler.reach(0));
        let stages = Self {
            size,
            side,
            reach,
            corners: [0; RUN],
            fractions: zeros,
            is_inside,
            is_near_edge,
            neighbors: [zeros; 2],
        };
        size.iter().all(|&length| length > side).then_some(stages)
    }

    /// Marks the places that it has left to the general sampler, or gives nothing if there are none.
    pub fn interpolate(
        &mut self,
        pixels: &dyn Scattered<F>,
        start: usize,
        places: &[Run<f64>],
        fill: F,
        out: &mut Run<F>,
    ) -> &[bool] {
        vectorized(
            #[inline(always)]
            || self.find_corners(&places[0], &places[1]),
        );
        let count = |marks: &Run<bool>| marks.iter().fold(0, |count, &mark| count + u8::from(mark)) as usize;
        let inside = count(&self.is_inside);
        match self.side {
            _ if inside == 0 => {}
            1 => {
                pixels.squares(&self.corners, start, self.size[0], &mut self.neighbors);
                *out = self.neighbors[0][0];
            }
            2 => self.linear(pixels, start, out),
            _ => self.cubic(pixels, start, out),
        }
        if inside < RUN {
            out.iter_mut()
                .zip(&self.is_inside)
                .for_each(|(out, &is_inside)| *out = if is_inside { *out } else { fill });
        }
        if count(&self.is_near_edge) == 0 { &[] } else { &self.is_near_edge }
    }

    #[inline(always)]
    fn find_corners(&mut self, rows: &Run<f64>, cols: &Run<f64>) {
        /// Adding this leaves a whole number in the low bits of a float.
        const SHIFT: f64 = (1_u64 << 52) as f64;
        let ([height, width], reach) = (self.size.map(|length| length as f64), self.reach);
        let lead = if self.side == 1 { 0.5 } else { 1.0 - (self.side / 2) as f64 };
        // A square is fetched even for one neighbour.
        let [last_top, last_left] = [height, width].map(|length| length - self.side.max(2) as f64);
        let within = |x: f64, low: f64, high: f64| (x >= low) & (x <= high);
        let is_inside = |top: f64, left: f64| within(top, 0.0, last_top) & within(left, 0.0, last_left);
        let mut strays = 0_u64;
        for step in 0..RUN {
            let (row, col) = (rows[step] + lead, cols[step] + lead);
            let (top, left) = (row.floor(), col.floor());
            strays += u64::from(!is_inside(top, left));
            self.corners[step] = ((top + left * height + SHIFT).to_bits() ^ SHIFT.to_bits()) as usize;
            (self.fractions[0][step], self.fractions[1][step]) = (F::saturate(row - top), F::saturate(col - left));
        }
        if strays == 0 {
            self.is_inside.fill(true);
            return self.is_near_edge.fill(false);
        }
        for step in 0..RUN {
            self.is_inside[step] = is_inside((rows[step] + lead).floor(), (cols[step] + lead).floor());
            let is_reached =
                within(rows[step], -reach, height - 1.0 + reach) & within(cols[step], -reach, width - 1.0 + reach);
            self.is_near_edge[step] = is_reached & !self.is_inside[step];
        }
    }

    fn linear(&mut self, pixels: &dyn Scattered<F>, start: usize, out: &mut Run<F>) {
        pixels.squares(&self.corners, start, self.size[0], &mut self.neighbors);
        let ([left, right], [down, across]) = (&self.neighbors, &self.fractions);
        // A neighbour without weight must not pass on a NaN.
        let between = |a: F, b: F, share: F| if share == F::zero() { a } else { a * (F::one() - share) + b * share };
        vectorized(
            #[inline(always)]
            || {
                for step in 0..RUN {
                    let in_column = |[upper, lower]: &[Run<F>; 2]| between(upper[step], lower[step], down[step]);
                    out[step] = between(in_column(left), in_column(right), across[step]);
                }
            },
        );
    }

    fn cubic(&mut self, pixels: &dyn Scattered<F>, start: usize, out: &mut Run<F>) {
        let mut weights = [[[F::zero(); RUN]; 4]; 2];
        vectorized(
            #[inline(always)]
            || {
                for (weights, fractions) in weights.iter_mut().zip(&self.fractions) {
                    for (step, &share) in fractions.iter().enumerate() {
                        let rest = F::one() - share;
                        (weights[0][step], weights[1][step]) = (outer_cubic(F::one() + share), inner_cubic(share));
                        (weights[2][step], weights[3][step]) = (inner_cubic(rest), outer_cubic(F::one() + rest));
                    }
                }
            },
        );
        let [down, across] = &weights;
        out.fill(F::zero());
        for (top, left) in [(0, 0), (2, 0), (0, 2), (2, 2)] {
            pixels.squares(&self.corners, start + top + left * self.size[0], self.size[0], &mut self.neighbors);
            vectorized(
                #[inline(always)]
                || {
                    for step in 0..RUN {
                        let in_column = |[upper, lower]: &[Run<F>; 2]| {
                            down[top][step] * upper[step] + down[top + 1][step] * lower[step]
                        };
                        out[step] += across[left][step] * in_column(&self.neighbors[0])
                            + across[left + 1][step] * in_column(&self.neighbors[1]);
                    }
                },
            );
        }
    }
}
