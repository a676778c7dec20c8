//! Any rank of a large neighbourhood of any class.
//!
//! A block's pixels are sorted once. A window is then a set of bits, one for each place in that order, of which a step
//! changes only those on its edges (after Huang, Yang and Tang, "A fast two-dimensional median filtering
//! algorithm", 1979).

use super::tiles::Tile;
use crate::Pixel;
use crate::parallel::vectorized;

pub(super) fn select<T: Pixel>(tile: &Tile<T>, rank: usize, out: &mut [T]) {
    let key = |place: usize| sort_key(tile.pixels[place].as_f64());
    let shape = Tile { pixels: Vec::new(), rows: tile.rows, stride: tile.stride, members: tile.members.clone() };
    let chosen = choose(&shape, tile.pixels.len(), &key, rank, out.len());
    out.iter_mut().zip(chosen).for_each(|(out, place)| *out = tile.pixels[place]);
}

/// Whole numbers in the order of the values.
pub(crate) fn sort_key(value: f64) -> u64 {
    let bits = (value + 0.0).to_bits();
    if bits >> 63 == 1 { !bits } else { bits | 1 << 63 }
}

/// For each pixel of the result, the place in the tile that holds its value.
fn choose(tile: &Tile<()>, length: usize, key: &dyn Fn(usize) -> u64, rank: usize, count: usize) -> Vec<usize> {
    let (rows, cols, stride) = (tile.rows, count / tile.rows, tile.stride);
    let [leaving, entering] = tile.edges();
    let height = tile.members.iter().map(|member| member % stride).max().unwrap_or(0) + 1;
    let mut lines: Vec<_> = tile.members.iter().map(|member| member / stride).collect();
    lines.dedup();
    let side = (4 * height).max(48);
    let (mut chosen, mut orders) = (vec![0; count], vec![0_u32; length]);
    for (left, top) in (0..cols).step_by(side).flat_map(|left| (0..rows).step_by(side).map(move |top| (left, top))) {
        let (block_rows, block_cols) = (top..rows.min(top + side), left..cols.min(left + side));
        let mut columns: Vec<_> = lines.iter().flat_map(|line| block_cols.clone().map(move |col| line + col)).collect();
        columns.sort_unstable();
        columns.dedup();
        let places =
            columns.iter().flat_map(|col| (top..block_rows.end + height - 1).map(move |row| row + col * stride));
        let mut sorted: Vec<_> = places.map(|place| (key(place), place)).collect();
        sorted.sort_unstable_by_key(|&(key, _)| key);
        sorted.iter().zip(0..).for_each(|(&(_, place), order)| orders[place] = order);
        vectorized(
            #[inline(always)]
            || {
                for col in block_cols {
                    let mut window = Window { bits: vec![0; sorted.len().div_ceil(64)], word: 0, below: 0 };
                    tile.members.iter().for_each(|member| window.flip(orders[top + col * stride + member], 1));
                    for row in block_rows.clone() {
                        if row > top {
                            let orders = &orders[row - 1 + col * stride..];
                            leaving.iter().for_each(|&member| window.flip(orders[member], -1));
                            entering.iter().for_each(|&member| window.flip(orders[member], 1));
                        }
                        chosen[row + col * rows] = sorted[window.find(rank as isize)].1;
                    }
                }
            },
        );
    }
    chosen
}

struct Window {
    bits: Vec<u64>,
    /// Where the last search ended, and how many bits are set before that word.
    word: usize,
    below: isize,
}

impl Window {
    #[inline(always)]
    fn flip(&mut self, order: u32, change: isize) {
        let word = order as usize / 64;
        self.bits[word] ^= 1 << (order % 64);
        self.below += change * isize::from(word < self.word);
    }

    #[inline(always)]
    fn find(&mut self, rank: isize) -> usize {
        while self.below > rank {
            self.word -= 1;
            self.below -= self.bits[self.word].count_ones() as isize;
        }
        while self.below + self.bits[self.word].count_ones() as isize <= rank {
            self.below += self.bits[self.word].count_ones() as isize;
            self.word += 1;
        }
        let rest = (self.below..rank).fold(self.bits[self.word], |bits, _| bits & (bits - 1));
        64 * self.word + rest.trailing_zeros() as usize
    }
}
