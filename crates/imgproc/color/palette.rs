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
