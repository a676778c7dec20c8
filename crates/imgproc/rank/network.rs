//! Any rank of a small neighbourhood, by a comparison network that is built for it and run on many pixels at once.

use super::tiles::Tile;
use crate::Pixel;
use crate::parallel::vectorized;

pub(super) struct Network {
    /// Each leaves the lesser value in its first place.
    comparisons: Vec<[usize; 2]>,
    rank: usize,
}

/// Batcher's merge exchange (Knuth, "The Art of Computer Programming", 5.2.2), less what the rank does not depend on.
pub(super) fn selecting(count: usize, rank: usize) -> Network {
    if rank == 0 || rank == count - 1 {
        let others = (0..count).filter(|&other| other != rank);
        return Network { comparisons: others.map(|other| [other.min(rank), other.max(rank)]).collect(), rank };
    }
    let mut comparisons = Vec::new();
    let top = count.next_power_of_two() / 2;
    for bit in (0..=top.ilog2()).rev().map(|power| 1 << power) {
        let (mut limit, mut wanted, mut distance) = (top, 0, bit);
        loop {
            comparisons
                .extend((0..count - distance).filter(|low| low & bit == wanted).map(|low| [low, low + distance]));
            if limit == bit {
                break;
            }
            (distance, limit, wanted) = (limit - bit, limit / 2, bit);
        }
    }
    let mut matters: Vec<_> = (0..count).map(|place| place == rank).collect();
    comparisons.reverse();
    comparisons.retain(|&[low, high]| {
        let is_needed = matters[low] || matters[high];
        (matters[low], matters[high]) = (is_needed, is_needed);
        is_needed
    });
    comparisons.reverse();
    Network { comparisons, rank }
}

impl Network {
    pub fn run<T: Pixel>(&self, tile: &Tile<T>, out: &mut [T]) {
        match const { size_of::<T>() } {
            1 | 2 => self.run_in_lanes::<T, 256>(tile, out),
            _ => self.run_in_lanes::<T, 64>(tile, out),
        }
    }

    fn run_in_lanes<T: Pixel, const LANES: usize>(&self, tile: &Tile<T>, out: &mut [T]) {
        let mut values = vec![[T::default(); LANES]; tile.members.len()];
        for (column, out) in out.chunks_mut(tile.rows).enumerate() {
            for (block, out) in out.chunks_mut(LANES).enumerate() {
                let pixels = &tile.pixels[column * tile.stride + block * LANES..];
                for (lanes, &member) in values.iter_mut().zip(&tile.members) {
                    lanes[..out.len()].copy_from_slice(&pixels[member..][..out.len()]);
                }
                vectorized(
                    #[inline(always)]
                    || {
                        for &places in &self.comparisons {
                            let [low, high] = values.get_disjoint_mut(places).expect("the places differ");
                            exchange(low, high);
                        }
                    },
                );
                out.copy_from_slice(&values[self.rank][..out.len()]);
            }
        }
    }
}

#[inline(always)]
fn exchange<T: Pixel, const LANES: usize>(low: &mut [T; LANES], high: &mut [T; LANES]) {
    for (low, high) in low.iter_mut().zip(high) {
        (*low, *high) = (low.lesser(*high), low.greater(*high));
    }
}
