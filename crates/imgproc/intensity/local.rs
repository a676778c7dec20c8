//! Equalising each part of an image by itself (Zuiderveld, "Contrast limited adaptive histogram equalization", 1994).

use std::ops::Range;

use ndarray::{Array2, ArrayView2};

use super::{Bins, map_values};
use crate::layout::{column_major, from_column_major};
use crate::parallel::update;
use crate::stream::{Emit, build, produce};
use crate::{Border, Pixel};

/// The shape that each tile's histogram is given.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Distribution {
    Uniform,
    Rayleigh { alpha: f64 },
    Exponential { alpha: f64 },
}

impl Distribution {
    /// Of the distribution cut off at 1.
    fn quantile(self, share: f64) -> f64 {
        let exponential = |rate: f64| -(share * (-rate).exp_m1()).ln_1p() / rate;
        match self {
            Self::Uniform => share,
            Self::Rayleigh { alpha } => exponential(0.5 / (alpha * alpha)).sqrt(),
            Self::Exponential { alpha } => exponential(alpha),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct LocalEqualization {
    /// Down and across.
    pub tiles: [usize; 2],
    /// At most 65536.
    pub bins: usize,
    /// From 0, which changes little, to 1, which sets no limit to the contrast.
    pub clip_limit: f64,
    pub distribution: Distribution,
    /// The darkest and the lightest value of the result.
    pub range: [f64; 2],
}

impl LocalEqualization {
    /// # Panics
    /// If the image is empty.
    pub fn apply<T: Pixel>(&self, image: ArrayView2<T>) -> Array2<T> {
        let axes = [0, 1].map(|axis| Tiles::new(image.shape()[axis], self.tiles[axis]));
        let pixels = if const { T::LEVELS.is_some() } && T::LEVELS == Some(self.bins) {
            self.equalized::<T, T>(&column_major(&image), axes)
        } else {
            let bins = Bins::spanning::<T>(self.bins);
            let binned = map_values(image, &|pixel| bins.index(pixel.as_f64()) as u16);
            self.equalized::<u16, T>(&column_major(&binned.view()), axes)
        };
        from_column_major(image.raw_dim(), pixels)
    }

    fn equalized<B: Pixel, T: Pixel>(&self, bins: &[B], axes: [Tiles; 2]) -> Vec<T> {
        let [down, across] = axes;
        let curves =
            build([self.bins, down.count * across.count], down.side * across.side / self.bins + 8, &|tiles, out| {
                for tile in tiles {
                    let counts = self.count(bins, axes, [tile % down.count, tile / down.count]);
                    out.extend(self.curve(counts).into_iter().map(|value| T::saturate(value).as_f64()));
                }
            });
        produce([down.length, across.length], 4, &|columns, emit| self.blend(bins, &curves, axes, columns, emit))
    }

    fn count<B: Pixel>(&self, bins: &[B], [down, across]: [Tiles; 2], [row, col]: [usize; 2]) -> Vec<usize> {
        let (mut tallies, rows) = (vec![[0; 2]; self.bins], down.span(row));
        let inside = rows.start.clamp(0, down.length as isize)..rows.end.clamp(0, down.length as isize);
        let beyond = (rows.start..rows.end.min(0)).chain(rows.start.max(down.length as isize)..rows.end);
        for col in across.span(col) {
            let column = &bins[across.mirrored(col) * down.length..][..down.length];
            let (pairs, rest) = column[inside.start as usize..inside.end as usize].as_chunks();
            for [a, b] in pairs {
                tallies[a.level()][0] += 1;
                tallies[b.level()][1] += 1;
            }
            rest.iter()
                .chain(beyond.clone().map(|row| &column[down.mirrored(row)]))
                .for_each(|bin| tallies[bin.level()][0] += 1);
        }
        tallies.iter().map(|[a, b]| a + b).collect()
    }

    fn curve(&self, mut counts: Vec<usize>) -> Vec<f64> {
        let total: usize = counts.iter().sum();
        let least = total.div_ceil(self.bins);
        clip(&mut counts, least + (self.clip_limit * (total - least) as f64).round() as usize);
        let ([low, high], mut so_far) = (self.range, 0);
        let value = |count| {
            so_far += count;
            (low + self.distribution.quantile(so_far as f64 / total as f64) * (high - low)).min(high)
        };
        counts.into_iter().map(value).collect()
    }

    /// Weighs the curves of the four nearest tiles by whole numbers, so that only the last division rounds.
    fn blend<B: Pixel>(
        &self,
        bins: &[B],
        curves: &[f64],
        [down, across]: [Tiles; 2],
        columns: Range<usize>,
        emit: Emit<f64>,
    ) {
        let lower_weights: Vec<_> = (0..down.length).map(|row| down.between(row).1 as f64).collect();
        let (mut upper, mut lower) = (vec![0.0; down.length], vec![0.0; down.length]);
        let mut corners = Corners { tiles: None, values: vec![[[0.0; 2]; 2]; self.bins * (down.count + 1)] };
        for col in columns {
            let (tiles, right_weight) = across.between(col);
            corners.gather(curves, tiles, self.bins, down);
            let (left_weight, right_weight) = ((across.side - right_weight) as f64, right_weight as f64);
            let column = &bins[col * down.length..][..down.length];
            for (gap, values) in corners.values.chunks(self.bins).enumerate() {
                let rows = down.gap(gap);
                for ((upper, lower), bin) in
                    upper[rows.clone()].iter_mut().zip(&mut lower[rows.clone()]).zip(&column[rows])
                {
                    let [left, right] = values[bin.level()];
                    [*upper, *lower] = [0, 1].map(|side| left[side] * left_weight + right[side] * right_weight);
                }
            }
            let (side, area) = (down.side as f64, (down.side * across.side) as f64);
            update(&mut lower, &upper, |lower, upper| lower - upper);
            update(&mut lower, &lower_weights, |rise, weight| rise * weight);
            update(&mut upper, &lower, |upper, rise| (upper * side + rise) / area);
            emit(&upper);
        }
    }
}

/// For each gap between the centres of tiles and each bin, the four curves' values: left then right, upper then lower.
struct Corners {
    /// The two columns of tiles that they come from.
    tiles: Option<[usize; 2]>,
    values: Vec<[[f64; 2]; 2]>,
}

impl Corners {
    fn gather(&mut self, curves: &[f64], tiles: [usize; 2], bins: usize, down: Tiles) {
        if self.tiles.replace(tiles) != Some(tiles) {
            for (gap, values) in self.values.chunks_mut(bins).enumerate() {
                let [[a, b], [c, d]] =
                    tiles.map(|col| down.around(gap).map(|row| &curves[(row + col * down.count) * bins..][..bins]));
                values.iter_mut().enumerate().for_each(|(bin, values)| *values = [[a[bin], b[bin]], [c[bin], d[bin]]]);
            }
        }
    }
}

/// Equal tiles of even length along one axis, which overhang both ends of the image equally.
#[derive(Clone, Copy)]
struct Tiles {
    length: usize,
    count: usize,
    side: usize,
    overhang: usize,
}

impl Tiles {
    fn new(length: usize, count: usize) -> Self {
        let side = length.div_ceil(count).next_multiple_of(2);
        Self { length, count, side, overhang: (side * count - length) / 2 }
    }

    fn span(self, tile: usize) -> Range<isize> {
        let start = (tile * self.side) as isize - self.overhang as isize;
        start..start + self.side as isize
    }

    fn mirrored(self, position: isize) -> usize {
        Border::Symmetric.locate(position, self.length).expect("the image is not empty")
    }

    /// The positions between the centres of two tiles. The first and the last gap have one tile on both sides.
    fn gap(self, gap: usize) -> Range<usize> {
        let start = |gap: usize| (gap * self.side).saturating_sub(self.overhang + self.side / 2).min(self.length);
        start(gap)..start(gap + 1)
    }

    fn around(self, gap: usize) -> [usize; 2] {
        [gap.saturating_sub(1), gap.min(self.count - 1)]
    }

    /// The tiles on both sides of a position, and its distance from the centre of the first.
    fn between(self, position: usize) -> ([usize; 2], usize) {
        let shifted = position + self.overhang + self.side / 2;
        (self.around(shifted / self.side), shifted % self.side)
    }
}

/// Shares what lies above a limit among the bins below it: evenly as far as that goes, and the rest one by one.
fn clip(counts: &mut [usize], limit: usize) {
    let mut excess: usize = counts.iter().map(|count| count.saturating_sub(limit)).sum();
    let each = excess / counts.len();
    for count in counts.iter_mut() {
        let raised = (*count + each).min(limit);
        excess -= raised.saturating_sub(*count);
        *count = raised;
    }
    for start in (0..counts.len()).cycle() {
        let Some(step) = counts.len().checked_div(excess) else { break };
        for count in counts[start..].iter_mut().step_by(step.max(1)).filter(|count| **count < limit).take(excess) {
            *count += 1;
            excess -= 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{agrees, noise, seeded};

    proptest! {
        #![proptest_config(seeded(30))]

        #[test]
        fn each_pixel_blends_its_rank_in_four_tiles(shape in [4..40_usize, 4..40], tiles in [2..5_usize, 2..5]) {
            let (image, [down, across]) = (noise::<u8, _>(shape, 1), [0, 1].map(|axis| Tiles::new(shape[axis], tiles[axis])));
            let exact = Array2::from_shape_fn(shape, |(row, col)| {
                let rank = |u: usize, v: usize| {
                    let places = down.span(u).flat_map(|i| across.span(v).map(move |j| [down.mirrored(i), across.mirrored(j)]));
                    (places.filter(|&place| image[place] <= image[[row, col]]).count() as f64 / (down.side * across.side) as f64 * 255.0).round()
                };
                let weight = |axis: Tiles, tile: usize, position: usize| {
                    let place = ((position + axis.overhang) as f64 / axis.side as f64 - 0.5).clamp(0.0, axis.count as f64 - 1.0);
                    (1.0 - (place - tile as f64).abs()).max(0.0)
                };
                (0..tiles[0]).flat_map(|u| (0..tiles[1]).map(move |v| (u, v))).map(|(u, v)| weight(down, u, row) * weight(across, v, col) * rank(u, v)).sum()
            });
            let settings = LocalEqualization { tiles, bins: 256, clip_limit: 1.0, distribution: Distribution::Uniform, range: [0.0, 255.0] };
            prop_assert!(agrees(&settings.apply(image.view()), &exact));
        }

        #[test]
        fn clipping_keeps_the_total(mut counts in prop::collection::vec(0..500_usize, 1..70), slack in 0..100_usize) {
            let total: usize = counts.iter().sum();
            let limit = total.div_ceil(counts.len()) + slack;
            clip(&mut counts, limit);
            prop_assert!(counts.iter().sum::<usize>() == total && counts.iter().all(|&count| count <= limit));
        }
    }
}
