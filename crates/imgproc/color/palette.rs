//! Choosing a few colours to stand for an image's many.

use ndarray::ArrayView2;
use rayon::prelude::*;

use super::Color;

/// A colour, and how many pixels have it.
type Tally = ([u8; 3], f64);

/// At most `count` colours, from 0 to 255, for pixels that come one to a row.
///
/// The colour cube is cut again and again, each time where that removes most variance (after Wu, "Efficient statistical
/// computations for optimal color quantization", 1991). Each box then gives its mean.
pub fn minimum_variance_palette(pixels: ArrayView2<u8>, count: usize) -> Vec<Color> {
    let mut packed: Vec<_> =
        pixels.rows().into_iter().map(|rgb| u32::from_le_bytes([rgb[0], rgb[1], rgb[2], 0])).collect();
    packed.par_sort_unstable();
    let tally = |run: &[u32]| ([0, 8, 16].map(|shift| (run[0] >> shift) as u8), run.len() as f64);
    let mut colors: Vec<Tally> = packed.chunk_by(u32::eq).map(tally).collect();
    let mut boxes = vec![ColorBox::new(&mut colors)];
    while boxes.len() < count {
        let best = (0..boxes.len()).max_by(|&a, &b| boxes[a].gain.total_cmp(&boxes[b].gain));
        let Some(best) = best.filter(|&best| boxes[best].gain > 0.0) else { break };
        let halves = boxes.swap_remove(best).halves();
        boxes.extend(halves);
    }
    let mut palette: Vec<_> =
        boxes.iter().filter(|part| part.total.weight > 0.0).map(|part| part.total.mean()).collect();
    palette.sort_by(|a, b| a.iter().sum::<f64>().total_cmp(&b.iter().sum()));
    palette
}

#[derive(Clone, Copy, Default)]
struct Moments {
    weight: f64,
    sums: Color,
}

impl Moments {
    fn plus(self, other: Self, sign: f64) -> Self {
        Self {
            weight: self.weight + sign * other.weight,
            sums: [0, 1, 2].map(|channel| self.sums[channel] + sign * other.sums[channel]),
        }
    }

    fn mean(self) -> Color {
        self.sums.map(|sum| sum / self.weight)
    }
}

struct ColorBox<'a> {
    colors: &'a mut [Tally],
    total: Moments,
    /// The channel of the best cut, and the last level below it.
    cut: (usize, u8),
    /// The squared error that the cut removes.
    gain: f64,
}

impl<'a> ColorBox<'a> {
    fn new(colors: &'a mut [Tally]) -> Self {
        let (mut slices, mut total) = ([[Moments::default(); 256]; 3], Moments::default());
        for &(color, weight) in &*colors {
            let moments = Moments { weight, sums: color.map(|level| f64::from(level) * weight) };
            total = total.plus(moments, 1.0);
            slices
                .iter_mut()
                .zip(color)
                .for_each(|(slices, level)| slices[level as usize] = slices[level as usize].plus(moments, 1.0));
        }
        let (mut cut, mut best) = ((0, 0), 0.0);
        for (channel, slices) in slices.iter().enumerate() {
            let mut below = Moments::default();
            for (level, &slice) in (0..=u8::MAX).zip(slices).filter(|(_, slice)| slice.weight > 0.0) {
                below = below.plus(slice, 1.0);
                let above = total.plus(below, -1.0);
                let distance: f64 = below.mean().iter().zip(above.mean()).map(|(a, b)| (a - b).powi(2)).sum();
                let gain = distance * below.weight * above.weight / total.weight;
                if above.weight > 0.0 && gain > best {
                    (cut, best) = ((channel, level), gain);
                }
            }
        }
        Self { colors, total, cut, gain: best }
    }

    fn halves(self) -> [Self; 2] {
        let (channel, level) = self.cut;
        self.colors.sort_unstable_by_key(|(color, _)| color[channel] > level);
        let (below, above) =
            self.colors.split_at_mut(self.colors.partition_point(|(color, _)| color[channel] <= level));
        [Self::new(below), Self::new(above)]
    }
}

#[cfg(test)]
mod tests {
    use ndarray::{Array2, Axis};
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{noise, seeded};

    /// Tries every cut of every box, and measures what is left.
    fn plain_palette(pixels: Array2<f64>, count: usize) -> Vec<Color> {
        let error = |part: &Array2<f64>| part.var_axis(Axis(0), 0.0).sum() * part.nrows() as f64;
        let mut boxes = vec![pixels];
        while boxes.len() < count {
            let mut cuts = Vec::new();
            for (index, whole) in boxes.iter().enumerate() {
                for ((_, channel), &level) in whole.indexed_iter() {
                    let sides: (Vec<_>, Vec<_>) = (0..whole.nrows()).partition(|&row| whole[[row, channel]] <= level);
                    let halves = [sides.0, sides.1].map(|rows| whole.select(Axis(0), &rows));
                    if !halves[1].is_empty() {
                        cuts.push((error(whole) - error(&halves[0]) - error(&halves[1]), index, halves));
                    }
                }
            }
            let Some((_, index, halves)) = cuts.into_iter().max_by(|a, b| a.0.total_cmp(&b.0)) else { break };
            boxes.splice(index..=index, halves);
        }
        boxes.iter().map(|part| [0, 1, 2].map(|channel| part.column(channel).mean().unwrap())).collect()
    }

    proptest! {
        #![proptest_config(seeded(20))]

        #[test]
        fn each_cut_is_the_best_of_all(pixels in 1..50_usize, count in 1..9_usize, seed: u64) {
            // Each colour comes once or twice.
            let colors = noise::<u8, _>([pixels, 3], seed).select(Axis(0), &(0..pixels).chain(0..pixels / 3).collect::<Vec<_>>());
            let (palette, exact) = (minimum_variance_palette(colors.view(), count), plain_palette(colors.mapv(f64::from), count));
            prop_assert_eq!(palette.len(), exact.len());
            prop_assert!(exact.iter().all(|color| palette.contains(color)));
        }
    }
}
